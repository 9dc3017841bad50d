// When a value with a failure in its type can be ignored, and nothing is lost.
import type ts from "typescript";
import type { Context } from "./context.js";
import { argumentsOf, bare, isReference, memberOf, withoutAwait } from "./syntax/expressions.js";
import { ancestorsOf } from "./syntax/nodes.js";

/** `await pending;` only waits, where `pending` is looked at elsewhere. */
export function isReadElsewhere({ ts, variables }: Context, value: ts.Expression): boolean {
  const declaration = variables.declarationOf(withoutAwait(ts, value));
  const name = (declaration as ts.NamedDeclaration | undefined)?.name;
  return name !== undefined && ts.isIdentifier(name) && variables.usesOf(name).reads.length > 1;
}

/** The promise that `promise.finally(tidy)` or `promise.catch(log)` hands on unchanged. */
function promiseBehind(context: Context, node: ts.Expression): ts.Expression | undefined {
  const { ts, types } = context;
  const call = withoutAwait(ts, node);
  if (!ts.isCallExpression(call)) return undefined;
  const method = memberOf(ts, call.expression);
  if (method?.name !== "finally" && method?.name !== "catch") return undefined;
  const handlers = argumentsOf(call).flatMap((handler) => context.typeAt(handler) ?? []);
  if (handlers.some((handler) => types.failuresOfCalling(handler).length > 0)) return undefined;
  return promiseBehind(context, method.owner) ?? bare(ts, method.owner);
}

/** `pending.finally(tidy);` loses nothing, where `pending` is a field or is read in some other way. */
export function isSideBranch(context: Context, value: ts.Expression): boolean {
  const { ts, variables } = context;
  const promise = promiseBehind(context, value);
  if (!promise || !isReference(ts, promise)) return false;
  const name = (variables.declarationOf(promise) as ts.NamedDeclaration | undefined)?.name;
  if (!name || !ts.isIdentifier(name)) return true;
  const isOnlyBranched = (read: ts.Node): boolean => {
    const statement = ancestorsOf(read).find(ts.isExpressionStatement);
    return statement !== undefined && promiseBehind(context, statement.expression) === read;
  };
  return !variables.usesOf(name).reads.every(isOnlyBranched);
}

/** `unwrapErr(result);` asserts that there is a failure. */
export function isAssertion(context: Context, value: ts.Expression): boolean {
  return context.ts.isCallExpression(value) && context.ownCallee(value) === "unwrapErr";
}
