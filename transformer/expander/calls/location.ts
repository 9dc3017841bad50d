import type ts from "typescript";
import type { Context } from "../context.js";
import { spanOf } from "../syntax/nodes.js";
import { stringLiteral } from "../text/literal.js";
import { LOCATED_FUNCTIONS } from "../syntax/errchain-functions.js";

/** Writes the call's own position in as its last argument. */
export function addLocation(context: Context, call: ts.CallExpression, name: string): void {
  const { locationName } = context.options;
  const [least, before] = LOCATED_FUNCTIONS.get(name)!;
  const args = call.arguments;
  if (
    locationName === undefined ||
    args.length < least ||
    args.length > before ||
    args.some(context.ts.isSpreadElement)
  )
    return;
  const { line, column } = context.lines.positionOf(call.getStart());
  const location = stringLiteral(`${locationName}:${line + 1}:${column + 1}`);
  // `attempt` tells its error from a location by type, so it needs no filler.
  const skipped = name === "attempt" ? 0 : before - args.length;
  context.out.wrap(spanOf(args.at(-1)!), [], [`${", void 0".repeat(skipped)}, ${location}`]);
}
