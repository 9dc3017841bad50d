// Where a call's error goes, as far as syntax shows.
import type ts from "typescript";
import type { Context } from "../context.js";
import { errchainImport } from "../syntax/imports.js";
import { dottedName } from "../syntax/nodes.js";

/** The outermost expression that may have the value of `node`. */
function carrierOf(ts: Context["ts"], node: ts.Node): ts.Node {
  const { parent } = node;
  const isChoice =
    (ts.isConditionalExpression(parent) && parent.condition !== node) ||
    (ts.isBinaryExpression(parent) &&
      parent.right === node &&
      /^(?:\?\?|\|\|)$/.test(parent.operatorToken.getText()));
  return isChoice || ts.isParenthesizedExpression(parent) || ts.isAwaitExpression(parent)
    ? carrierOf(ts, parent)
    : node;
}

/** The functions of errchain that hand an error on with its code, by the index of the argument that takes it. */
const TAKERS: ReadonlyMap<string, number> = new Map([
  ["attach", 0],
  ["attempt", 1],
  ["orReturn", 0],
]);

interface Taker {
  readonly name: string;
  readonly call: ts.CallExpression;
}

/** Those that the call's error passes through, innermost first. */
function takersOf(context: Context, given: ts.CallExpression): Taker[] {
  const { ts, scopes } = context;
  const argument = carrierOf(ts, given);
  const call = argument.parent;
  if (!ts.isCallExpression(call)) return [];
  const callee = dottedName(ts, call.expression);
  const name = callee && errchainImport(ts, scopes, callee, call)?.name;
  if (name === undefined || call.arguments[TAKERS.get(name) ?? -1] !== argument) return [];
  return [{ name, call }, ...(name === "orReturn" ? [] : takersOf(context, call))];
}

/** Whether the error goes to an `attach` that may give its fields. */
export function mayGetFieldsLater(context: Context, call: ts.CallExpression): boolean {
  const { ts } = context;
  const mayHoldFields = (options: ts.Expression | undefined): boolean =>
    !options ||
    !ts.isObjectLiteralExpression(options) ||
    options.properties.some(({ name }) => !name || !ts.isIdentifier(name) || name.text === "fields");
  return takersOf(context, call).some(
    (taker) => taker.name === "attach" && mayHoldFields(taker.call.arguments[1]),
  );
}

/** Whether `orReturn` returns the error from a function that declares what it returns. */
export const isReturnedAsDeclared = (context: Context, call: ts.CallExpression): boolean =>
  takersOf(context, call).at(-1)?.name === "orReturn" &&
  context.ts.findAncestor(call, context.ts.isFunctionLike)?.type !== undefined;
