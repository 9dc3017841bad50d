// The value of `db.transaction(throwing(work))` has the failures of `work` in its type, and is never one of them.
import type ts from "typescript";
import type { Context } from "./context.js";
import { argumentsOf, memberOf, withoutAwait } from "./syntax/expressions.js";
import { leavesOf } from "./syntax/flows.js";
import { textOfName } from "./syntax/nodes.js";

function throwsAll(context: Context, call: ts.CallExpression): boolean {
  const { ts, types, session } = context;
  if (context.ownCallee(call)) return false;
  if (session.throwing.isValue(call.expression)) return true;
  const given = argumentsOf(call).flatMap((argument) => leavesOf(ts, argument));
  const isJoin = textOfName(ts, memberOf(ts, call.expression)?.owner) === "Promise";
  if (isJoin) return given.every((promise) => !mayStillFail(context, promise));
  const callbacks = given.filter((argument) => session.throwing.isValue(argument));
  const thrown = callbacks.flatMap((callback) => types.failuresOfCalling(context.typeAt(callback)!));
  return (
    thrown.length > 0 && types.failuresOf(context.typeAt(call)!).every((failure) => thrown.includes(failure))
  );
}

/** Whether `throwing` has thrown each failure that a value's type shows. */
export function isThrownAlready(context: Context, value: ts.Expression): boolean {
  const { ts, variables } = context;
  const inner = withoutAwait(ts, value);
  const declaration = variables.declarationOf(inner);
  const isConstant =
    declaration && ts.isVariableDeclaration(declaration) && declaration.parent.getText().startsWith("const");
  const source = isConstant && declaration.initializer ? withoutAwait(ts, declaration.initializer) : inner;
  return ts.isCallExpression(source) && throwsAll(context, source);
}

export function mayStillFail(context: Context, value: ts.Expression): boolean {
  const type = context.typeAt(value);
  return type !== undefined && context.types.holdsFailure(type) && !isThrownAlready(context, value);
}
