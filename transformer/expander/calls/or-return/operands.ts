// What the language evaluates for an expression that evaluates all its parts, and in which order.
import type ts from "typescript";
import type { Compiler } from "../../syntax/compiler.js";

/** Text to put before and after something. */
export type Around = readonly [before: string, after: string];

export interface Operand {
  readonly node: ts.Node;
  /** What is done with its value at once, so that it cannot wait: a spread, or a conversion to text. */
  readonly consumed?: Around;
  /** What a name needs around it to stand in its place. */
  readonly placed?: Around;
  /** The property that gives it its name, and so is evaluated with it. */
  readonly property?: ts.PropertyAssignment;
}

const ITEMS: Around = ["[...", "]"];
const PROPERTIES: Around = ["{ ...", " }"];
const TEXT: Around = ["`${", "}`"];

/** The expression inside any parentheses and type syntax. */
export function withoutWrappers(ts: Compiler, expression: ts.Node): ts.Node {
  let inner = expression;
  while (
    ts.isParenthesizedExpression(inner) ||
    ts.isNonNullExpression(inner) ||
    ts.isAssertionExpression(inner) ||
    ts.isSatisfiesExpression(inner) ||
    ts.isExpressionWithTypeArguments(inner)
  )
    inner = inner.expression;
  return inner;
}

export const isSequence = (ts: Compiler, node: ts.Node): boolean =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken;

export const listOperands = (ts: Compiler, items: readonly ts.Expression[]): Operand[] =>
  items.map((node) => (ts.isSpreadElement(node) ? { node: node.expression, consumed: ITEMS } : { node }));

function propertyOperands(ts: Compiler, property: ts.ObjectLiteralElementLike): Operand[] {
  if (ts.isSpreadAssignment(property)) return [{ node: property.expression, consumed: PROPERTIES }];
  if (ts.isShorthandPropertyAssignment(property)) {
    // Written out plainly, this one key would set the prototype.
    const key = property.name.text === "__proto__" ? '["__proto__"]' : property.name.getText();
    return [{ node: property.name, placed: [`${key}: `, ""] }];
  }
  const key = ts.isComputedPropertyName(property.name) ? [{ node: property.name.expression }] : [];
  if (!ts.isPropertyAssignment(property)) return key;
  const isPrototype = key.length === 0 && (property.name as ts.Identifier).text === "__proto__";
  const isNamedByKey = !isPrototype && ts.isClassExpression(withoutWrappers(ts, property.initializer));
  return [...key, { node: property.initializer, property: isNamedByKey ? property : undefined }];
}

/** A child, or the value of an attribute. */
function jsxValueOperands(ts: Compiler, node: ts.Node | undefined): Operand[] {
  if (!node || ts.isJsxText(node) || ts.isStringLiteral(node)) return [];
  if (!ts.isJsxExpression(node)) return [{ node, placed: ["{", "}"] }];
  return node.expression ? [{ node: node.expression, consumed: node.dotDotDotToken && ITEMS }] : [];
}

/** The attributes and children of an element. Its tag comes before them. */
export function jsxOperands(
  ts: Compiler,
  node: ts.JsxElement | ts.JsxSelfClosingElement | ts.JsxFragment,
): Operand[] {
  const opening = ts.isJsxElement(node) ? node.openingElement : node;
  const attributes = ts.isJsxFragment(opening) ? [] : opening.attributes.properties;
  const children = ts.isJsxSelfClosingElement(node) ? [] : node.children;
  return [
    ...attributes.flatMap((attribute) =>
      ts.isJsxSpreadAttribute(attribute)
        ? [{ node: attribute.expression, consumed: PROPERTIES }]
        : jsxValueOperands(ts, attribute.initializer),
    ),
    ...children.flatMap((child) => jsxValueOperands(ts, child)),
  ];
}

export const baseOf = (ts: Compiler, node: ts.ClassLikeDeclaration): ts.Expression | undefined =>
  node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]?.expression;

export function operandsOf(ts: Compiler, node: ts.Node): Operand[] {
  if (ts.isArrayLiteralExpression(node)) return listOperands(ts, node.elements);
  if (ts.isNewExpression(node)) return listOperands(ts, [node.expression, ...(node.arguments ?? [])]);
  if (ts.isObjectLiteralExpression(node))
    return node.properties.flatMap((each) => propertyOperands(ts, each));
  if (ts.isTemplateExpression(node))
    return node.templateSpans.map(({ expression }) => ({ node: expression, consumed: TEXT }));
  if (ts.isBinaryExpression(node)) return [{ node: node.left }, { node: node.right }];
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) return [{ node: node.operand }];
  // `await`, `typeof`, parentheses, `as` and the like have one operand.
  const only = ts.isClassExpression(node) ? baseOf(ts, node) : (node as { expression?: ts.Node }).expression;
  return only ? [{ node: only }] : [];
}
