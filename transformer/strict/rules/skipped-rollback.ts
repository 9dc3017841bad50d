// A failure that leaves a `try` by `return`, past the `catch` that would roll its transaction back.
import type ts from "typescript";
import { problem } from "../../expander/diagnostics/problem.js";
import type { Context, Message } from "../context.js";
import type { Flow } from "../flow.js";
import type { Rule } from "../rule.js";
import { ancestorsOf, isWithin, statementsOf } from "../syntax/nodes.js";
import { hasStep, stepBefore } from "../syntax/rollbacks.js";

const SKIPPED_ROLLBACK = 77112;

const messages = {
  leftOpen: () =>
    problem(
      SKIPPED_ROLLBACK,
      'a failure returned here skips the "catch" that rolls back, and leaves the transaction open. Write unwrap in place of orReturn, or roll back before the return or in a "finally".',
    ),
  committed: (shown) =>
    problem(
      SKIPPED_ROLLBACK,
      `the transaction has been committed even if this is a failure. Before the commit, write unwrap(${shown}), or test it with isErr and roll back.`,
    ),
} satisfies Record<string, Message>;

/** `const moved = await move(tx); await tx.commit(); return moved;` */
function isUntestedAt(
  { ts, variables }: Context,
  value: ts.Expression,
  commit: ts.Node,
  block: ts.Node,
): boolean {
  const declaration = variables.declarationOf(value);
  if (!declaration || !ts.isVariableDeclaration(declaration) || !ts.isIdentifier(declaration.name))
    return false;
  const isBeforeCommit = ({ end }: ts.Node): boolean => end <= commit.pos;
  if (!isWithin(declaration, block) || !isBeforeCommit(declaration)) return false;
  return !variables.usesOf(declaration.name).reads.some(isBeforeCommit);
}

function mistakeIn(
  context: Context,
  { whole, value }: Flow,
  statement: ts.TryStatement,
): Message | undefined {
  const { ts } = context;
  const { tryBlock, catchClause, finallyBlock } = statement;
  if (!isWithin(whole, tryBlock) || !hasStep(ts, catchClause, "rollback")) return undefined;
  if (stepBefore(ts, whole, tryBlock, "rollback")) return undefined;
  const commit = stepBefore(ts, whole, tryBlock, "commit");
  if (commit) return isUntestedAt(context, value, commit, tryBlock) ? messages.committed : undefined;
  const beginsLater = statementsOf(tryBlock).some(
    (later) => later.pos >= whole.end && hasStep(ts, later, "begin"),
  );
  return beginsLater || hasStep(ts, finallyBlock, "rollback") ? undefined : messages.leftOpen;
}

function checkFlow(flow: Flow, context: Context): void {
  const owner = context.types.failuresOf(flow.type).length > 0 ? flow.returnedFrom : undefined;
  if (!owner) return;
  const ancestors = ancestorsOf(flow.whole);
  const mistake = ancestors
    .slice(0, ancestors.indexOf(owner))
    .filter(context.ts.isTryStatement)
    .map((statement) => mistakeIn(context, flow, statement))
    .find(Boolean);
  if (mistake) flow.report(mistake);
}

export const skippedRollbacks: Rule = { flow: checkFlow };
