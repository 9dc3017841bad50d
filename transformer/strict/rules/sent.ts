// A result or a failure that leaves the program as plain data.
import type ts from "typescript";
import { problem } from "../../expander/diagnostics/problem.js";
import { isCallOf, mayBeCallOf, type Call } from "../callees.js";
import type { Type } from "../compiler/checker.js";
import type { Context, Message } from "../context.js";
import { COPIES, RESPONSES, SERIALIZERS } from "../libraries.js";
import type { Rule } from "../rule.js";
import { argumentsOf, isCall, isPrimitive, memberOf } from "../syntax/expressions.js";
import { leavesOf } from "../syntax/flows.js";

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
type Destination = (typeof DESTINATIONS)[number];

/** A stored `error | undefined` is an error that may be absent, and no outcome. */
function isOutcome({ ts, types }: Context, value: ts.Expression, type: Type): boolean {
  if (types.isResultWithValue(type)) return true;
  return (
    types.isResult(type) &&
    (isCall(ts, value) || types.membersOf(type).some((each) => types.has(each, "Void")))
  );
}

function checkValue(context: Context, call: Call, value: ts.Expression, destination: Destination): void {
  const { types, session } = context;
  context.ask(value, (type) => {
    const failing = session.payloads.failingIn(type);
    if (failing.length === 0 || !isCallOf(context, call, destination.functions)) return;
    const hasResult = failing.some((part) => isOutcome(context, value, part));
    const ofResult = types.mayFail(type) ? messages.result : messages.inside;
    const message = hasResult ? ofResult : destination.ofFailure;
    if (message) context.report(value, message);
  });
}

/** What a value is made from, where that keeps all of it: `JSON.stringify(error)` and `error.toJSON()`. */
function originalsOf(context: Context, value: ts.Expression): ts.Expression[] {
  const { ts } = context;
  if (!ts.isCallExpression(value)) return [value];
  const method = memberOf(ts, value.expression);
  if (method?.name === "toJSON") return [method.owner];
  const [data] = mayBeCallOf(context, value, SERIALIZERS) ? argumentsOf(value) : [];
  return data ? leavesOf(ts, data).flatMap((leaf) => originalsOf(context, leaf)) : [value];
}

function checkCall(call: Call, context: Context): void {
  const { ts } = context;
  for (const destination of DESTINATIONS) {
    if (!mayBeCallOf(context, call, destination.functions)) continue;
    const leaves = argumentsOf(call).flatMap((argument) => leavesOf(ts, argument));
    const isForClient = destination.functions === RESPONSES;
    for (const value of isForClient ? leaves.flatMap((leaf) => originalsOf(context, leaf)) : leaves)
      if (!isPrimitive(ts, value)) checkValue(context, call, value, destination);
  }
}

export const sentResults: Rule = { CallExpression: checkCall, NewExpression: checkCall };
