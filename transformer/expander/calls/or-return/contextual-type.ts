// `const user: User = orReturn(get("user"))` tells a generic `get` what to return. A hidden constant would not.
import type ts from "typescript";
import type { Context } from "../../context.js";
import type { Compiler } from "../../syntax/compiler.js";
import { isAssignment, unwrapped } from "../../syntax/nodes.js";

/** Whether the checker hands the type that it expects of `parent` on to `node`. */
function inheritsExpectation(ts: Compiler, node: ts.Node, parent: ts.Node): boolean {
  if (ts.isConditionalExpression(parent)) return parent.condition !== node;
  if (ts.isBinaryExpression(parent)) {
    const operator = parent.operatorToken.getText();
    return parent.left === node ? ["||", "??"].includes(operator) : ["&&", ","].includes(operator);
  }
  return (
    ts.isParenthesizedExpression(parent) ||
    ts.isNonNullExpression(parent) ||
    ts.isAwaitExpression(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isSpreadAssignment(parent)
  );
}

/** Whether the checker may expect a type where the expression stands. Unknown places count as such. */
function mayHaveExpectation(ts: Compiler, expression: ts.Node): boolean {
  let node = expression;
  while (inheritsExpectation(ts, node, node.parent)) node = node.parent;
  const { parent } = node;
  if (ts.isVariableDeclaration(parent))
    return parent.type !== undefined || ts.isArrayBindingPattern(parent.name);
  if (ts.isStatement(parent)) return ts.isReturnStatement(parent);
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return parent.expression !== node;
  if (ts.isTemplateSpan(parent)) return ts.isTaggedTemplateExpression(parent.parent.parent);
  if (ts.isBinaryExpression(parent))
    return ["||", "??"].includes(parent.operatorToken.getText()) || isAssignment(ts, parent);
  return !(
    ts.isPropertyAccessExpression(parent) ||
    ts.isElementAccessExpression(parent) ||
    ts.isConditionalExpression(parent) ||
    ts.isPrefixUnaryExpression(parent) ||
    ts.isTypeOfExpression(parent) ||
    ts.isVoidExpression(parent)
  );
}

/** Whether its type is the same whatever is expected of it, as far as this file shows. */
function hasFixedType(context: Context, expression: ts.Expression): boolean {
  const { ts, scopes } = context;
  const node = unwrapped(ts, expression);
  if (ts.isAwaitExpression(node)) return hasFixedType(context, node.expression);
  if (ts.isYieldExpression(node)) return true;
  if (!ts.isCallExpression(node))
    return ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
  if (node.typeArguments) return true;
  const declarations = ts.isIdentifier(node.expression) ? scopes.lookup(node.expression.text, node) : [];
  return (
    declarations.length > 0 &&
    declarations.every((each) => ts.isFunctionDeclaration(each) && !each.typeParameters)
  );
}

/** Whether the type of an `orReturn`'s operand may depend on where the call stands. */
export const dependsOnContext = (
  context: Context,
  call: ts.CallExpression,
  operand: ts.Expression,
): boolean => mayHaveExpectation(context.ts, call) && !hasFixedType(context, operand);
