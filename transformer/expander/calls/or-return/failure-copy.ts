// No type can be led out of the middle of the checked copy. So the checker reads each operand once more, under
// the conditions that narrow it, before a `return` of its failure. None of this runs.
import type ts from "typescript";
import type { Part } from "../../context.js";
import type { Compiler } from "../../syntax/compiler.js";
import { isAssignment, spanOf } from "../../syntax/nodes.js";
import { GOES_ON, isLogical, logicalOperands } from "./branches.js";
import { checkedCopy, outermost, RUNS, skip, successesIn, uncheckedBranch } from "./checked-copy.js";
import { isLink } from "./chains.js";
import { dependsOnContext } from "./contextual-type.js";
import { testOf, testedOperand } from "./early-return.js";
import { isSequence } from "./operands.js";
import type { OrReturnCall, Sites } from "./sites.js";

function childrenOf(node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  node.forEachChild((child) => void children.push(child));
  return children;
}

/** Whether evaluating it may change what is narrowed: by an assignment, or by an assertion beside a comma. */
export function mayNarrow(ts: Compiler, root: ts.Node): boolean {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (isAssignment(ts, node) || isSequence(ts, node)) return true;
    if (!ts.isFunctionLike(node)) node.forEachChild((child) => void pending.push(child));
  }
  return false;
}

/** A copy that is read for its narrowing alone, to which a deep nest of functions adds nothing but text. */
function narrowingCopy(sites: Sites, node: ts.Node): Part {
  const { ts } = sites.context;
  const isDeepFunction = (each: ts.Node): boolean => ts.isFunctionLike(each) && sites.isDeep(each);
  const emptied = outermost(sites, node, (each) => !!sites.at(each) || isDeepFunction(each))
    .flatMap((each) => (each as ts.FunctionLikeDeclaration).body ?? [])
    .map((body) => ({ ...spanOf(body), parts: ["{ throw 0; }"], isMoved: true }));
  const swaps = [...successesIn(sites, node), ...emptied].sort((a, b) => a.start - b.start);
  return { ...spanOf(node), swaps };
}

/** Statements that narrow as evaluating a node does. */
function effectsOf(sites: Sites, node: ts.Node): Part[] {
  const { ts } = sites.context;
  const { parent } = node;
  const isTarget = isAssignment(ts, parent) && parent.left === node;
  const mayAssert = isSequence(ts, parent) && ts.isExpression(node);
  if (isTarget || !(mayAssert || mayNarrow(ts, node))) return [];
  const isWhole =
    ts.isExpression(node) &&
    !(ts.isSpreadElement(node) || ts.isJsxExpression(node) || ts.isJsxAttributes(node)) &&
    !ts.isJsxOpeningElement(node);
  if (isWhole) return ["(", narrowingCopy(sites, node), ", 0); "];
  return childrenOf(node).flatMap((child) => effectsOf(sites, child));
}

/** A statement that goes on only where `operator` would evaluate what stands after `left`. */
function guard(sites: Sites, left: ts.Node, operator: string): Part[] {
  const [before, after] = GOES_ON[operator]!;
  return [`if (!(${before}`, narrowingCopy(sites, left), `${after})) ${skip(sites.context)}; `];
}

/** Statements that narrow as `child` does for the rest of its parent. */
function narrowingBy(sites: Sites, child: ts.Node): Part[] {
  const { ts } = sites.context;
  const { parent } = child;
  if (isLink(ts, parent) && ts.isOptionalChain(parent) && parent.expression === child)
    return ["if ((", narrowingCopy(sites, child), `) == null) ${skip(sites.context)}; `];
  const operator =
    isAssignment(ts, parent) && parent.left === child ? parent.operatorToken.getText().slice(0, -1) : "";
  return GOES_ON[operator] ? guard(sites, child, operator) : effectsOf(sites, child);
}

/** A branch whose narrowing reaches nothing after it. */
const aside = (sites: Sites, ...parts: Part[]): Part => ({
  parts: [`if (${RUNS}) { `, ...parts, `${skip(sites.context)}; } `],
});

function inSequence(sites: Sites, nodes: readonly ts.Node[], narrowing: (node: ts.Node) => Part[]): Part {
  const last = nodes.findLastIndex((node) => sites.areIn(node));
  const narrowings = nodes.slice(0, last).map(narrowing);
  const parts = nodes
    .slice(0, last + 1)
    .flatMap((node, index) => [failuresIn(sites, node), ...(narrowings[index] ?? [])]);
  return narrowings.some((each) => each.length > 0) ? aside(sites, { parts }) : { parts };
}

function failureOf(sites: Sites, site: OrReturnCall): Part {
  const { context } = sites;
  const operand = testedOperand(context, site);
  const opening = dependsOnContext(context, site.call, operand) ? context.generated.value("failuresOf") : "";
  const value = [`${opening}(`, checkedCopy(sites, operand), ")"];
  const { test } = testOf(context, site, value, sites.variableFor(site.call));
  return { parts: [failuresIn(sites, operand), aside(sites, test, " ")] };
}

function failuresIn(sites: Sites, node: ts.Node): Part {
  const { ts } = sites.context;
  if (!sites.areIn(node)) return "";
  const site = sites.at(node);
  if (site) return failureOf(sites, site);
  if (isLogical(ts, node) && sites.areIn(node.right)) {
    const operator = node.operatorToken.getText();
    return inSequence(sites, logicalOperands(sites, node), (left) => guard(sites, left, operator));
  }
  if (ts.isConditionalExpression(node) && (sites.areIn(node.whenTrue) || sites.areIn(node.whenFalse))) {
    const [whenTrue, whenFalse] = [failuresIn(sites, node.whenTrue), failuresIn(sites, node.whenFalse)];
    const choice = [
      "if (",
      narrowingCopy(sites, node.condition),
      ") { ",
      whenTrue,
      "} else { ",
      whenFalse,
      "} ",
    ];
    return { parts: [failuresIn(sites, node.condition), aside(sites, ...choice)] };
  }
  return inSequence(sites, childrenOf(node), (child) => narrowingBy(sites, child));
}

/** Statements that return the failure of each `orReturn` in an expression, and leave narrowing as it was. */
export const failureCopy = (sites: Sites, root: ts.Expression): Part =>
  uncheckedBranch("failures", failuresIn(sites, root));
