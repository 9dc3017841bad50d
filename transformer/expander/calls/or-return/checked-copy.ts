// Taken apart, an expression loses its narrowing, its contextual types and its overloads. So the checker gets
// it whole, in a branch that never runs, and is told that the branch which does run is never reached.
import type ts from "typescript";
import type { Context, Part } from "../../context.js";
import { IGNORE, type Check } from "../../diagnostics/explain-type-errors.js";
import { spanOf } from "../../syntax/nodes.js";
import type { Branch, Swap } from "../../text/parts.js";
import type { Sites } from "./sites.js";

/** True, though the checker follows both branches. */
export const RUNS = "true as boolean";

/** Text whose errors the checked copy reports, or that are none of the user's. */
export const unchecked = (...parts: Part[]): Part => ({ parts, check: IGNORE, isUnchecked: true });

/** A branch starts on a line of its own, where its errors do not use up a `@ts-expect-error` above the statement. */
export const uncheckedBranch = (branch: Branch, ...parts: Part[]): Part => ({
  parts: [unchecked("\n", ...parts)],
  branch,
});

/** A call at which, to the checker, control ends. */
export const skip = ({ generated }: Context): string => `${generated.value("skipBranch")}()`;

/** The outermost nodes within `root` for which `isWanted` holds, in order. It enters only what holds an `orReturn`. */
export function outermost(sites: Sites, root: ts.Node, isWanted: (node: ts.Node) => boolean): ts.Node[] {
  const found: ts.Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (isWanted(node)) found.push(node);
    else if (sites.encloses(node)) node.forEachChild((child) => void pending.push(child));
  }
  return found.reverse();
}

/** A function of the same type stands for `orReturn`. */
function successOf(sites: Sites, call: ts.CallExpression): Part {
  const operand = call.arguments[0]!;
  const written = { start: call.arguments.pos, end: operand.end, swaps: successesIn(sites, operand) };
  const variable = sites.variableFor(call);
  const argument = variable ? { outside: written, failures: `0 as never as typeof ${variable}` } : written;
  return { parts: [`${sites.context.generated.value("success")}(`, argument, ", 0 as never)"] };
}

/** What turns a node's text into the checker's. */
export function successesIn(sites: Sites, root: ts.Node): Swap<Check>[] {
  const ownCalls = new Set<ts.Node>(sites.within(root).map(({ call }) => call));
  return outermost(sites, root, (node) => ownCalls.has(node)).map((call) => ({
    ...spanOf(call),
    parts: [successOf(sites, call as ts.CallExpression)],
  }));
}

/** The user's text, as the checker reads it. */
export const checkedCopy = (sites: Sites, node: ts.Node): Part => ({
  parts: [{ ...spanOf(node), swaps: successesIn(sites, node) }],
  branch: "checked",
});
