// `orReturn` of an `any` or `unknown`: the compiler cannot hold its failure to the function's return type.
import type ts from "typescript";
import { problem } from "../../expander/diagnostics/problem.js";
import type { Type } from "../compiler/checker.js";
import type { Context, Message } from "../context.js";
import { operandOfCall } from "../or-return-marks.js";
import type { Rule } from "../rule.js";
import { enclosingFunction } from "../syntax/nodes.js";
import { ABSORBED } from "./absorbed.js";

const message: Message = () =>
  problem(
    ABSORBED,
    'this operand is any or unknown, so its failure would be returned as a success. Name the failure in the return type, as in ": T | Report", or handle it here with isErr or unwrapOr.',
  );

function namesFailure(
  context: Context,
  owner: ts.FunctionLikeDeclaration,
  declared: Type | undefined,
): boolean {
  const { types } = context;
  const outcome = owner.type ? declared : context.outcomeOf(owner);
  if (!outcome) return false;
  if (!types.isAnyOrUnknown(outcome)) return types.mayFail(outcome);
  // `Result<any, C>` is `any`, and so is a generator's default.
  return !owner.asteriskToken || /,[^]*(?:Result|Report)\b/.test(owner.type?.getText(context.file) ?? "");
}

export const untypedOrReturn: Rule = {
  ReturnStatement(statement, context) {
    const { ts, types } = context;
    const { expression } = statement;
    const check = context.checkAt(statement);
    if (check?.kind !== "return" || !expression) return;
    context.ask(expression, (returned) => {
      const operand = operandOfCall(context.orReturnOperands, check.at);
      if (types.mayFail(returned) || !operand) return;
      context.ask(operand.node, (type) => {
        const isUntyped = types.isAnyOrUnknown(type);
        const owner = enclosingFunction(ts, statement)!;
        if (isUntyped && !namesFailure(context, owner, context.contextualTypeOf(expression)))
          context.reportAt(check.at, message);
      });
    });
  },
};
