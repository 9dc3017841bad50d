import type ts from "typescript";
import type { Context } from "../../context.js";
import { IGNORE } from "../../diagnostics/explain-type-errors.js";
import { allNodes } from "../../syntax/nodes.js";
import { ownerOf } from "./placement.js";

/** Under `noImplicitReturns`, a function that returned no value would be faulted for the ones that we add. */
export function returnAtEnd({ ts, out, options }: Context, owner: ts.Node): void {
  const { type, body } = owner as ts.FunctionLikeDeclaration;
  if (options.isTranspileOnly || type || !body || !ts.isBlock(body)) return;
  const returnsValue = allNodes(body).some(
    (node) => ts.isReturnStatement(node) && node.expression && ownerOf(ts, node) === owner,
  );
  const brace = { start: body.end - 1, end: body.end };
  const isClosed = body.statements.end <= brace.start;
  if (!returnsValue && isClosed) out.wrap(brace, [{ parts: ["; return void 0; "], check: IGNORE }], []);
}
