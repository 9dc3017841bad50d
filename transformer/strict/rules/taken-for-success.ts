// A result where only its success makes sense, and where the compiler lets a failure through as well.
import type ts from "typescript";
import { problem } from "../../expander/diagnostics/problem.js";
import type { Type } from "../compiler/checker.js";
import type { Context, Message } from "../context.js";
import type { Rule } from "../rule.js";
import {
  argumentsOf,
  branchesOf,
  callsObject,
  hasOperator,
  isPlainAssignment,
  memberOf,
} from "../syntax/expressions.js";

const TAKEN_FOR_SUCCESS = 77103;

const taken =
  (consequence: string): Message =>
  (shown) =>
    problem(
      TAKEN_FOR_SUCCESS,
      `this is a result, and a failure would be ${consequence}. Test it with isErr first, or write orReturn(${shown}) or unwrapOr(${shown}, fallback).`,
    );

const messages = {
  text: taken("made into text as if it were the value"),
  operand: taken("computed with as if it were the value"),
  spread: taken("spread as if it were the value"),
  iterated: taken("walked as if its codes were the items"),
  read: taken("read as if it were the value"),
  joined: (shown) =>
    problem(
      TAKEN_FOR_SUCCESS,
      `these are results, and a failure would be made into text as if it were a value. Write orReturn(all(${shown})), or split them with partition.`,
    ),
} satisfies Record<string, Message>;

const COMPARISONS = [
  "LessThanToken",
  "LessThanEqualsToken",
  "GreaterThanToken",
  "GreaterThanEqualsToken",
] as const;

function check(node: ts.Expression, context: Context, message: Message): void {
  for (const value of branchesOf(context.ts, node))
    context.reportIf(value, context.types.isResultWithValue, message);
}

function isArrayOfResults({ types }: Context, type: Type): boolean {
  return types.membersOf(type).some((member) => {
    const contents = types.contentsOf(member);
    const isArray = contents?.container === "array" || contents?.container === "tuple";
    return isArray && contents.items.some(types.isResultWithValue);
  });
}

/** The error spans the key too, and so gives way to the compiler's where one side lacks that key. */
function checkRead(access: ts.PropertyAccessExpression | ts.ElementAccessExpression, context: Context): void {
  context.ask(access.expression, (type) => {
    if (context.types.isResultWithValue(type)) context.report(access, messages.read, access.expression);
  });
}

function checkPattern(pattern: ts.BindingPattern, context: Context, message: Message): void {
  const value = context.ts.isVariableDeclaration(pattern.parent) ? pattern.parent.initializer : undefined;
  context.ask(pattern, (type) => {
    if (!context.types.isResultWithValue(type)) return;
    if (value) context.ask(value, () => context.report(pattern, message, value));
    else context.report(pattern, () => message("..."));
  });
}

/** In `[first, ...rest] = rows`, the dots receive and do not spread. */
function isAssignedTo({ ts }: Context, { parent }: ts.Node): boolean {
  return isPlainAssignment(ts, parent.parent) && parent.parent.left === parent;
}

export const takenForSuccess: Rule = {
  TemplateSpan({ expression, parent }, context) {
    const { ts } = context;
    if (ts.isTaggedTemplateExpression(parent.parent)) return;
    check(expression, context, messages.text);
    context.reportIf(expression, (type) => isArrayOfResults(context, type), messages.joined);
  },
  BinaryExpression(node, context) {
    const { ts } = context;
    const { left, right } = node;
    const isSum = hasOperator(ts, node, ["PlusToken", "PlusEqualsToken"]);
    if (isSum || hasOperator(ts, node, COMPARISONS)) {
      for (const side of [left, right]) check(side, context, isSum ? messages.text : messages.operand);
    } else if (isPlainAssignment(ts, node)) {
      if (ts.isObjectLiteralExpression(left)) check(right, context, messages.read);
      if (ts.isArrayLiteralExpression(left)) check(right, context, messages.iterated);
    }
  },
  PrefixUnaryExpression({ operator, operand }, context) {
    if (operator !== context.ts.SyntaxKind.ExclamationToken) check(operand, context, messages.operand);
  },
  SpreadAssignment(node, context) {
    if (!isAssignedTo(context, node)) check(node.expression, context, messages.spread);
  },
  SpreadElement(node, context) {
    if (!isAssignedTo(context, node)) check(node.expression, context, messages.iterated);
  },
  JsxSpreadAttribute: ({ expression }, context) => check(expression, context, messages.spread),
  ForOfStatement: ({ expression }, context) => check(expression, context, messages.iterated),
  ForInStatement: ({ expression }, context) => check(expression, context, messages.read),
  YieldExpression({ asteriskToken, expression }, context) {
    if (asteriskToken && expression) check(expression, context, messages.iterated);
  },
  PropertyAccessExpression: checkRead,
  ElementAccessExpression: checkRead,
  ObjectBindingPattern: (pattern, context) => checkPattern(pattern, context, messages.read),
  ArrayBindingPattern: (pattern, context) => checkPattern(pattern, context, messages.iterated),
  CallExpression(call, context) {
    const method = memberOf(context.ts, call.expression);
    if (method?.name === "join")
      context.reportIf(method.owner, (type) => isArrayOfResults(context, type), messages.joined);
    if (callsObject(context.ts, call, ["assign"]))
      for (const source of argumentsOf(call).slice(1)) check(source, context, messages.spread);
  },
};
