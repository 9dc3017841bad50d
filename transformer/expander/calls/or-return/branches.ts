// `?:`, `&&`, `||` and `??` with an `orReturn` in a branch become an `if` that sets a variable.
import type ts from "typescript";
import type { Part } from "../../context.js";
import type { Compiler } from "../../syntax/compiler.js";
import { withParentheses } from "../../syntax/nodes.js";
import { lower } from "./expressions.js";
import type { Lowering } from "./lowering.js";
import type { Sites } from "./sites.js";

/** By operator: the condition, around its left side, under which its right side is evaluated. */
export const GOES_ON: Readonly<Record<string, readonly [string, string] | undefined>> = {
  "&&": ["(", ")"],
  "||": ["!(", ")"],
  "??": ["(", ") == null"],
};

export const isLogical = (ts: Compiler, node: ts.Node): node is ts.BinaryExpression & { isLogical?: true } =>
  ts.isBinaryExpression(node) && GOES_ON[node.operatorToken.getText()] !== undefined;

/** The operands of `a && b && c`. Those before the first `orReturn` stay together as one. */
export function logicalOperands(sites: Sites, node: ts.BinaryExpression): ts.Expression[] {
  const { ts } = sites.context;
  const operands: ts.Expression[] = [];
  let rest: ts.Expression = node;
  while (
    ts.isBinaryExpression(rest) &&
    rest.operatorToken.kind === node.operatorToken.kind &&
    sites.areIn(rest)
  ) {
    operands.push(rest.right);
    rest = rest.left;
  }
  return [rest, ...operands.reverse()];
}

/** Whether only the truth of an expression is used. */
function isOnlyTested(ts: Compiler, expression: ts.Node): boolean {
  const node = withParentheses(ts, expression);
  const { parent } = node;
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent)) return parent.condition === node;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  if (ts.isBinaryExpression(parent))
    return ["&&", "||"].includes(parent.operatorToken.getText()) && isOnlyTested(ts, parent);
  return ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent);
}

/** The tests nest, so that each operand is narrowed by all those before it. */
export function lowerLogical(lowering: Lowering, node: ts.BinaryExpression): void {
  const operator = node.operatorToken.getText();
  const [before, after] = GOES_ON[operator]!;
  const tested = logicalOperands(lowering.sites, node).slice(0, -1);
  // A variable that only ever holds a boolean is as fast as a jump; one of mixed types is not.
  const isBoolean = operator !== "??" && isOnlyTested(lowering.context.ts, node);
  const value = lowering.variable("value", isBoolean ? `${operator === "||"}` : undefined);
  const store = isBoolean ? "" : `${value} = `;
  for (const operand of tested) {
    lower(lowering, operand);
    lowering.step(`if (${before}${store}`, lowering.restOf(operand), `${after}) {`);
  }
  lower(lowering, node.right);
  const last = lowering.restOf(node.right);
  lowering.step(`${value} = `, ...(isBoolean ? ["!!(", last, ")"] : [last]), ";", " }".repeat(tested.length));
  lowering.resolve(node, value);
}

export function lowerConditional(lowering: Lowering, node: ts.ConditionalExpression): void {
  const { condition, whenTrue, whenFalse } = node;
  lower(lowering, condition);
  if (!lowering.sites.areIn(whenTrue) && !lowering.sites.areIn(whenFalse)) return;
  const value = lowering.variable("value");
  const branch = (expression: ts.Expression): Part =>
    lowering.collect(() => {
      lower(lowering, expression);
      lowering.step(`${value} = `, lowering.restOf(expression), ";");
    });
  lowering.step(
    "if (",
    lowering.restOf(condition),
    ") { ",
    branch(whenTrue),
    "} else { ",
    branch(whenFalse),
    "}",
  );
  lowering.resolve(node, value);
}
