// `attempt(f)` gives a report, not a promise, when `f` throws before it has returned its promise.
import type ts from "typescript";
import { problem } from "../../expander/diagnostics/problem.js";
import type { Context, Message } from "../context.js";
import type { Rule } from "../rule.js";
import { argumentsOf, bare } from "../syntax/expressions.js";
import { hasModifier } from "../syntax/nodes.js";

const message: Message = (method) =>
  problem(
    77109,
    `if the function throws before it returns its promise, attempt gives a failure that has no "${method}". Write "await attempt(...)", or make the function async.`,
  );

const PROMISE_METHODS = new Set(["then", "catch", "finally"]);

function mayThrowAtOnce(context: Context, work: ts.Expression): boolean {
  const { ts, types } = context;
  const type = context.typeAt(work);
  if (!type || types.signaturesOf(type).length === 0) return false;
  const declaration = types.declarationOfType(type);
  return !declaration || !hasModifier(declaration, ts.SyntaxKind.AsyncKeyword);
}

export const thenOnAttempt: Rule = {
  PropertyAccessExpression({ expression, name }, context) {
    const { ts, variables } = context;
    if (!PROMISE_METHODS.has(name.text)) return;
    const call = variables.valueOf(expression);
    if (!ts.isCallExpression(call)) return;
    context.ask(call.expression, (callee) => {
      const [work] = argumentsOf(call);
      const isAttempt = context.types.ownFunctionName(callee) === "attempt";
      if (isAttempt && work && mayThrowAtOnce(context, bare(ts, work))) context.report(name, message);
    });
  },
};
