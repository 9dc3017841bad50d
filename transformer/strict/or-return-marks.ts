// Finds each `orReturn` in its expansion by the expander's marks, whatever shape the text has.
import type ts from "typescript";
import type { Check } from "../expander/diagnostics/explain-type-errors.js";
import type { Expansion } from "../expander/index.js";
import type { Span } from "../expander/text/span.js";
import { nodeAt } from "./syntax/nodes.js";

export interface Operand {
  /** A name that has the operand's type. */
  readonly node: ts.Node;
  readonly check: Extract<Check, { kind: "settled" }>;
}

export function operandsIn(file: ts.SourceFile, expansion: Expansion | undefined): Operand[] {
  return (expansion?.map.segments ?? []).flatMap(({ check, start }) =>
    check?.kind === "settled" ? [{ node: nodeAt(file, start), check }] : [],
  );
}

/** The operand of the call at a span of the user's text. Those of nested calls start later. */
export function operandOfCall(operands: readonly Operand[], call: Span): Operand | undefined {
  const within = operands.filter(({ check }) => call.start < check.at.start && check.at.end < call.end);
  return within.sort((a, b) => a.check.at.start - b.check.at.start)[0];
}
