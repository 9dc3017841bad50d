// The steps of a transaction that is written by hand: `tx.rollback()`, or `query("ROLLBACK")`.
import type ts from "typescript";
import { argumentsOf, calledName } from "./expressions.js";
import { leaves } from "./guards.js";
import type { Syntax } from "./kinds.js";
import { ancestorsOf, isWithin, someWithin, statementsOf } from "./nodes.js";

const STEPS = {
  begin: {
    name: /^(?:begin|(?:begin|start)Transaction)$/,
    sql: /["'`]\s*(?:begin|start transaction)\b/i,
  },
  commit: { name: /^commit(?:Transaction)?$/, sql: /["'`]\s*commit\b/i },
  rollback: { name: /^(?:roll[bB]ack\w*|abortTransaction)$/, sql: /["'`]\s*rollback\b/i },
};
type Step = keyof typeof STEPS;

/** `log("rollback failed")` is no statement of SQL. */
const RUNS_SQL = /^\$?(?:query|exec|run|raw|prepare|unsafe|sql)/;

function isStep(ts: Syntax, node: ts.Node, step: Step): boolean {
  const { name, sql } = STEPS[step];
  if (ts.isTaggedTemplateExpression(node)) return sql.test(node.template.getText());
  if (!ts.isCallExpression(node)) return false;
  const called = calledName(ts, node) ?? "";
  return name.test(called) || (RUNS_SQL.test(called) && sql.test(argumentsOf(node)[0]?.getText() ?? ""));
}

export const hasStep = (ts: Syntax, root: ts.Node | undefined, step: Step): boolean =>
  root !== undefined && someWithin(root, (node) => isStep(ts, node, step));

/** Whether a node is in a branch that does not reach the end of the statement around it. */
const isOnOtherWay = (ts: Syntax, node: ts.Node, statement: ts.Statement): boolean =>
  ancestorsOf(node).some(
    (outer) =>
      isWithin(outer, statement) &&
      ts.isIfStatement(outer) &&
      isWithin(node, outer.thenStatement) &&
      !outer.elseStatement &&
      leaves(ts, outer.thenStatement),
  );

/** A statement of `scope` that may have taken this step on the way to a node. */
export function stepBefore(ts: Syntax, node: ts.Node, scope: ts.Node, step: Step): ts.Statement | undefined {
  const path = [node, ...ancestorsOf(node)];
  const earlier = path
    .slice(0, path.indexOf(scope))
    .flatMap((child) => statementsOf(child.parent).filter(({ end }) => end <= child.pos));
  return earlier.find((statement) =>
    someWithin(statement, (inner) => isStep(ts, inner, step) && !isOnOtherWay(ts, inner, statement)),
  );
}
