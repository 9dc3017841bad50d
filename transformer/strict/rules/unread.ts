// A result that is stored in a variable, and never looked at.
import type ts from "typescript";
import { problem } from "../../expander/diagnostics/problem.js";
import type { Type } from "../compiler/checker.js";
import type { Context, Message } from "../context.js";
import type { Rule } from "../rule.js";
import { branchesOf, isCall } from "../syntax/expressions.js";
import { isLoop, nextRoundAfter } from "../syntax/loops.js";
import {
  ancestorsOf,
  enclosingFunction,
  hasModifier,
  isWithin,
  listOf,
  someWithin,
  statementsOf,
} from "../syntax/nodes.js";

const UNREAD = 77101;
const FIX =
  'Test it with isErr, pass it on with orReturn, or write "void" before the call in place of storing it.';

const messages = {
  neverRead: (name) =>
    problem(UNREAD, `${name} is never read, so a failure in it would go unnoticed. ${FIX}`),
  notReadAgain: (name) =>
    problem(UNREAD, `this value of ${name} is never read, so a failure in it would go unnoticed. ${FIX}`),
  nextRound: (name) =>
    problem(UNREAD, `the next round replaces ${name} unread, so a failure in it would go unnoticed. ${FIX}`),
  skipped: () =>
    problem(
      UNREAD,
      "this pattern skips a result, so its failure would go unnoticed. Name it and test it with isErr, or write orReturn(all(...)).",
    ),
} satisfies Record<string, Message>;

/** A value that is given to a variable. */
interface Store {
  readonly name: ts.Node;
  readonly value: ts.Expression;
  readonly statement: ts.Node;
}

/** Whether other files can read it. */
function isShared({ ts, file }: Context, declaration: ts.Node): boolean {
  const statement = ancestorsOf(declaration).find(
    (node) => ts.isVariableStatement(node) || ts.isBlock(node) || ts.isParameter(node),
  );
  if (!statement || ts.isBlock(statement)) return false;
  const { ExportKeyword, DeclareKeyword } = ts.SyntaxKind;
  if (
    ts.isParameter(statement) ||
    [ExportKeyword, DeclareKeyword].some((kind) => hasModifier(statement, kind))
  )
    return true;
  const { externalModuleIndicator, commonJsModuleIndicator } = file as unknown as Record<string, unknown>;
  return statement.parent === file && !externalModuleIndicator && !commonJsModuleIndicator;
}

function hasJump({ ts }: Context, statement: ts.Node): boolean {
  const jumps = [ts.SyntaxKind.BreakStatement, ts.SyntaxKind.ContinueStatement];
  return someWithin(statement, ({ kind }) => jumps.includes(kind));
}

/** Whether a later statement of the same block always replaces the value before anything reads it. */
function isOverwritten(
  context: Context,
  store: Store,
  stores: readonly Store[],
  reads: readonly ts.Node[],
): boolean {
  if (ancestorsOf(store.statement).some(context.ts.isTryStatement)) return false;
  for (const next of statementsOf(store.statement.parent).filter(({ pos }) => pos >= store.statement.end)) {
    if (reads.some((read) => isWithin(read, next)) || hasJump(context, next)) return false;
    if (stores.some(({ statement }) => statement === next)) return true;
  }
  return false;
}

/** Whether no read comes after it, in the text or in the next round of a loop. */
function isAfterLastRead(
  { ts }: Context,
  name: ts.Node,
  { value }: Store,
  reads: readonly ts.Node[],
): boolean {
  const repeats = (node: ts.Node): boolean => isLoop(ts, node) && !isWithin(name, node.statement);
  const outermostLoop = ancestorsOf(value).findLast(repeats);
  return reads.every(({ pos }) => pos < (outermostLoop?.pos ?? value.end));
}

/** Whether the next round of a loop may replace it, with no read anywhere in that loop. */
function isOverwrittenInLoop(
  { ts }: Context,
  name: ts.Node,
  { statement }: Store,
  reads: readonly ts.Node[],
): boolean {
  const loop = nextRoundAfter(ts, statement);
  return loop !== undefined && ![name, ...reads].some((node) => isWithin(node, loop));
}

function checkRounds(context: Context, { name, value }: Store): void {
  const { ts, types } = context;
  // A lone error is kept as the last of several on purpose.
  const isOutcome = (type: Type): boolean => [type, ...types.promisedBy(type)].some(types.isResult);
  for (const branch of branchesOf(ts, value).filter((each) => isCall(ts, each)))
    context.ask(branch, (type) => isOutcome(type) && context.report(name, messages.nextRound));
}

function checkStores(
  context: Context,
  name: ts.Identifier,
  stores: readonly Store[],
  reads: readonly ts.Node[],
): void {
  const { ts, types } = context;
  const owner = enclosingFunction(ts, name);
  const isLocal = (node: ts.Node): boolean => enclosingFunction(ts, node) === owner;
  if (!reads.every(isLocal)) return;
  for (const store of stores) {
    if (isOverwrittenInLoop(context, name, store, reads)) checkRounds(context, store);
    if (!isCall(ts, store.value) || !isLocal(store.name)) continue;
    if (!isOverwritten(context, store, stores, reads) && !isAfterLastRead(context, name, store, reads))
      continue;
    context.ask(store.value, (type) => {
      // A lone error or a bare promise is often a first value, for the case that nothing replaces it.
      if (types.isResult(type)) context.report(store.name, messages.notReadAgain);
    });
  }
}

function checkVariable(declaration: ts.VariableDeclaration, context: Context): void {
  const { ts, types, variables } = context;
  const { name, initializer } = declaration;
  if (!ts.isIdentifier(name) || context.isGenerated(name) || context.isWorkings(name)) return;
  const isTypedByValue = initializer !== undefined && !declaration.type;
  const mayHold = (type: Type): boolean =>
    types.holdsFailure(type) || (!isTypedByValue && types.isAnyOrUnknown(type));
  context.ask(name, (type) => {
    if (!mayHold(type) || isShared(context, declaration)) return;
    const { reads, writes } = variables.usesOf(name);
    const stores = [
      ...(initializer ? [{ name, value: initializer, statement: declaration.parent.parent }] : []),
      ...writes
        .filter(({ parent }) => ts.isExpressionStatement(parent))
        .map(({ left, right, parent }) => ({ name: left, value: right, statement: parent })),
    ];
    if (reads.length > 0) return writes.length > 0 ? checkStores(context, name, stores, reads) : undefined;
    const isKnownError = types.mayFail(type) && !types.isResult(type);
    if (ts.isForOfStatement(declaration.parent.parent) && !isKnownError)
      return checkItem(context, name, type);
    for (const value of stores.flatMap((store) => branchesOf(ts, store.value)))
      context.ask(value, (stored) => types.holdsFailure(stored) && context.report(name, messages.neverRead));
  });
}

/** As with the compiler's own check, `_` excuses a name that a loop or a pattern needs. */
function checkItem(context: Context, name: ts.Identifier, type: Type): void {
  if (context.types.holdsFailure(type) && !name.text.startsWith("_"))
    context.report(name, messages.neverRead);
}

function checkElement(element: ts.BindingElement, context: Context): void {
  const { ts, types, variables } = context;
  const { name, parent } = element;
  if (!name || !ts.isIdentifier(name)) return;
  const siblings = listOf<ts.Node>(parent.elements) as ts.BindingElement[];
  const isLeftOutOfRest =
    ts.isObjectBindingPattern(parent) && siblings.some((other) => other !== element && other.dotDotDotToken);
  context.ask(name, (type) => {
    if (!types.holdsFailure(type) || isLeftOutOfRest || isShared(context, element)) return;
    if (variables.usesOf(name).reads.length === 0) checkItem(context, name, type);
  });
}

/** `const [, user] = await Promise.all([save(), load()])` */
function checkSkipped(pattern: ts.ArrayBindingPattern, context: Context): void {
  const { ts, types } = context;
  const value = ts.isVariableDeclaration(pattern.parent) && pattern.parent.initializer;
  if (!value || !isCall(ts, value)) return;
  const elements = listOf(pattern.elements) as Partial<ts.BindingElement>[];
  const isTaken = (index: number): boolean =>
    elements[index]?.name !== undefined || elements.slice(0, index).some((element) => element.dotDotDotToken);
  context.ask(value, (type) => {
    const contents = types.contentsOf(type);
    if (contents?.container !== "tuple") return;
    const skipsResult = contents.items.some((item, index) => types.isResult(item) && !isTaken(index));
    if (skipsResult) context.report(pattern, messages.skipped);
  });
}

export const unreadResults: Rule = {
  VariableDeclaration: checkVariable,
  BindingElement: checkElement,
  ArrayBindingPattern: checkSkipped,
};
