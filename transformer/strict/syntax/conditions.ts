// The places where a value is taken as true or false.
import type ts from "typescript";
import { LOGICAL, LOGICAL_ASSIGNMENTS, argumentsOf, bare, hasOperator, memberOf } from "./expressions.js";
import type { Kind, NodeOf, Syntax } from "./kinds.js";
import { textOfName } from "./nodes.js";

type Tested = { readonly [K in Kind]?: (node: NodeOf<K>, ts: Syntax) => ts.Expression | undefined };

export const isDefaulting = (ts: Syntax, node: ts.BinaryExpression): boolean =>
  hasOperator(ts, node, ["QuestionQuestionToken", "QuestionQuestionEqualsToken"]);

/** The expression that each kind of node tests. */
export const TESTED: Tested = {
  IfStatement: ({ expression }) => expression,
  WhileStatement: ({ expression }) => expression,
  DoStatement: ({ expression }) => expression,
  ForStatement: ({ condition }) => condition,
  ConditionalExpression: ({ condition }) => condition,
  PrefixUnaryExpression: ({ operator, operand }, ts) =>
    operator === ts.SyntaxKind.ExclamationToken ? operand : undefined,
  BinaryExpression(node, ts) {
    const isLogical = hasOperator(ts, node, [...LOGICAL, ...LOGICAL_ASSIGNMENTS]);
    return isLogical && !isDefaulting(ts, node) ? node.left : undefined;
  },
  CallExpression: (call, ts) =>
    textOfName(ts, call.expression) === "Boolean" ? argumentsOf(call)[0] : undefined,
};

/** The whole chain of `&&` and `||` that an operand is part of. */
export function chainAround(ts: Syntax, node: ts.Expression): ts.Expression {
  const { parent } = node;
  const isLink =
    ts.isParenthesizedExpression(parent) ||
    (ts.isBinaryExpression(parent) && hasOperator(ts, parent, LOGICAL));
  return isLink ? chainAround(ts, parent) : node;
}

export const isCondition = (ts: Syntax, node: ts.Expression): boolean =>
  Object.entries(TESTED).some(
    ([kind, tested]) =>
      node.parent.kind === ts.SyntaxKind[kind as Kind] && tested(node.parent as never, ts) === node,
  );

const TAKE_PREDICATES = new Set<string | undefined>([
  "filter",
  "some",
  "every",
  "find",
  "findIndex",
  "findLast",
  "findLastIndex",
]);

/** The callback of `filter` and its like. */
export function predicateOf(ts: Syntax, call: ts.CallExpression): ts.Expression | undefined {
  const [first] = TAKE_PREDICATES.has(memberOf(ts, call.expression)?.name) ? argumentsOf(call) : [];
  return first && bare(ts, first);
}
