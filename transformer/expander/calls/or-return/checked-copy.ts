// Taken apart, an expression loses its narrowing, its contextual types and its overloads. So the checker gets
// it whole, in a branch that never runs, and is told that the branch which does run never ends.
import type ts from "typescript";
import type { Context, Part } from "../../context.js";
import { IGNORE } from "../../diagnostics/explain-type-errors.js";
import { spanOf } from "../../syntax/nodes.js";
import type { Sites } from "./sites.js";

/** True, though the checker follows both branches. */
export const RUNS = "true as boolean";

/** The user's text, in which a function of the same type stands for `orReturn`. */
export function checkedCopy(sites: Sites, node: ts.Node): Part {
  const success = sites.context.generated.value("success");
  const swaps = sites.within(node).flatMap(({ call }) => [
    { start: call.getStart(), end: call.arguments.pos, parts: [`${success}(`] },
    { start: call.arguments[0]!.end, end: call.end, parts: [", 0 as never)"] },
  ]);
  swaps.sort((a, b) => a.start - b.start);
  return { parts: [{ ...spanOf(node), swaps }], isDead: true };
}

/** Text whose errors the checked copy reports, or that are none of the user's. */
export const unchecked = (...parts: Part[]): Part => ({ parts, check: IGNORE, isUnchecked: true });

/** A call at which, to the checker, control ends. */
export const skip = ({ generated }: Context): string => `${generated.value("skipBranch")}()`;

/**
 * Has the truth of `actual`, a boolean, and narrows as `copy` does: `??` never reaches its right side, and to
 * the checker only that side can be true.
 */
export const narrowingAs = (context: Context, actual: string, copy: Part): Part => ({
  parts: [unchecked(`(${actual} && (${skip(context)}, true)) ?? `), "(", copy, ")"],
});
