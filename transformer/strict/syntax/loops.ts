// Whether a statement may run again.
import type ts from "typescript";
import { bare, calledName, hasOperator, isPlainAssignment } from "./expressions.js";
import { leaves } from "./guards.js";
import type { Syntax } from "./kinds.js";
import { ancestorsOf, isFunction, isFunctionLiteral, statementsOf } from "./nodes.js";

export function isLoop(ts: Syntax, node: ts.Node): node is ts.IterationStatement {
  const { ForStatement, ForOfStatement, ForInStatement, WhileStatement, DoStatement } = ts.SyntaxKind;
  return [ForStatement, ForOfStatement, ForInStatement, WhileStatement, DoStatement].includes(node.kind);
}

const isBodyOfForEach = (ts: Syntax, node: ts.Node): boolean =>
  isFunctionLiteral(ts, node) &&
  ts.isCallExpression(node.parent) &&
  ["forEach", "map"].includes(calledName(ts, node.parent) ?? "");

/** `done = true`, which a loop's condition may well be waiting for. */
function setsFlag(ts: Syntax, statement: ts.Statement): boolean {
  if (!ts.isExpressionStatement(statement) || !isPlainAssignment(ts, statement.expression)) return false;
  return [ts.SyntaxKind.TrueKeyword, ts.SyntaxKind.FalseKeyword].includes(statement.expression.right.kind);
}

const isLastRound = (ts: Syntax, node: ts.Node, siblings: readonly ts.Statement[]): boolean =>
  siblings.some((statement) => setsFlag(ts, statement)) &&
  ancestorsOf(node).some((outer) => isLoop(ts, outer) && !ts.isForOfStatement(outer));

/** `if (item.id === id)` may well hold in one round alone. */
function isSearchHit(ts: Syntax, node: ts.Node): boolean {
  const { parent } = node;
  if (!ts.isIfStatement(parent) || parent.thenStatement !== node) return false;
  const test = bare(ts, parent.expression);
  return (
    ts.isBinaryExpression(test) && hasOperator(ts, test, ["EqualsEqualsEqualsToken", "EqualsEqualsToken"])
  );
}

function targetOf(ts: Syntax, jump: ts.BreakStatement): ts.Node | undefined {
  const { label } = jump;
  return ancestorsOf(jump).find((node) =>
    label
      ? ts.isLabeledStatement(node) && node.label.text === label.text
      : isLoop(ts, node) || ts.isSwitchStatement(node),
  );
}

/** The nearest loop, or callback of `forEach`, whose next round may follow a node. Every doubt counts as none. */
export function nextRoundAfter(ts: Syntax, node: ts.Node): ts.Node | undefined {
  const { parent } = node;
  if (!parent) return undefined;
  const siblings = statementsOf(parent);
  const jump = siblings.find((statement) => statement.pos >= node.end && leaves(ts, statement));
  if (jump && ts.isBreakStatement(jump)) {
    const target = targetOf(ts, jump);
    return target && nextRoundAfter(ts, target);
  }
  if (jump && jump.kind !== ts.SyntaxKind.ContinueStatement) return undefined;
  if (isLastRound(ts, node, siblings) || isSearchHit(ts, node)) return undefined;
  if (isLoop(ts, parent) || isBodyOfForEach(ts, parent)) return parent;
  return isFunction(ts, parent) ? undefined : nextRoundAfter(ts, parent);
}
