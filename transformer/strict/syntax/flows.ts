// The places where a value is handed to something that has a type of its own.
import type ts from "typescript";
import { LOGICAL, argumentsOf, bare, hasOperator, isAssignment } from "./expressions.js";
import type { Kind, NodeOf, Syntax } from "./kinds.js";
import { enclosingFunction, listOf, walk } from "./nodes.js";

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

/** The largest expression of which it is a source. */
export function outermost(ts: Syntax, node: ts.Expression): ts.Expression {
  const parent = node.parent as ts.Expression;
  const inner = sourcesOf(ts, node)[0]!;
  return sourcesOf(ts, parent).includes(inner) ? outermost(ts, parent) : node;
}

/** The call that it is an argument of. */
export function callTaking(
  ts: Syntax,
  node: ts.Expression,
): ts.CallExpression | ts.NewExpression | undefined {
  const argument = outermost(ts, node);
  const { parent } = argument;
  const isCall = ts.isCallExpression(parent) || ts.isNewExpression(parent);
  return isCall && parent.expression !== argument ? parent : undefined;
}

/** Whether it is a statement of its own, awaited or not. */
export function isUnused(ts: Syntax, node: ts.Expression): boolean {
  const { parent } = outermost(ts, node);
  return ts.isAwaitExpression(parent) ? isUnused(ts, parent) : ts.isExpressionStatement(parent);
}

function partOf(ts: Syntax, element: ts.Node): ts.Expression[] {
  if (ts.isPropertyAssignment(element)) return [element.initializer];
  if (ts.isShorthandPropertyAssignment(element)) return [element.name];
  return ts.isSpreadAssignment(element) ? [element.expression] : [];
}

/** As `sourcesOf`, with object and array literals taken apart. */
export function leavesOf(ts: Syntax, node: ts.Expression): ts.Expression[] {
  return sourcesOf(ts, node).flatMap((source) => {
    if (ts.isSpreadElement(source)) return leavesOf(ts, source.expression);
    if (ts.isArrayLiteralExpression(source))
      return listOf(source.elements).flatMap((item) => leavesOf(ts, item));
    if (!ts.isObjectLiteralExpression(source)) return [source];
    const parts = listOf(source.properties).flatMap((property) => partOf(ts, property));
    return parts.flatMap((part) => leavesOf(ts, part));
  });
}

/** All that a function may return. */
export function returnedBy(ts: Syntax, owner: ts.FunctionLikeDeclaration): ts.Expression[] {
  const { body } = owner;
  if (!body || !ts.isBlock(body)) return body ? sourcesOf(ts, body) : [];
  const returned: ts.Expression[] = [];
  walk(body, (node) => {
    if (ts.isReturnStatement(node) && node.expression && enclosingFunction(ts, node) === owner)
      returned.push(...sourcesOf(ts, node.expression));
  });
  return returned;
}
