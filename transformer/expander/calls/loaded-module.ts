// A module that a call loads, as a mock's factory does. Its enums have no name as types, so they are passed as
// values, and their links are checked at run time.
import type ts from "typescript";
import type { Context } from "../context.js";
import { dottedName, memberAccess, unwrapped } from "../syntax/nodes.js";
import { branchesOf } from "./enum-of.js";

const LOADING_METHODS = /^(?:require|import)(?:Actual|Mock)$/;
const MOCKING_METHODS = /^(?:mock|doMock)$/;
/** Ends a walk round variables that are initialised by each other. */
const MAX_STEPS = 50;

/** Whether it is the first parameter of a mock's factory, which Vitest calls `importOriginal`. */
function isImportOriginal(ts: Context["ts"], declaration: ts.Node): boolean {
  if (!ts.isParameter(declaration) || declaration.parent.parameters[0] !== declaration) return false;
  const call = declaration.parent.parent;
  return ts.isCallExpression(call) && MOCKING_METHODS.test(memberAccess(ts, call.expression)?.key ?? "");
}

function loadsModule({ ts, scopes }: Context, { expression: callee }: ts.CallExpression): boolean {
  if (callee.kind === ts.SyntaxKind.ImportKeyword) return true;
  if (!ts.isIdentifier(callee)) return LOADING_METHODS.test(memberAccess(ts, callee)?.key ?? "");
  return (
    callee.text === "require" || scopes.lookup(callee.text, callee).some((node) => isImportOriginal(ts, node))
  );
}

/** What an expression, a type or a declaration takes its value from. */
function sourceOf({ ts, scopes }: Context, node: ts.Node): ts.Node | undefined {
  if (ts.isIdentifier(node)) return scopes.lookup(node.text, node)[0];
  if (ts.isBindingElement(node)) return node.parent.parent;
  if (ts.isVariableDeclaration(node)) return node.initializer ?? node.type;
  const isWrapper =
    ts.isAwaitExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node);
  return isWrapper ? node.expression : memberAccess(ts, node)?.owner;
}

function isFromLoadedModule(context: Context, value: ts.Expression): boolean {
  const { ts } = context;
  let node: ts.Node | undefined = value;
  for (let step = 0; node && step < MAX_STEPS; step++, node = sourceOf(context, node)) {
    if (ts.isCallExpression(node)) return loadsModule(context, node);
    if (ts.isImportTypeNode(node)) return node.isTypeOf;
  }
  return false;
}

/** `actual.Db`, where each branch of a code is a member of that, and `actual` is such a module. */
export function enumInLoadedModule(context: Context, code: ts.Expression): string | undefined {
  const { ts } = context;
  const [first, ...others] = branchesOf(ts, code).map((branch) => {
    const owner = memberAccess(ts, branch)?.owner;
    return owner && isFromLoadedModule(context, owner)
      ? dottedName(ts, unwrapped(ts, owner))?.join(".")
      : undefined;
  });
  return others.every((other) => other === first) ? first : undefined;
}
