// From the place of an error to the values that may have caused it.
import type ts from "typescript";
import { isValueReference } from "../../../expander/syntax/nodes.js";
import type { Site } from "./site.js";

export function enclosingFunction({ ts }: Site, node: ts.Node): ts.FunctionLikeDeclaration | undefined {
  return ts.findAncestor(node.parent, ts.isFunctionLike) as ts.FunctionLikeDeclaration | undefined;
}

/** The compiler faults the name that receives a value, the key that it lacks, or the operation that it is part of. */
export function suspects({ ts, node }: Site): ts.Expression[] {
  const { parent } = node;
  const found = (...values: (ts.Expression | undefined)[]): ts.Expression[] =>
    values.filter((value) => value !== undefined);
  if (ts.isSourceFile(node)) return [];
  if (ts.isReturnStatement(node)) return found(node.expression);
  if (ts.isPropertyAccessExpression(parent) && parent.name === node) return [parent.expression];
  const receiver = ts.isBindingElement(parent) ? parent.parent.parent : parent;
  const isReceiver = ts.isVariableDeclaration(receiver) || ts.isPropertyAssignment(receiver);
  if (isReceiver && node.end <= receiver.name.end) return found(receiver.initializer);
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken)
    return [parent.right];
  if (ts.isBinaryExpression(node)) return [node, node.left, node.right];
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node))
    return [node, node.expression];
  return ts.isExpression(node) ? [node] : [];
}

/** For a constant's first use, the value that it was given. Mending that mends every use, and skips no test. */
function initializerAtFirstUse(site: Site, value: ts.Expression): ts.Expression | undefined {
  const { ts, file } = site;
  if (!ts.isIdentifier(value)) return undefined;
  const [declaration] = file.scopes.lookup(value.text, value);
  if (!declaration || !ts.isVariableDeclaration(declaration)) return undefined;
  const isUse = (node: ts.Node): boolean =>
    ts.isIdentifier(node) &&
    node.text === value.text &&
    isValueReference(ts, node) &&
    file.scopes.lookup(node.text, node)[0] === declaration;
  const isConstant = (declaration.parent.flags & ts.NodeFlags.Const) !== 0;
  const isSameFunction = enclosingFunction(site, declaration) === enclosingFunction(site, value);
  return isConstant && isSameFunction && file.nodes.find(isUse) === value
    ? declaration.initializer
    : undefined;
}

/** The suspects, each after the value that it came from. */
export const origins = (site: Site): ts.Expression[] =>
  suspects(site).flatMap((value) => [initializerAtFirstUse(site, value) ?? [], value].flat());

/** `await` or `void` before a value, as the two ends to wrap it in. */
export function keywordAround({ ts }: Site, keyword: string, value: ts.Expression): [string, string] {
  const bindsTightly = ts.isLeftHandSideExpression(value) || ts.isAwaitExpression(value);
  return bindsTightly ? [`${keyword} `, ""] : [`${keyword} (`, ")"];
}
