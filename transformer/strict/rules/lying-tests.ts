// A test that compiles, and whose answer is not the one that it seems to give.
import type ts from "typescript";
import { problem } from "../../expander/diagnostics/problem.js";
import { originOf } from "../codes.js";
import type { Type } from "../compiler/checker.js";
import type { Context, Message } from "../context.js";
import type { Rule } from "../rule.js";
import {
  EQUALITIES,
  argumentsOf,
  bare,
  calledName,
  hasOperator,
  isPrimitive,
} from "../syntax/expressions.js";
import { textOfName } from "../syntax/nodes.js";

const LYING_TEST = 77117;

const messages = {
  instance: (shown: string) =>
    problem(
      LYING_TEST,
      `a packed error is no Error, so this test takes it for a success. Write isErr(${shown}).`,
    ),
  identity: () =>
    problem(
      LYING_TEST,
      "errors with the same codes need not be the same object, as when one has data. Write error.equals(other), or causedBy(error, code).",
    ),
  code: (shown: string) =>
    problem(
      LYING_TEST,
      `this code may be 0, which counts as false. Test the error itself with isErr, or write ${shown} !== undefined.`,
    ),
  record:
    (taker: string): Message =>
    (shown) =>
      problem(
        LYING_TEST,
        `this is a record of results, which ${taker} takes for a success. Write all(${shown}) for the first failure.`,
      ),
  wire:
    (taker: string): Message =>
    (shown) =>
      problem(
        LYING_TEST,
        `this is what toWire made, which ${taker} takes for a success. Open it first with fromWire(${shown}, ...).`,
      ),
};

const LOOK_FOR_A_FAILURE = new Set<string | undefined>(["isErr", "isOk", "unwrap", "unwrapOr", "unwrapErr"]);

function checkInstance(test: ts.BinaryExpression, context: Context): void {
  const { ts, types } = context;
  if (textOfName(ts, test.right) !== "Error") return;
  const value = bare(ts, test.left);
  context.ask(value, (type) => {
    if (!types.isResult(type) || !types.mayBeNoError(type)) return;
    // With a native error among its types, the test may be for that, and `isErr` for the rest.
    const hasNativeError = types
      .membersOf(type)
      .some((each) => types.isError(each) && !types.isFailure(each));
    if (!hasNativeError || !context.isTested(value)) context.report(test, messages.instance, value);
  });
}

/** Two results may be compared to see whether anything changed. Reports have no `equals`, and only an identity. */
function checkIdentity(test: ts.BinaryExpression, context: Context): void {
  const { ts, types } = context;
  if (isPrimitive(ts, test.left) || isPrimitive(ts, test.right)) return;
  context.ask(test.left, (left) => {
    if (!types.mayBePacked(left)) return;
    context.ask(test.right, (right) => {
      const areResults = [left, right].every(types.isResultWithValue);
      if (types.mayBePacked(right) && !areResults) context.report(test, messages.identity);
    });
  });
}

/** `switch` and `includes` compare as `===` does. */
function checkLookUp(value: ts.Expression | undefined, context: Context): void {
  const { ts, types } = context;
  if (!value || isPrimitive(ts, value)) return;
  context.reportIf(value, (type) => types.mayBePacked(type) && !types.isResult(type), messages.identity);
}

function checkCode(value: ts.Expression, context: Context): void {
  const { ts, types } = context;
  const mayBeZero = (member: Type): boolean => types.has(member, "Number") || member.value === 0;
  if (!context.mentions("code")) return;
  context.ask(value, (type) => {
    if (!types.membersOf(type).some(mayBeZero)) return;
    const origin = originOf(context, value);
    if (origin)
      return context.ask(
        origin.error,
        (error) => types.mayFail(error) && context.report(value, messages.code),
      );
    const source = context.variables.valueOf(value);
    if (ts.isCallExpression(source) && calledName(ts, source) === "codeOfCategory")
      context.report(value, messages.code);
  });
}

function mistakeIn({ types, session }: Context, type: Type): ((taker: string) => Message) | undefined {
  if (types.mayFail(type)) return undefined;
  const records = types
    .writtenMembersOf(type)
    .filter((member) => types.isObject(member) && !types.contentsOf(member));
  if (records.some((record) => types.hasKey(record, "ok") && types.isOwnType(record))) return messages.wire;
  const hasResult = records.some((record) => session.payloads.valuesOf(record).some(types.isResult));
  return hasResult ? messages.record : undefined;
}

function checkOperand(call: ts.CallExpression, context: Context): void {
  const [first] = argumentsOf(call);
  if (!first || isPrimitive(context.ts, first) || context.isWorkings(first)) return;
  context.ask(call.expression, (callee) => {
    const taker = context.types.ownFunctionName(callee);
    if (!taker || !LOOK_FOR_A_FAILURE.has(taker)) return;
    context.ask(first, (type) => {
      const mistake = mistakeIn(context, type);
      if (mistake) context.report(first, mistake(taker));
    });
  });
}

export const lyingTests: Rule = {
  condition: checkCode,
  BinaryExpression(test, context) {
    if (hasOperator(context.ts, test, ["InstanceOfKeyword"])) checkInstance(test, context);
    else if (hasOperator(context.ts, test, EQUALITIES)) checkIdentity(test, context);
  },
  SwitchStatement: ({ expression }, context) => checkLookUp(expression, context),
  CallExpression(call, context) {
    if (calledName(context.ts, call) === "includes") checkLookUp(argumentsOf(call)[0], context);
    if (LOOK_FOR_A_FAILURE.has(context.calledName(call))) checkOperand(call, context);
  },
  SourceFile(_file, context) {
    for (const { node, check } of context.orReturnOperands) {
      context.ask(node, (type) => {
        const mistake = mistakeIn(context, type);
        if (mistake) context.reportAt(check.at, mistake("orReturn"));
      });
    }
  },
};
