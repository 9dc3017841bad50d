// In `orReturn(chainErr(x, code))` the chaining can wait for a failure, so a success is tested once and
// reads no code. That halves its cost.
import type ts from "typescript";
import type { Compiler } from "../../syntax/compiler.js";
import type { Context } from "../../context.js";
import { errchainImport } from "../../syntax/imports.js";
import { allNodes, dottedName, isAssignment, memberAccess } from "../../syntax/nodes.js";
import { branchesOf, enumOfCode } from "../enum-of.js";

/** Whether the conditions in a code are variables and literals under plain operators, which have no effect to lose. */
function hasPlainConditions(ts: Compiler, code: ts.Expression): boolean {
  const isPlain = (node: ts.Node): boolean =>
    ts.isToken(node) ||
    ts.isParenthesizedExpression(node) ||
    ts.isConditionalExpression(node) ||
    (ts.isBinaryExpression(node) && !isAssignment(ts, node)) ||
    (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken);
  const isNamed = (branch: ts.Node): boolean =>
    dottedName(ts, memberAccess(ts, branch)?.owner ?? branch) !== undefined;
  const members = new Set(branchesOf(ts, code).filter(isNamed).flatMap(allNodes));
  return allNodes(code).every((node) => members.has(node) || isPlain(node));
}

/** The operand, if it is a call of `chainErr` that can be left out on success. */
export function deferrableChaining(context: Context, operand: ts.Expression): ts.CallExpression | undefined {
  const { ts, scopes } = context;
  if (!ts.isCallExpression(operand) || operand.typeArguments || operand.arguments.length !== 2)
    return undefined;
  const [result, code] = operand.arguments as readonly ts.Expression[] as [ts.Expression, ts.Expression];
  const callee = dottedName(ts, operand.expression);
  const isChaining = callee && errchainImport(ts, scopes, callee, operand)?.name === "chainErr";
  return isChaining &&
    !ts.isSpreadElement(result) &&
    enumOfCode(context, code) &&
    hasPlainConditions(ts, code)
    ? operand
    : undefined;
}
