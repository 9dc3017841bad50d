// The shapes of what a declaration names: by its annotation, or else by what it is given.
import type ts from "typescript";
import { findModifier, memberAccess } from "../../syntax/nodes.js";
import { keyOf, staticShape } from "./members.js";
import { UNKNOWN, itemOf, orUnknown, propertyOf, union, type Reader, type Shapes } from "./shape.js";

const METHODS_WITH_ITEM_CALLBACK = /^(?:map|flatMap|forEach|filter|some|every|find(?:Last)?(?:Index)?)$/;

function returnedExpressions({ context: { ts } }: Reader, body: ts.Block): ts.Expression[] {
  const found: ts.Expression[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isReturnStatement(node) && node.expression) found.push(node.expression);
    else if (!ts.isFunctionLike(node) && !ts.isExpression(node)) node.forEachChild(visit);
  };
  visit(body);
  return found;
}

function returnedShapes(reader: Reader, node: ts.SignatureDeclaration): Shapes {
  const { ts } = reader.context;
  const { body, asteriskToken } = node as ts.FunctionLikeDeclaration;
  if (node.type || !body || asteriskToken) return reader.read(node.type);
  const values = (): Shapes =>
    orUnknown(union(ts.isBlock(body) ? returnedExpressions(reader, body) : [body], reader.read));
  return findModifier(ts, node, ts.SyntaxKind.AsyncKeyword) ? [{ awaited: values }] : values();
}

function parameterShapes(reader: Reader, parameter: ts.ParameterDeclaration): Shapes {
  const { ts } = reader.context;
  const owner = parameter.parent;
  // Elsewhere a parameter may take its type from the context, and its default says nothing.
  const standsAlone =
    ts.isFunctionDeclaration(owner) || (ts.isClassLike(owner.parent) && ts.isClassElement(owner));
  const isUntypedVariable = ts.isVariableDeclaration(owner.parent) && !owner.parent.type;
  if (standsAlone || isUntypedVariable) return orUnknown(reader.read(parameter.initializer));

  const call = owner.parent;
  const isFirstOfCallback =
    ts.isCallExpression(call) && call.arguments[0] === owner && owner.parameters[0] === parameter;
  const method = isFirstOfCallback && !parameter.dotDotDotToken && memberAccess(ts, call.expression);
  return method && METHODS_WITH_ITEM_CALLBACK.test(method.key) ? itemOf(reader.read(method.owner)) : UNKNOWN;
}

function bindingShapes(reader: Reader, element: ts.BindingElement): Shapes {
  const { ts } = reader.context;
  if (element.dotDotDotToken) return UNKNOWN;
  const whole = reader.read(element.parent.parent);
  const part = ts.isArrayBindingPattern(element.parent)
    ? itemOf(whole)
    : propertyOf(whole, keyOf(reader, element.propertyName ?? element.name));
  return element.initializer ? [...part, ...reader.read(element.initializer)] : part;
}

export function declarationShapes(reader: Reader, node: ts.Node): Shapes {
  const { ts } = reader.context;
  if (ts.isClassLike(node)) return [staticShape(reader, node)];
  if (ts.isGetAccessor(node) || ts.isIndexSignatureDeclaration(node)) return returnedShapes(reader, node);
  if (ts.isFunctionLike(node)) return [{ returned: () => returnedShapes(reader, node) }];
  if (ts.isBindingElement(node)) return bindingShapes(reader, node);
  if (ts.isShorthandPropertyAssignment(node)) return reader.read(node.name);
  if (ts.isPropertyAssignment(node)) return orUnknown(reader.read(node.initializer));

  const holdsValue =
    ts.isVariableDeclaration(node) ||
    ts.isParameter(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isPropertySignature(node);
  if (!holdsValue) return UNKNOWN;
  if (node.type || ts.isPropertySignature(node)) return reader.read(node.type);
  if (ts.isParameter(node)) return parameterShapes(reader, node);
  const loop = node.parent.parent;
  if (ts.isVariableDeclaration(node) && ts.isForOfStatement(loop) && loop.initializer === node.parent)
    return itemOf(reader.read(loop.expression));
  return orUnknown(reader.read(node.initializer));
}
