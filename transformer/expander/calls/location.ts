import type ts from "typescript";
import type { Context } from "../context.js";
import { spanOf } from "../syntax/nodes.js";
import { stringLiteral } from "../text/literal.js";
import { LOCATED_FUNCTIONS } from "../syntax/errchain-functions.js";

/** `"file:line:column"` of a call, unless locations are off. */
export function locationLiteral({ options, lines }: Context, call: ts.CallExpression): string | undefined {
  if (options.locationName === undefined) return undefined;
  const { line, column } = lines.positionOf(call.getStart());
  return stringLiteral(`${options.locationName}:${line + 1}:${column + 1}`);
}

/** Writes the call's own position in as its last argument. */
export function addLocation(context: Context, call: ts.CallExpression, name: string): void {
  const location = locationLiteral(context, call);
  const [least, before] = LOCATED_FUNCTIONS.get(name)!;
  const args = call.arguments;
  if (
    location === undefined ||
    args.length < least ||
    args.length > before ||
    args.some(context.ts.isSpreadElement)
  )
    return;
  // `attempt` tells its error from a location by type, so it needs no filler.
  const skipped = name === "attempt" ? 0 : before - args.length;
  context.out.wrap(spanOf(args.at(-1)!), [], [`${", void 0".repeat(skipped)}, ${location}`]);
}
