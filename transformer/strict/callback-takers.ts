// What a function does with a callback: by the tables of libraries.ts, or by the body of a wrapper around one.
import type ts from "typescript";
import { declarerOfCall, isCallOf, type Call } from "./callees.js";
import type { Context } from "./context.js";
import { KNOWS_FAILURES } from "./file-facts.js";
import { PASS_ON, PROJECT, QUERIES, RETRIES, TRANSACTIONS } from "./libraries.js";
import { argumentsOf } from "./syntax/expressions.js";
import { isLoop } from "./syntax/loops.js";
import { ancestorsOf, isFunction, isWithin, listOf, textOfName, walk } from "./syntax/nodes.js";
import { hasStep } from "./syntax/rollbacks.js";

export type Role = "passesOn" | "transaction" | "retry" | "query";

const TABLES = [
  ["passesOn", PASS_ON],
  ["transaction", TRANSACTIONS],
  ["retry", RETRIES],
  ["query", QUERIES],
] as const;

const listedRoleOf = (context: Context, call: Call): Role | undefined =>
  TABLES.find(([, functions]) => isCallOf(context, call, functions))?.[0];

/** What a statement or a call in a wrapper does with the use of the callback that is inside it. */
function roleAround(context: Context, use: ts.Node, node: ts.Node, wrapper: ts.Node): Role | undefined {
  const { ts } = context;
  if (ts.isCallExpression(node))
    return isWithin(use, node.expression) ? undefined : listedRoleOf(context, node);
  if (!ts.isTryStatement(node) || !node.catchClause || !isWithin(use, node.tryBlock)) return undefined;
  if (hasStep(ts, node.catchClause, "rollback")) return "transaction";
  const { parent } = ts.isAwaitExpression(use.parent.parent) ? use.parent.parent : use.parent;
  const isInLoop = ancestorsOf(node).some((outer) => isLoop(ts, outer) && isWithin(outer, wrapper));
  return isInLoop && ts.isReturnStatement(parent) ? "retry" : undefined;
}

/** A `withTransaction(work)` of the project's own, written for callbacks that throw. */
function roleOfWrapper(context: Context, call: Call, callback: ts.Node): Role | undefined {
  const { ts, types } = context;
  const wrapper = types.declarationOfType(context.typeAt(call.expression));
  if (!wrapper || !isFunction(ts, wrapper) || !wrapper.body) return undefined;
  if (KNOWS_FAILURES.test(wrapper.getText())) return undefined;
  const index = argumentsOf(call).findIndex((argument) => isWithin(callback, argument));
  const name = textOfName(ts, listOf(wrapper.parameters)[index]?.name);
  const uses: ts.Node[] = [];
  walk(wrapper.body, (node) => ts.isIdentifier(node) && node.text === name && uses.push(node));
  const rolesAround = (use: ts.Node): (Role | undefined)[] =>
    ancestorsOf(use)
      .filter((node) => isWithin(node, wrapper))
      .map((node) => roleAround(context, use, node, wrapper));
  return uses.flatMap(rolesAround).find(Boolean);
}

export function roleOf(context: Context, call: Call, callback: ts.Node): Role | undefined {
  const isOwn = declarerOfCall(context, call) === PROJECT;
  return listedRoleOf(context, call) ?? (isOwn ? roleOfWrapper(context, call, callback) : undefined);
}
