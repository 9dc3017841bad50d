// The places where a value is handed to something that has a type of its own.
import type ts from "typescript";
import { LOGICAL, argumentsOf, bare, hasOperator, isAssignment } from "./expressions.js";
import type { Kind, NodeOf, Syntax } from "./kinds.js";

/** The expressions that each kind of node hands on. */
type Handed = {
  readonly [K in Kind]?: (node: NodeOf<K>, ts: Syntax) => readonly (ts.Expression | undefined)[];
};

const initializerOf = ({
  initializer,
}: {
  readonly initializer?: ts.Expression;
}): (ts.Expression | undefined)[] => [initializer];
const expressionOf = ({
  expression,
}: {
  readonly expression?: ts.Expression;
}): (ts.Expression | undefined)[] => [expression];

export const HANDED: Handed = {
  CallExpression: argumentsOf,
  NewExpression: argumentsOf,
  TemplateSpan: ({ expression, parent }, ts) =>
    ts.isTaggedTemplateExpression(parent.parent) ? [expression] : [],
  VariableDeclaration: ({ name, type, initializer }, ts) =>
    type || ts.isIdentifier(name) ? [initializer] : [],
  Parameter: initializerOf,
  PropertyDeclaration: initializerOf,
  BindingElement: initializerOf,
  BinaryExpression(node, ts) {
    const isPattern = ts.isObjectLiteralExpression(node.left) || ts.isArrayLiteralExpression(node.left);
    return isAssignment(ts, node) && !isPattern ? [node.right] : [];
  },
  PropertyAssignment: initializerOf,
  ShorthandPropertyAssignment: ({ name }) => [name],
  ArrayLiteralExpression: ({ elements }) => [...elements],
  JsxExpression: expressionOf,
  AsExpression: expressionOf,
  TypeAssertionExpression: expressionOf,
  YieldExpression: ({ asteriskToken, expression }) => (asteriskToken ? [] : [expression]),
  ReturnStatement: expressionOf,
  ArrowFunction: ({ body }, ts) => (ts.isBlock(body) ? [] : [body]),
};

/** Every operand whose value may become that of the whole. */
export function sourcesOf(ts: Syntax, node: ts.Expression): ts.Expression[] {
  const inner = bare(ts, node);
  if (ts.isConditionalExpression(inner))
    return [inner.whenTrue, inner.whenFalse].flatMap((branch) => sourcesOf(ts, branch));
  if (!ts.isBinaryExpression(inner)) return [inner];
  if (hasOperator(ts, inner, ["CommaToken", "AmpersandAmpersandToken"])) return sourcesOf(ts, inner.right);
  return hasOperator(ts, inner, LOGICAL)
    ? [inner.left, inner.right].flatMap((side) => sourcesOf(ts, side))
    : [inner];
}

export const isReturned = (ts: Syntax, { parent }: ts.Expression): boolean =>
  ts.isReturnStatement(parent) || ts.isArrowFunction(parent);
