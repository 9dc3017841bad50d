// `if (authorize(user))` reads as a test for success. On a `Result<void, C>` it is true for a failure alone.
import type ts from "typescript";
import { problem } from "../../expander/diagnostics/problem.js";
import { ERRCHAIN, declarerOfCall } from "../callees.js";
import type { Type } from "../compiler/checker.js";
import type { Context, Message } from "../context.js";
import { STANDARD } from "../libraries.js";
import type { Rule } from "../rule.js";
import { chainAround, isCondition, predicateOf } from "../syntax/conditions.js";
import { bare, calledName, hasOperator, memberOf, withoutAwait } from "../syntax/expressions.js";
import { returnedBy } from "../syntax/flows.js";
import { isFunctionLiteral, textOfName } from "../syntax/nodes.js";

const CALL_AS_SUCCESS = 77116;

const messages = {
  call: (shown) =>
    problem(
      CALL_AS_SUCCESS,
      `this reads as a test for success, and is true only for a failure. Write isOk(${shown}) or isErr(${shown}).`,
    ),
  predicate: () =>
    problem(
      CALL_AS_SUCCESS,
      "this callback reads as a test for success, and is true only for a failure. Return isOk(result) or isErr(result).",
    ),
} satisfies Record<string, Message>;

/** `if (firstError())` reads as what it does. */
const NAMES_A_FAILURE =
  /(?:^(?:err|fail|fault|problem|cause)|Err|Fail|Fault|Problem|Cause)(?:or|ure|ed)?s?(?![a-z])/;

const isTrueForFailureAlone = ({ types }: Context, type: Type): boolean =>
  types.isResult(type) && !types.isResultWithTruthySuccess(type);

const hasVoid = ({ types }: Context, type: Type): boolean =>
  types.membersOf(type).some((member) => types.has(member, "Void"));

/** `errors.get(id)` and `error.tryInto(Db)` look for an error, and do no work that could fail. */
function isLookUp(context: Context, call: ts.CallExpression, type: Type): boolean {
  if (hasVoid(context, type)) return false;
  if (NAMES_A_FAILURE.test(calledName(context.ts, call) ?? "")) return true;
  return [STANDARD, ERRCHAIN].includes(declarerOfCall(context, call));
}

function checkCall(context: Context, value: ts.Expression, isWrong: () => boolean = () => true): void {
  const call = withoutAwait(context.ts, value);
  if (!context.ts.isCallExpression(call)) return;
  context.reportIf(
    value,
    (type) => isTrueForFailureAlone(context, type) && !isLookUp(context, call, type) && isWrong(),
    messages.call,
  );
}

/** `save() || notify()`, as a value, is the first failure of the two. */
function picksFirstFailure(context: Context, value: ts.Expression): boolean {
  const { ts, types } = context;
  const whole = chainAround(ts, value);
  const chain = bare(ts, whole);
  if (isCondition(ts, whole) || !ts.isBinaryExpression(chain) || !hasOperator(ts, chain, ["BarBarToken"]))
    return false;
  const last = context.typeAt(chain.right);
  return last !== undefined && types.mayFail(last);
}

function checkPredicate(call: ts.CallExpression, context: Context): void {
  const { ts, types } = context;
  const predicate = predicateOf(ts, call);
  if (!predicate) return;
  const isStandard = (): boolean => declarerOfCall(context, call) === STANDARD;
  if (isFunctionLiteral(ts, predicate))
    return returnedBy(ts, predicate).forEach((answer) => checkCall(context, answer, isStandard));
  const name = memberOf(ts, predicate)?.name ?? textOfName(ts, predicate) ?? "";
  context.ask(predicate, (type) => {
    const answer = types.returnTypeOf(types.signaturesOf(type)[0]);
    if (!answer || !isTrueForFailureAlone(context, answer) || NAMES_A_FAILURE.test(name)) return;
    if (isStandard()) context.report(predicate, messages.predicate);
  });
}

export const callAsSuccess: Rule = {
  condition: (value, context) => checkCall(context, value, () => !picksFirstFailure(context, value)),
  CallExpression: checkPredicate,
};
