// A promise or an array of results, given to a function that looks for a failure and so finds none.
import type ts from "typescript";
import { problem } from "../../expander/diagnostics/problem.js";
import type { Type } from "../compiler/checker.js";
import type { Context, Message } from "../context.js";
import type { Rule } from "../rule.js";
import { argumentsOf, bare, branchesOf, isReference } from "../syntax/expressions.js";

const NOT_A_RESULT_YET = 77105;

const notYet =
  (what: string, fix: (shown: string) => string) =>
  (taker: string): Message =>
  (shown) =>
    problem(NOT_A_RESULT_YET, `this is ${what}, which ${taker} takes for a success. ${fix(shown)}`);

const messages = {
  promise: notYet("a promise of a result", (shown) => `Write "await ${shown}".`),
  array: notYet(
    "an array of results",
    (shown) => `Write all(${shown}) for the first failure, or use partition.`,
  ),
  promises: notYet("an array of promises", (shown) => `Write all(await Promise.all(${shown})).`),
  collection: notYet(
    "a collection of results",
    () => "Spread it into an array, and give that to all or partition.",
  ),
  items:
    (taker: string): Message =>
    () =>
      problem(
        NOT_A_RESULT_YET,
        `${taker} gets promises or arrays of results here, and takes each for a success. Use "await Promise.all(...)" for promises, and all for arrays, first.`,
      ),
};

const TAKE_A_RESULT = new Set([
  "isErr",
  "isOk",
  "unwrap",
  "unwrapOr",
  "unwrapErr",
  "toWire",
  "chainErr",
  "context",
  "annotate",
  "attach",
  "orReturn",
]);
const TAKE_RESULTS = new Set(["all", "partition"]);

type Mistake = (taker: string) => Message;

const itemsOf = ({ types }: Context, type: Type): Type[] =>
  types.membersOf(type).flatMap((member) => {
    const contents = types.isFailure(member) ? undefined : types.contentsOf(member);
    return contents && contents.container !== "promise" ? contents.items : [];
  });

function mistakeIn(context: Context, type: Type): Mistake | undefined {
  const { types } = context;
  const promised = types.promisedBy(type);
  if (promised.some(types.holdsFailure)) return messages.promise;
  // With a failure of its own, it is a result whose success is an array, and testing it is the first step.
  if (types.mayFail(type)) return undefined;
  if (promised.some(types.isAnyOrUnknown) && types.membersOf(type).length === 1) return messages.promise;
  const items = itemsOf(context, type);
  if (!items.some(types.holdsFailure)) return undefined;
  if (!types.holdsFailure(type)) return messages.collection;
  return items.some((item) => types.promisedBy(item).length > 0) ? messages.promises : messages.array;
}

const hasMistakenItems = (context: Context, type: Type): boolean =>
  itemsOf(context, type).some((item) => mistakeIn(context, item));

function checkArgument(call: ts.CallExpression, value: ts.Expression, context: Context): void {
  context.ask(value, (type) => {
    const mistake = mistakeIn(context, type);
    const taker = mistake && context.ownCallee(call);
    if (!mistake || !taker) return;
    if (TAKE_A_RESULT.has(taker)) context.report(value, mistake(taker));
    if (!TAKE_RESULTS.has(taker)) return;
    if (mistake === messages.promise) context.report(value, mistake(taker));
    else if (hasMistakenItems(context, type)) context.report(value, messages.items(taker));
  });
}

/** `promises.filter(isOk)` */
function checkCallback(callback: ts.Expression, context: Context): void {
  const { types } = context;
  context.ask(callback, (type) => {
    const taker = types.ownFunctionName(type);
    if (!taker || !TAKE_A_RESULT.has(taker)) return;
    const item = types.firstParameterOf(context.contextualTypeOf(callback));
    if (item && mistakeIn(context, item)) context.report(callback, messages.items(taker));
  });
}

export const notAResultYet: Rule = {
  CallExpression(call, context) {
    const { ts } = context;
    const [first] = argumentsOf(call);
    if (!first || context.isWorkings(first)) return;
    for (const value of branchesOf(ts, first)) checkArgument(call, value, context);
    if (isReference(ts, bare(ts, first))) checkCallback(first, context);
  },
  SourceFile(_file, context) {
    const { types } = context;
    for (const { node, check } of context.orReturnOperands) {
      context.ask(node, (type) => {
        const dropsArray = check.isUnused && types.sidesOf(type).successes.some(types.holdsFailure);
        const mistake = mistakeIn(context, type) ?? (dropsArray ? messages.array : undefined);
        if (mistake) context.reportAt(check.at, mistake("orReturn"));
      });
    }
  },
};
