// A packed error has no stack. With no data it is no `Error` either, and handlers that test for one pass it by.
import type ts from "typescript";
import { problem } from "../../expander/diagnostics/problem.js";
import { declarerOfCall } from "../callees.js";
import type { Context, Message } from "../context.js";
import { STANDARD } from "../libraries.js";
import type { Rule } from "../rule.js";
import { argumentsOf, calledName, isPrimitive } from "../syntax/expressions.js";
import { sourcesOf } from "../syntax/flows.js";

const message: Message = (shown) =>
  problem(
    77115,
    `this may be a packed error, which has no stack, and which error handlers may not take for an Error. Write ${shown}.toError(), or unwrap the result.`,
  );

function check(context: Context, thrown: ts.Expression, isThrow: () => boolean): void {
  const { ts, types } = context;
  for (const value of sourcesOf(ts, thrown)) {
    if (isPrimitive(ts, value)) continue;
    context.reportIf(
      value,
      (type) => (types.mayBePacked(type) || types.mayBeNoError(type)) && isThrow(),
      message,
    );
  }
}

function isRethrown({ ts, variables }: Context, value: ts.Expression): boolean {
  return variables.declarationOf(value)?.parent.kind === ts.SyntaxKind.CatchClause;
}

export const thrownBare: Rule = {
  ThrowStatement: ({ expression }, context) =>
    check(context, expression, () => !isRethrown(context, expression)),
  CallExpression(call, context) {
    const [reason] = calledName(context.ts, call) === "reject" ? argumentsOf(call) : [];
    if (reason) check(context, reason, () => declarerOfCall(context, call) === STANDARD);
  },
};
