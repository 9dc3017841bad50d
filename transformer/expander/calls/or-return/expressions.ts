// Takes the calls of `orReturn` out of an expression, with all that is evaluated before them.
import type ts from "typescript";
import { isAssignment, spanOf } from "../../syntax/nodes.js";
import { lowerAssignment } from "./assignment.js";
import { isLogical, lowerConditional, lowerLogical } from "./branches.js";
import { isLink, lowerChain, lowerTaggedTemplate, nameCallee } from "./chains.js";
import { lowerOrReturn } from "./early-return.js";
import type { Lowering } from "./lowering.js";
import { isSequence, jsxOperands, operandsOf, withoutWrappers, type Operand } from "./operands.js";

/** Holds the operands before the last one with an `orReturn`. Those after it stay where they are. */
export function lowerOperands(lowering: Lowering, operands: readonly Operand[]): void {
  const last = operands.findLastIndex(({ node }) => lowering.sites.areIn(node));
  for (const [index, operand] of operands.slice(0, last + 1).entries()) {
    lower(lowering, operand.node);
    if (index < last) lowering.hold(operand);
  }
}

function holdTag(lowering: Lowering, element: ts.JsxElement | ts.JsxSelfClosingElement): void {
  const { ts } = lowering.context;
  const { tagName } = ts.isJsxElement(element) ? element.openingElement : element;
  const isIntrinsic =
    ts.isJsxNamespacedName(tagName) || (ts.isIdentifier(tagName) && /^[a-z]|-/.test(tagName.text));
  if (isIntrinsic || lowering.isStable(tagName)) return;
  const held = lowering.holdForReuse(tagName);
  if (ts.isJsxElement(element)) lowering.swap(spanOf(element.closingElement.tagName), [held]);
}

export function lower(lowering: Lowering, node: ts.Node): void {
  const { sites } = lowering;
  const { ts } = lowering.context;
  if (!sites.areIn(node)) return;
  const site = sites.at(node);
  if (site) return lowerOrReturn(lowering, site);
  if (isLink(ts, node)) return lowerChain(lowering, node, node);
  if (isAssignment(ts, node) && sites.areIn(node.right)) return lowerAssignment(lowering, node);
  if (isLogical(ts, node) && sites.areIn(node.right)) return lowerLogical(lowering, node);
  if (ts.isConditionalExpression(node)) return lowerConditional(lowering, node);
  if (ts.isTaggedTemplateExpression(node)) return lowerTaggedTemplate(lowering, node);
  if (ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node)) {
    if (!ts.isJsxFragment(node)) holdTag(lowering, node);
    return lowerOperands(lowering, jsxOperands(ts, node));
  }
  const deleted = ts.isDeleteExpression(node) ? withoutWrappers(ts, node.expression) : undefined;
  if (deleted && isLink(ts, deleted) && !sites.at(deleted)) return lowerChain(lowering, deleted, node);
  // The checker faults a mere name before a comma.
  if (isSequence(ts, node) && sites.areIn((node as ts.BinaryExpression).left)) lowering.isPlain = false;
  lowerOperands(lowering, operandsOf(ts, node));
  if (ts.isNewExpression(node)) nameCallee(lowering, node.expression);
}
