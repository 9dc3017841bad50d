// A call with fields becomes a call of `errchain/emit/fields`, so that a program with none bundles none of their code.
import type ts from "typescript";
import type { Context, Part } from "../context.js";
import { IGNORE } from "../diagnostics/explain-type-errors.js";
import { CODE_FUNCTIONS, FIELD_FUNCTIONS } from "../syntax/errchain-functions.js";
import { EMIT_FIELDS } from "../syntax/imports.js";
import { dottedName, spanOf, unwrapped } from "../syntax/nodes.js";
import { locationLiteral } from "./location.js";

function isLiteral(ts: Context["ts"], value: ts.Expression): boolean {
  const node = unwrapped(ts, value);
  const isCast = ts.isAssertionExpression(node) || ts.isSatisfiesExpression(node);
  return isCast ? isLiteral(ts, node.expression) : ts.isObjectLiteralExpression(node);
}

/** The argument after the code, where it is an object literal and so no enum. */
export function fieldsOf({ ts }: Context, call: ts.CallExpression, name: string): ts.Expression | undefined {
  const given = FIELD_FUNCTIONS.has(name) ? call.arguments[CODE_FUNCTIONS.get(name)!.length] : undefined;
  return given && isLiteral(ts, given) ? given : undefined;
}

/** `fail(code, { id })` becomes `failWith(code, { id }, Enum, "file:line:column")`. */
export function expandFields(context: Context, call: ts.CallExpression, name: string, category: Part): void {
  const { ts, out, generated } = context;
  const callee = unwrapped(ts, call.expression);
  // A copy with its own text is not edited, and still leads an editor to the user's name.
  const calleeName = ts.isIdentifier(callee)
    ? { ...spanOf(callee), text: callee.getText() }
    : (dottedName(ts, callee)?.join(".") ?? "undefined");
  const site: Part = {
    parts: [
      `${locationLiteral(context, call) ?? "void 0"} as ${generated.type("Site")}<typeof `,
      calleeName,
      ">",
    ],
    check: IGNORE,
  };
  out.replace(spanOf(callee), [`${generated.module(EMIT_FIELDS)}.${FIELD_FUNCTIONS.get(name)!}`]);
  out.wrap(spanOf(call.arguments.at(-1)!), [], [", ", category, ", ", site]);
}
