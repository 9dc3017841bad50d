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
const TAKERS: ReadonlyMap<string | undefined, number> = new Map([
  ["attach", 0],
  ["attempt", 1],
  ["orReturn", 0],
]);

/** The names of those that the call's error passes through, innermost first. */
function takersOf(context: Context, call: ts.CallExpression): string[] {
  const { ts, scopes } = context;
  const argument = carrierOf(ts, call);
  const { parent } = argument;
  if (!ts.isCallExpression(parent)) return [];
  const callee = dottedName(ts, parent.expression);
  const name = callee && errchainImport(ts, scopes, callee, parent)?.name;
  if (parent.arguments[TAKERS.get(name) ?? -1] !== argument) return [];
  return name === "orReturn" ? [name] : [name!, ...takersOf(context, parent)];
}

/** Whether the error goes straight to `attach`, which may give its fields. */
export const isGivenToAttach = (context: Context, call: ts.CallExpression): boolean =>
  takersOf(context, call)[0] === "attach";

/** Whether `orReturn` returns the error from a function that declares what it returns. */
export const isReturnedAsDeclared = (context: Context, call: ts.CallExpression): boolean =>
  takersOf(context, call).includes("orReturn") &&
  context.ts.findAncestor(call, context.ts.isFunctionLike)?.type !== undefined;
