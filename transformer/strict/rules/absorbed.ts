// A failure that flows into a type which does not name it, after which nothing shows that it is there.
import type ts from "typescript";
import { problem } from "../../expander/diagnostics/problem.js";
import type { Type } from "../compiler/checker.js";
import type { Flow } from "../flow.js";
import type { Context, Message } from "../context.js";
import type { Rule } from "../rule.js";
import {
  argumentsOf,
  bare,
  calledName,
  hasOperator,
  isByProduct,
  isCall,
  isReference,
} from "../syntax/expressions.js";
import { isFunctionLiteral } from "../syntax/nodes.js";
import { isThrownAlready } from "../thrown-already.js";

export const ABSORBED = 77104;

const messages = {
  value:
    (target: string): Message =>
    (shown) =>
      problem(
        ABSORBED,
        `a failure here would pass as ${target}, which does not name it. Test it with isErr first, write orReturn(${shown}), or add the failure to that type.`,
      ),
  inside:
    (target: string): Message =>
    () =>
      problem(
        ABSORBED,
        `a failure in this would pass as ${target}, which does not name it. Take it out first with isErr, all or orReturn, or add it to that type.`,
      ),
  returned:
    (target: string): Message =>
    () =>
      problem(
        ABSORBED,
        `a failure would be returned as ${target}, which does not name it. Declare the return type as a Result, or handle the failure here with isErr or unwrapOr.`,
      ),
  callback: (): ReturnType<Message> =>
    problem(
      ABSORBED,
      'nothing reads what this callback returns, so a failure would go unnoticed. Use a loop with orReturn, or all(items.map(...)); or test it with isErr in the callback, or write "void" before the call.',
    ),
  generator: (): ReturnType<Message> =>
    problem(
      ABSORBED,
      "a failure would end this generator unseen, as its type names none. Yield the failure as an item after testing with isErr, or declare Generator<T, Result<void, MyError>>.",
    ),
};

/** Whether the context of a callback has no use for what it returns. */
function isIgnored({ ts, types }: Context, owner: ts.FunctionLikeDeclaration, target: Type): boolean {
  if (owner.type || ts.isFunctionDeclaration(owner)) return false;
  const isVoid = (type: Type): boolean => types.has(type, "Void");
  return types.membersOf(target).every((member) => isVoid(member) || types.promisedBy(member).some(isVoid));
}

/** The compiler has its own error for a callback that does not fit. */
function fitsItsContext(context: Context, owner: ts.FunctionLikeDeclaration): boolean {
  if (!isFunctionLiteral(context.ts, owner)) return true;
  const [type, wanted] = [context.typeAt(owner), context.contextualTypeOf(owner)];
  return !type || !wanted || context.types.checker.common.isTypeAssignableTo(type, wanted);
}

/** `Result<any, C>` is `any` too, so only the text tells it from the default. */
const hidesEnding = (
  context: Context,
  owner: ts.FunctionLikeDeclaration,
  target: Type | undefined,
): boolean =>
  owner.type !== undefined &&
  (!target || context.types.isAnyOrUnknown(target)) &&
  !/,[^]*Result\b/.test(owner.type.getText(context.file));

function checkReturn(flow: Flow, owner: ts.FunctionLikeDeclaration, context: Context): void {
  const { ts, types } = context;
  const { type, declaredTarget } = flow;
  if (owner.asteriskToken && types.mayFail(type) && hidesEnding(context, owner, declaredTarget))
    return flow.report(messages.generator);
  if (declaredTarget && isIgnored(context, owner, declaredTarget)) {
    const isLost = types.holdsFailure(type) && !isByProduct(ts, flow.value) && fitsItsContext(context, owner);
    if (isLost && !isThrownAlready(context, flow.value) && context.isFirstFaultIn(owner))
      flow.report(messages.callback);
    return;
  }
  checkValue(flow, context, true);
}

/** A failure that is made on the spot is an outcome. One that is passed or already stored may be there to be shown. */
function isMadeHere({ ts }: Context, { whole, value }: Flow): boolean {
  const isPassed =
    ts.isCallExpression(whole.parent) ||
    ts.isNewExpression(whole.parent) ||
    ts.isPropertyAssignment(whole.parent);
  return isCall(ts, value) && (!isPassed || bare(ts, whole) !== value);
}

function checkValue(flow: Flow, context: Context, isOutcome: boolean): void {
  const { ts, types, session } = context;
  const { value, type, target } = flow;
  if (!target) return;
  const hasOwnReturns = isFunctionLiteral(ts, value) && !value.type && !value.asteriskToken;
  const absorbing = hasOwnReturns
    ? session.absorption.ofParameters(type, target)
    : session.absorption.of(type, target, isOutcome);
  if (!absorbing || !flow.isAllowed || session.throwing.isValue(value)) return;
  const name = types.nameOf(absorbing);
  if (!types.mayFail(type))
    return flow.report(types.has(absorbing, "Void") ? messages.callback : messages.inside(name));
  flow.report(flow.returnedFrom ? messages.returned(name) : messages.value(name));
}

/** A cast of what is stored follows a test that the compiler could not follow, unless it is the result itself. */
function isTrustedCast({ ts, types }: Context, { isCast, value, type }: Flow): boolean {
  return isCast && !types.isResult(type) && (isReference(ts, value) || types.mayFail(type));
}

/** The rule for conditions faults a result on the left of `??` or `||`. */
function isTested({ ts, types }: Context, { value, type }: Flow): boolean {
  const { parent } = value;
  const isLeft = ts.isBinaryExpression(parent) && parent.left === value;
  return (
    isLeft &&
    hasOperator(ts, parent, ["QuestionQuestionToken", "BarBarToken"]) &&
    types.isResultWithTruthySuccess(type)
  );
}

/** The DOM's timers take any `Function`, and read nothing that it returns. */
function checkTimer(call: ts.CallExpression, context: Context): void {
  const { ts, types } = context;
  const name = calledName(ts, call);
  const [work] = name === "setTimeout" || name === "setInterval" ? argumentsOf(call) : [];
  if (!work || (ts.isArrowFunction(work) && !ts.isBlock(work.body) && isByProduct(ts, work.body))) return;
  context.ask(work, (type) => {
    const returned = types.returnTypeOf(types.signaturesOf(type)[0]);
    const wanted = returned && types.holdsFailure(returned) && context.contextualTypeOf(work);
    const takesAnyFunction =
      wanted && !types.isAnyOrUnknown(wanted) && types.signaturesOf(wanted).length === 0;
    if (takesAnyFunction && !context.session.throwing.isValue(work)) context.report(work, messages.callback);
  });
}

function checkFlow(flow: Flow, context: Context): void {
  const { types } = context;
  if (!types.membersOf(flow.type).some(types.isObject)) return;
  if (isTrustedCast(context, flow) || isTested(context, flow)) return;
  const owner = flow.returnedFrom;
  if (owner) checkReturn(flow, owner, context);
  else checkValue(flow, context, isMadeHere(context, flow));
}

export const absorbedFailures: Rule = { flow: checkFlow, CallExpression: checkTimer };
