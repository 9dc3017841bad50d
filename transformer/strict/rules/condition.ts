// A result where a truth value is wanted. A failure is an object, so it counts as true.
import type ts from "typescript";
import { problem } from "../../expander/diagnostics/problem.js";
import type { Type } from "../compiler/checker.js";
import type { Context, Message } from "../context.js";
import type { Rule } from "../rule.js";
import { isDefaulting, predicateOf } from "../syntax/conditions.js";
import { branchesOf } from "../syntax/expressions.js";
import { textOfName } from "../syntax/nodes.js";

const CONDITION = 77102;

const messages = {
  tested: (shown) =>
    problem(
      CONDITION,
      `this is a result, and a failure counts as true. Test it with isErr(${shown}), or take its success with orReturn(${shown}) or unwrapOr(${shown}, fallback).`,
    ),
  promise: (shown) =>
    problem(
      CONDITION,
      `this is a promise of a result, and always counts as true. Write isErr(await ${shown}) or orReturn(await ${shown}).`,
    ),
  defaulted: (shown) =>
    problem(
      CONDITION,
      `this is a result, and "??" does not replace a failure. Write unwrapOr(${shown}, fallback) to replace it, or orReturn(${shown}) to pass it on.`,
    ),
  predicate: () =>
    problem(
      CONDITION,
      "this callback returns a result, and a failure counts as true. Return unwrapOr(result, false) or isOk(result), or collect the answers first with orReturn(all(items.map(...))).",
    ),
  boolean: () =>
    problem(
      CONDITION,
      "these items are results, and Boolean counts a failure as true. Use isOk, or split them with partition.",
    ),
} satisfies Record<string, Message>;

/** One that may be absent is tested for that. */
function isPromisedResult({ types }: Context, type: Type): boolean {
  return types.promisedBy(type).some(types.mayFail) && !types.membersOf(type).some(types.isNullish);
}

function checkCondition(value: ts.Expression, context: Context): void {
  context.ask(value, (type) => {
    if (context.types.isResultWithTruthySuccess(type)) context.report(value, messages.tested);
    else if (isPromisedResult(context, type)) context.report(value, messages.promise);
  });
}

/** `cache.get(id) ?? load(id)` fills a gap with another result, and takes no failure for a success. */
function checkDefault({ left, right }: ts.BinaryExpression, context: Context): void {
  const { ts, types } = context;
  const { options, isStrictByDefault } = context.session.program;
  const hasNullChecks = options.strictNullChecks ?? options.strict ?? isStrictByDefault;
  for (const value of branchesOf(ts, left)) {
    context.ask(value, (type) => {
      if (!types.isResultWithTruthySuccess(type)) return;
      const mayBeAbsent = types.membersOf(type).some(types.isNullish) || !hasNullChecks;
      context.ask(right, (fallback) => {
        if (!mayBeAbsent || !types.mayFail(fallback)) context.report(value, messages.defaulted);
      });
    });
  }
}

function checkPredicate(predicate: ts.Expression, context: Context): void {
  const { ts, types } = context;
  if (textOfName(ts, predicate) === "Boolean") {
    const item = types.firstParameterOf(context.contextualTypeOf(predicate));
    if (item && types.isResultWithTruthySuccess(item)) context.report(predicate, messages.boolean);
    return;
  }
  context.ask(predicate, (type) => {
    const answer = types.returnTypeOf(types.signaturesOf(type)[0]);
    if (!answer || !(types.isResultWithTruthySuccess(answer) || isPromisedResult(context, answer))) return;
    // A repository's own `find` may well take a callback that returns a result, and then its type says so.
    const wanted = context.contextualTypeOf(predicate);
    const wantedAnswer = wanted && types.returnTypeOf(types.signaturesOf(wanted)[0]);
    if (!wantedAnswer || !types.isAnyOrUnknown(wantedAnswer)) return;
    if (!context.session.throwing.isValue(predicate)) context.report(predicate, messages.predicate);
  });
}

export const resultAsCondition: Rule = {
  condition: checkCondition,
  BinaryExpression(node, context) {
    if (isDefaulting(context.ts, node)) checkDefault(node, context);
  },
  CallExpression(call, context) {
    const predicate = predicateOf(context.ts, call);
    if (predicate) checkPredicate(predicate, context);
  },
};
