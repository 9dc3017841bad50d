// What the tests around a node have established by the time that it runs.
import type ts from "typescript";
import { bare, hasOperator } from "./expressions.js";
import type { Syntax } from "./kinds.js";
import { ancestorsOf, statementsOf } from "./nodes.js";

export interface Guard {
  readonly test: ts.Expression;
  readonly holds: boolean;
}

/** `!a` and `a && b`, taken apart as far as their outcome settles their parts. */
function partsOf(ts: Syntax, node: ts.Expression, holds: boolean): Guard[] {
  const test = bare(ts, node);
  if (ts.isPrefixUnaryExpression(test) && test.operator === ts.SyntaxKind.ExclamationToken)
    return partsOf(ts, test.operand, !holds);
  if (
    ts.isBinaryExpression(test) &&
    hasOperator(ts, test, [holds ? "AmpersandAmpersandToken" : "BarBarToken"])
  )
    return [test.left, test.right].flatMap((side) => partsOf(ts, side, holds));
  return [{ test, holds }];
}

/** Whether it always ends in a jump. */
export function leaves(ts: Syntax, statement: ts.Statement | undefined): boolean {
  if (!statement) return false;
  if (ts.isBlock(statement)) return leaves(ts, statementsOf(statement).at(-1));
  if (ts.isIfStatement(statement))
    return leaves(ts, statement.thenStatement) && leaves(ts, statement.elseStatement);
  const { ReturnStatement, ThrowStatement, BreakStatement, ContinueStatement, SwitchStatement } =
    ts.SyntaxKind;
  // Whether a `switch` is exhaustive takes types to tell, so it gets the benefit of the doubt.
  return [ReturnStatement, ThrowStatement, BreakStatement, ContinueStatement, SwitchStatement].includes(
    statement.kind,
  );
}

function passedBy(ts: Syntax, statement: ts.Statement | undefined): Guard[] {
  if (!statement || !ts.isIfStatement(statement) || !leaves(ts, statement.thenStatement)) return [];
  return [...partsOf(ts, statement.expression, false), ...passedBy(ts, statement.elseStatement)];
}

function guardsFrom(ts: Syntax, parent: ts.Node, child: ts.Node): Guard[] {
  if (ts.isIfStatement(parent) && child !== parent.expression)
    return partsOf(ts, parent.expression, child === parent.thenStatement);
  if (ts.isConditionalExpression(parent) && child !== parent.condition)
    return partsOf(ts, parent.condition, child === parent.whenTrue);
  if (ts.isSwitchStatement(parent) && child !== parent.expression)
    return [{ test: parent.expression, holds: true }];
  if (ts.isBinaryExpression(parent) && child === parent.right) {
    const isAnd = hasOperator(ts, parent, ["AmpersandAmpersandToken"]);
    return isAnd || hasOperator(ts, parent, ["BarBarToken"]) ? partsOf(ts, parent.left, isAnd) : [];
  }
  const earlier = statementsOf(parent).filter(({ end }) => end <= child.pos);
  return earlier.flatMap((statement) => passedBy(ts, statement));
}

export const guardsOf = (ts: Syntax, node: ts.Node): Guard[] =>
  [node, ...ancestorsOf(node)].flatMap((child) => (child.parent ? guardsFrom(ts, child.parent, child) : []));
