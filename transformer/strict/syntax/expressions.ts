// Where the value of an expression comes from.
import type ts from "typescript";
import type { Syntax } from "./kinds.js";
import { listOf, textOfName } from "./nodes.js";

type Operator = keyof Syntax["SyntaxKind"];

export const hasOperator = (ts: Syntax, node: ts.BinaryExpression, operators: readonly Operator[]): boolean =>
  operators.some((name) => node.operatorToken.kind === ts.SyntaxKind[name]);

export const LOGICAL = ["AmpersandAmpersandToken", "BarBarToken", "QuestionQuestionToken"] as const;
export const LOGICAL_ASSIGNMENTS = [
  "AmpersandAmpersandEqualsToken",
  "BarBarEqualsToken",
  "QuestionQuestionEqualsToken",
] as const;

export const EQUALITIES = [
  "EqualsEqualsEqualsToken",
  "ExclamationEqualsEqualsToken",
  "EqualsEqualsToken",
  "ExclamationEqualsToken",
] as const;

export const isPlainAssignment = (
  ts: Syntax,
  node: ts.Node,
): node is ts.AssignmentExpression<ts.EqualsToken> =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;

export const isAssignment = (ts: Syntax, node: ts.Node): boolean =>
  ts.isBinaryExpression(node) && hasOperator(ts, node, ["EqualsToken", ...LOGICAL_ASSIGNMENTS]);

/** Without the parentheses, `!` and `satisfies` around it. */
export function bare(ts: Syntax, node: ts.Expression): ts.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node) || ts.isSatisfiesExpression(node);
  return isWrapper ? bare(ts, node.expression) : node;
}

export function withoutAwait(ts: Syntax, node: ts.Expression): ts.Expression {
  const inner = bare(ts, node);
  return ts.isAwaitExpression(inner) ? withoutAwait(ts, inner.expression) : inner;
}

const PRIMITIVE_KINDS = [
  "NumericLiteral",
  "StringLiteral",
  "NoSubstitutionTemplateLiteral",
  "TemplateExpression",
  "TrueKeyword",
  "FalseKeyword",
  "NullKeyword",
  "PrefixUnaryExpression",
  "PostfixUnaryExpression",
  "TypeOfExpression",
  "VoidExpression",
  "OmittedExpression",
] as const;
const PASS_A_VALUE_ON = ["EqualsToken", "CommaToken", ...LOGICAL, ...LOGICAL_ASSIGNMENTS] as const;

/** Whether syntax alone shows that it is no object and no enum's member, so that its type need not be asked for. */
export const isPrimitive = (ts: Syntax, node: ts.Node): boolean =>
  ts.isBinaryExpression(node)
    ? !hasOperator(ts, node, PASS_A_VALUE_ON)
    : PRIMITIVE_KINDS.some((name) => node.kind === ts.SyntaxKind[name]);

/** The branches that may give it a result with no test on them: those of `?:`, and the right of `&&` or `,`. */
export function branchesOf(ts: Syntax, node: ts.Expression): ts.Expression[] {
  const inner = bare(ts, node);
  if (ts.isConditionalExpression(inner))
    return [...branchesOf(ts, inner.whenTrue), ...branchesOf(ts, inner.whenFalse)];
  const endsOnTheRight = ts.isBinaryExpression(inner) && hasOperator(ts, inner, [...LOGICAL, "CommaToken"]);
  if (endsOnTheRight) return branchesOf(ts, inner.right);
  return isPrimitive(ts, inner) ? [] : [inner];
}

/** Whether it names a value that is stored somewhere. */
export const isReference = (ts: Syntax, node: ts.Node): boolean =>
  ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);

export const isCall = (ts: Syntax, node: ts.Expression): boolean =>
  ts.isCallExpression(withoutAwait(ts, node));

export interface Member {
  readonly owner: ts.Expression;
  readonly name: string;
}

/** The parts of `owner.name` or `owner["name"]`. */
export function memberOf(ts: Syntax, node: ts.Expression): Member | undefined {
  const inner = bare(ts, node);
  if (ts.isPropertyAccessExpression(inner)) return { owner: inner.expression, name: inner.name.text };
  if (!ts.isElementAccessExpression(inner) || !ts.isStringLiteral(inner.argumentExpression)) return undefined;
  return { owner: inner.expression, name: inner.argumentExpression.text };
}

/** The `name` of `name(...)` or `owner.name(...)`. */
export const calledName = (
  ts: Syntax,
  { expression }: ts.CallExpression | ts.NewExpression,
): string | undefined => memberOf(ts, expression)?.name ?? textOfName(ts, bare(ts, expression));

/** Whether it calls a method of `Object`, as in `Object.assign(...)`. */
export function callsObject(ts: Syntax, call: ts.CallExpression, methods: readonly string[]): boolean {
  const method = memberOf(ts, call.expression);
  return method !== undefined && methods.includes(method.name) && textOfName(ts, method.owner) === "Object";
}

export const argumentsOf = (call: ts.CallExpression | ts.NewExpression): ts.Expression[] =>
  listOf(call.arguments);

/** Methods whose value is what the collection holds or held, which a caller is free to ignore. */
const CHANGE_IN_PLACE = new Set(["sort", "reverse", "fill", "copyWithin", "splice", "pop", "shift"]);
const RETURN_THEIR_ARGUMENT = ["assign", "freeze", "seal", "defineProperty", "defineProperties"];

/** Whether its value is a by-product of storing or rearranging, so that ignoring it loses nothing. */
export function isByProduct(ts: Syntax, node: ts.Expression): boolean {
  const inner = bare(ts, node);
  if (!ts.isCallExpression(inner)) return isAssignment(ts, inner);
  const isStored = (value: ts.Expression | undefined): boolean =>
    value !== undefined && (!isCall(ts, value) || isByProduct(ts, value));
  if (callsObject(ts, inner, RETURN_THEIR_ARGUMENT)) return isStored(argumentsOf(inner)[0]);
  const method = memberOf(ts, inner.expression);
  return method !== undefined && CHANGE_IN_PLACE.has(method.name) && isStored(method.owner);
}
