import type ts from "typescript";
import type { Context } from "../../context.js";
import { IGNORE } from "../../diagnostics/explain-type-errors.js";
import { allNodes } from "../../syntax/nodes.js";
import { ownerOf } from "./placement.js";

/** A `return` after such a statement would add `undefined` to the type of a function that never gives it. */
function mayNeverEnd(ts: Context["ts"], statement: ts.Statement): boolean {
  if (ts.isLabeledStatement(statement)) return mayNeverEnd(ts, statement.statement);
  if (ts.isTryStatement(statement)) return hasEndlessStatement(ts, statement.tryBlock);
  if (ts.isForStatement(statement)) return !statement.condition;
  const isLoop = ts.isWhileStatement(statement) || ts.isDoStatement(statement);
  return isLoop ? statement.expression.kind === ts.SyntaxKind.TrueKeyword : ts.isThrowStatement(statement);
}

const hasEndlessStatement = (ts: Context["ts"], { statements }: ts.Block): boolean =>
  statements.some((statement) => mayNeverEnd(ts, statement));

/** Under `noImplicitReturns`, a function that returned no value would be faulted for the ones that we add. */
export function returnAtEnd({ ts, out, options }: Context, owner: ts.Node): void {
  const { type, body } = owner as ts.FunctionLikeDeclaration;
  if (options.isTranspileOnly || type || !body || !ts.isBlock(body) || hasEndlessStatement(ts, body)) return;
  const returnsValue = allNodes(body).some(
    (node) => ts.isReturnStatement(node) && node.expression && ownerOf(ts, node) === owner,
  );
  const brace = { start: body.end - 1, end: body.end };
  const isClosed = body.statements.end <= brace.start;
  if (!returnsValue && isClosed) out.wrap(brace, [{ parts: ["; return void 0; "], check: IGNORE }], []);
}
