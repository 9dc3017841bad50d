// A code of several categories as an argument. Whoever takes it cannot tell which category it is of.
import type ts from "typescript";
import { problem } from "../../expander/diagnostics/problem.js";
import type { Call } from "../callees.js";
import { whenMixed, type Mixed } from "../codes.js";
import type { Context, Message } from "../context.js";
import type { Rule } from "../rule.js";
import { argumentsOf, bare } from "../syntax/expressions.js";

const message =
  ({ categories, error }: Mixed): Message =>
  () =>
    problem(
      77118,
      `this error may be of ${categories}, and its code alone does not say which. Pass ${error} itself or ${error}.codeName, or write match(${error}).on(Category, ...).`,
    );

/** A logger or an assertion takes anything, and decides nothing by it. */
function takesNumber(context: Context, call: Call, argument: ts.Expression, index: number): boolean {
  const { types } = context;
  const wanted = context.contextualTypeOf(argument);
  if (!wanted || !types.membersOf(wanted).some((member) => types.has(member, "NumberLike"))) return false;
  const callee = context.typeAt(call.expression);
  const declared = (callee ? types.signaturesOf(callee) : []).flatMap(
    (each) => types.parameterTypesOf(each)[index] ?? [],
  );
  return !declared.some((type) =>
    types.writtenMembersOf(type).some((member) => types.has(member, "TypeParameter")),
  );
}

function checkCall(call: Call, context: Context): void {
  if (!context.mentions("code")) return;
  argumentsOf(call).forEach((argument, index) => {
    whenMixed(context, argument, (mixed) => {
      if (takesNumber(context, call, argument, index))
        context.report(bare(context.ts, argument), message(mixed));
    });
  });
}

export const passedCodes: Rule = { CallExpression: checkCall, NewExpression: checkCall };
