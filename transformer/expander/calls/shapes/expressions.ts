// The shapes of expressions.
import type ts from "typescript";
import { declarationShapes } from "./declarations.js";
import { keyOf, literalShape, thisShapes } from "./members.js";
import {
  UNKNOWN,
  itemOf,
  listShape,
  mapShape,
  orUnknown,
  propertyOf,
  returnedBy,
  union,
  type Mention,
  type Reader,
  type Shape,
  type Shapes,
} from "./shape.js";
import { referenceShapes } from "./types.js";

/** A name from another file. Whatever is read from it is taken for a member, which the type checker confirms. */
function importedShape(names: readonly string[], at: ts.Node): Shape {
  const owner: Mention | undefined =
    names.length > 1 ? { names: names.slice(0, -1), at, meaning: "value" } : undefined;
  return {
    enum: owner,
    property: (key) => (key === undefined ? UNKNOWN : [importedShape([...names, key], at)]),
  };
}

/** What a dotted name stands for. A namespace merged into an enum adds names to it that are no members. */
function namedShapes(reader: Reader, names: readonly string[], at: ts.Node): Shapes {
  const { ts, scopes } = reader.context;
  const entity = scopes.resolve(names, at);
  if (entity.kind === "external") return [importedShape(names, at)];
  const declarations = scopes
    .declarationsOf(names, at)
    .filter((node) => !ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node));
  const exported = declarations
    .filter(ts.isModuleDeclaration)
    .flatMap((node) => [...scopes.exportsOf(node).keys()]);
  const own = (): Shapes =>
    entity.kind === "enum"
      ? [{ property: () => [{ enum: { names, at, meaning: "value" } }] }]
      : union(
          declarations.filter((node) => !ts.isModuleDeclaration(node)),
          reader.read,
        );
  if (exported.length === 0) return orUnknown(own());

  const property = (key?: string): Shapes => {
    if (key === undefined) return [...propertyOf(own()), ...union(exported, property)];
    const member = orUnknown(propertyOf(own(), key));
    if (!exported.includes(key)) return member;
    // A number of unknown origin may be a code of the enum itself, which the type checker confirms.
    const isUnknown = (shape: Shape): boolean => entity.kind === "enum" && UNKNOWN.includes(shape);
    return union(namedShapes(reader, [...names, key], at), (shape) => (isUnknown(shape) ? member : [shape]));
  };
  return [{ property, returned: () => orUnknown(returnedBy(own())) }];
}

function operatorShapes(
  { context: { ts }, read }: Reader,
  { left, operatorToken, right }: ts.BinaryExpression,
): Shapes {
  const operator = operatorToken.getText();
  if (/^(?:\?\?|\|\|)=?$/.test(operator)) return union([left, right], read);
  return operator === "=" || operatorToken.kind === ts.SyntaxKind.CommaToken ? read(right) : UNKNOWN;
}

/** `new Map([[key, code]])` and `new Set([code])` take their types from their items. */
function constructedShapes(reader: Reader, node: ts.NewExpression): Shapes {
  const { ts, scopes } = reader.context;
  const name = node.expression.getText();
  const [items] = node.arguments ?? [];
  const isInferred = !node.typeArguments && scopes.lookup(name, node).length === 0;
  if (isInferred && name === "Set") return [listShape(() => itemOf(reader.read(items)))];
  if (isInferred && name === "Map" && items && ts.isArrayLiteralExpression(items)) {
    const valueOf = (pair: ts.Node): Shapes =>
      ts.isArrayLiteralExpression(pair) ? reader.read(pair.elements[1]) : UNKNOWN;
    return [mapShape(() => orUnknown(union(items.elements, valueOf)))];
  }
  const isClass = scopes.resolve([name], node).kind === "other";
  return isClass || node.typeArguments
    ? referenceShapes(reader, node.expression, node.typeArguments)
    : UNKNOWN;
}

export function expressionShapes(reader: Reader, node: ts.Node): Shapes {
  const { ts } = reader.context;
  const { read } = reader;
  if (node.kind === ts.SyntaxKind.NullKeyword) return [];
  if (node.kind === ts.SyntaxKind.ThisKeyword) return thisShapes(reader, node);
  if (ts.isIdentifier(node)) return node.text === "undefined" ? [] : namedShapes(reader, [node.text], node);
  if (ts.isQualifiedName(node)) return propertyOf(read(node.left), node.right.text);
  if (ts.isPropertyAccessExpression(node)) return propertyOf(read(node.expression), node.name.text);
  if (ts.isElementAccessExpression(node)) {
    const index = node.argumentExpression;
    return propertyOf(read(node.expression), ts.isIdentifier(index) ? undefined : keyOf(reader, index));
  }
  if (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node) || ts.isSatisfiesExpression(node))
    return read(node.expression);
  if (ts.isAssertionExpression(node))
    return read(ts.isConstTypeReference(node.type) ? node.expression : node.type);
  if (ts.isConditionalExpression(node)) return union([node.whenTrue, node.whenFalse], read);
  if (ts.isBinaryExpression(node)) return operatorShapes(reader, node);
  if (ts.isAwaitExpression(node))
    return union(read(node.expression), (shape) => shape.awaited?.() ?? [shape]);
  if (ts.isCallExpression(node))
    return node.expression.getText() === "Object.freeze"
      ? read(node.arguments[0])
      : returnedBy(read(node.expression));
  if (ts.isNewExpression(node)) return constructedShapes(reader, node);
  if (ts.isObjectLiteralExpression(node)) return [literalShape(reader, node.properties)];
  if (ts.isArrayLiteralExpression(node)) return [listShape(() => orUnknown(union(node.elements, read)))];
  if (ts.isSpreadElement(node)) return itemOf(read(node.expression));
  return declarationShapes(reader, node);
}
