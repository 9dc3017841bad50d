// TypeScript infers no type guard for `(result) => !isErr(result)` where the success is an object, since it holds
// that any object might be a failure too. So the guard is written in.
import type ts from "typescript";
import type { Context } from "../context.js";
import { IGNORE } from "../diagnostics/explain-type-errors.js";
import { CORE } from "../syntax/imports.js";
import { memberAccess, withParentheses } from "../syntax/nodes.js";

const NARROWING_METHODS = /^(?:filter|find|findLast)$/;

/** The arrow function that does nothing but return `value`. */
function arrowReturning(ts: Context["ts"], value: ts.Node): ts.ArrowFunction | undefined {
  const { parent } = value;
  const isOnlyStatement =
    ts.isReturnStatement(parent) && ts.isBlock(parent.parent) && parent.parent.statements.length === 1;
  const body = isOnlyStatement ? parent.parent : value;
  return ts.isArrowFunction(body.parent) && body.parent.body === body ? body.parent : undefined;
}

/** `test` is a call of `isErr`. */
export function guardSuccessFilter({ ts, out, options }: Context, test: ts.CallExpression): void {
  const not = withParentheses(ts, test).parent;
  if (
    options.isTranspileOnly ||
    !ts.isPrefixUnaryExpression(not) ||
    not.operator !== ts.SyntaxKind.ExclamationToken
  )
    return;
  const arrow = arrowReturning(ts, withParentheses(ts, not));
  if (!arrow || arrow.type || arrow.modifiers || !ts.isCallExpression(arrow.parent)) return;
  if (!NARROWING_METHODS.test(memberAccess(ts, arrow.parent.expression)?.key ?? "")) return;
  const [parameter] = arrow.parameters;
  const name = test.arguments[0]?.getText();
  if (!parameter || parameter.dotDotDotToken || parameter.name.getText() !== name) return;

  const head = { start: arrow.getStart(), end: arrow.equalsGreaterThanToken.pos };
  const isBare = head.start === parameter.getStart();
  const guard = { parts: [`: ${name} is import("${CORE}").Success<typeof ${name}>`], check: IGNORE };
  out.wrap(head, isBare ? ["("] : [], [isBare ? ")" : "", guard]);
}
