// A result or a failure that leaves the program as plain data.
import type ts from "typescript";
import { problem } from "../../expander/diagnostics/problem.js";
import { isCallOf, mayBeCallOf, type Call } from "../callees.js";
import type { Type } from "../compiler/checker.js";
import type { Context, Message } from "../context.js";
import { COPIES, RESPONSES, SERIALIZERS, TAKE_A_BODY } from "../libraries.js";
import type { Rule } from "../rule.js";
import { argumentsOf, isCall, isPlainAssignment, isPrimitive, memberOf } from "../syntax/expressions.js";
import { packageOf } from "../syntax/file-names.js";
import { leavesOf } from "../syntax/flows.js";
import { isThrownAlready } from "../thrown-already.js";

export const SENT_AS_SUCCESS = 77113;
const SENT_WHOLE = 77114;

const messages = {
  result: (shown) =>
    problem(
      SENT_AS_SUCCESS,
      `this is a result, and a failure would go out as if it were the value. Write orReturn(${shown}), test it with isErr, or send toWire(${shown}).`,
    ),
  inside: () =>
    problem(
      SENT_AS_SUCCESS,
      "this holds a result, and a failure would go out as if it were a value. Take it out first with await, all or orReturn, or put each result through toWire.",
    ),
  insideWire: () =>
    problem(
      SENT_AS_SUCCESS,
      "this success may hold a failure, which toWire refuses with a throw. Take it out first with all or orReturn, or put each result through toWire.",
    ),
  copied: (shown) =>
    problem(
      SENT_AS_SUCCESS,
      `a copy of a failure is plain data, for which isErr is false. Send toWire(${shown}), and open it with fromWire.`,
    ),
  whole: () =>
    problem(
      SENT_WHOLE,
      "this sends all of a failure to a client, with its causes and any exception or secret in them. Send toWire(error), or its codeName and codeText.",
    ),
} satisfies Record<string, Message>;

/** Where a value goes, and what is wrong with a known failure there. */
const DESTINATIONS = [
  { functions: RESPONSES, ofFailure: messages.whole },
  { functions: COPIES, ofFailure: messages.copied },
  { functions: SERIALIZERS, ofFailure: undefined },
];

/** A stored `error | undefined` is an error that may be absent, and no outcome. */
function isOutcome({ ts, types }: Context, value: ts.Expression, type: Type): boolean {
  if (types.isResultWithValue(type)) return true;
  return (
    types.isResult(type) &&
    (isCall(ts, value) || types.membersOf(type).some((each) => types.has(each, "Void")))
  );
}

function checkValue(
  context: Context,
  value: ts.Expression,
  ofFailure: Message | undefined,
  isSent: () => boolean,
): void {
  const { ts, types, session } = context;
  if (isPrimitive(ts, value)) return;
  context.ask(value, (type) => {
    const failing = session.payloads.failingIn(type);
    if (failing.length === 0 || !isSent() || (types.mayFail(type) && isThrownAlready(context, value))) return;
    const hasResult = failing.some((part) => isOutcome(context, value, part));
    const ofResult = types.mayFail(type) ? messages.result : messages.inside;
    const message = hasResult ? ofResult : ofFailure;
    if (message) context.report(value, message);
  });
}

/** What a value is made from, where that keeps all of it: `JSON.stringify(error)` and `error.toJSON()`. */
function originalsOf(context: Context, value: ts.Expression): ts.Expression[] {
  const { ts, variables } = context;
  const made = context.mentions("JSON") ? variables.valueOf(value) : value;
  if (!ts.isCallExpression(made)) return [value];
  const method = memberOf(ts, made.expression);
  if (method?.name === "toJSON") return [method.owner];
  const [data] = mayBeCallOf(context, made, SERIALIZERS) ? argumentsOf(made) : [];
  return data ? leavesOf(ts, data) : [value];
}

function checkWire(call: ts.CallExpression, context: Context): void {
  const { types, session } = context;
  const [result] = argumentsOf(call);
  const hidesFailure = (type: Type): boolean =>
    types.sidesOf(type).successes.some((success) => session.payloads.failingIn(success).length > 0);
  if (result)
    context.reportIf(
      result,
      (type) => hidesFailure(type) && context.ownCallee(call) === "toWire",
      messages.insideWire,
    );
}

function checkCall(call: Call, context: Context): void {
  if (context.ts.isCallExpression(call) && context.calledName(call) === "toWire") checkWire(call, context);
  for (const { functions, ofFailure } of DESTINATIONS) {
    if (!mayBeCallOf(context, call, functions)) continue;
    const leaves = argumentsOf(call).flatMap((argument) => leavesOf(context.ts, argument));
    const values = functions === RESPONSES ? leaves.flatMap((leaf) => originalsOf(context, leaf)) : leaves;
    for (const value of values)
      checkValue(context, value, ofFailure, () => isCallOf(context, call, functions));
  }
}

/** `ctx.body = user` */
function checkBody(node: ts.BinaryExpression, context: Context): void {
  const { ts, types } = context;
  if (!isPlainAssignment(ts, node) || memberOf(ts, node.left)?.name !== "body") return;
  const isSent = (): boolean => {
    const [body] = types.checker.symbolsAt([node.left]);
    return TAKE_A_BODY.includes(packageOf((body && types.checker.pathOf(body)) ?? "") ?? "");
  };
  for (const value of leavesOf(ts, node.right)) checkValue(context, value, messages.whole, isSent);
}

export const sentResults: Rule = {
  CallExpression: checkCall,
  NewExpression: checkCall,
  BinaryExpression: checkBody,
};
