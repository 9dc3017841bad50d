// A code of several categories that is compared, switched on or used as a key.
import type ts from "typescript";
import { problem } from "../../expander/diagnostics/problem.js";
import { whenMixed, type Mixed } from "../codes.js";
import type { Context, Message } from "../context.js";
import type { Rule } from "../rule.js";
import { EQUALITIES, argumentsOf, bare, hasOperator, memberOf } from "../syntax/expressions.js";

const message =
  ({ categories, error }: Mixed): Message =>
  () =>
    problem(
      77106,
      `this error may be of ${categories}, and codes of different categories are the same numbers. Write match(${error}).on(Category, ...), or test ${error}.is(Category) first.`,
    );

const LOOK_UPS = new Set(["includes", "indexOf", "has", "get"]);

function checkCode(node: ts.Expression | undefined, context: Context): void {
  if (!node) return;
  const use = bare(context.ts, node);
  whenMixed(context, use, (mixed) => {
    const isNew = context.isFirstFaultIn(context.ts.isBinaryExpression(use.parent) ? use.parent : use);
    if (isNew) context.report(use, message(mixed));
  });
}

const isNothing = ({ ts }: Context, node: ts.Expression): boolean =>
  node.kind === ts.SyntaxKind.NullKeyword || (ts.isIdentifier(node) && node.text === "undefined");

export const mixedCodes: Rule = {
  SwitchStatement: ({ expression }, context) => checkCode(expression, context),
  BinaryExpression(node, context) {
    const { ts } = context;
    const { left, right } = node;
    if (!hasOperator(ts, node, EQUALITIES) || isNothing(context, left) || isNothing(context, right)) return;
    for (const side of [left, right]) checkCode(side, context);
  },
  ElementAccessExpression: ({ argumentExpression }, context) => checkCode(argumentExpression, context),
  CallExpression(call, context) {
    if (LOOK_UPS.has(memberOf(context.ts, call.expression)?.name ?? ""))
      checkCode(argumentsOf(call)[0], context);
  },
};
