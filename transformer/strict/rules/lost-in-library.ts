// A callback that returns a failure to a library which learns of one only by a throw.
import type ts from "typescript";
import { problem } from "../../expander/diagnostics/problem.js";
import { roleOf } from "../callback-takers.js";
import { ERRCHAIN, declarerOf, type Call } from "../callees.js";
import type { Signature, Type } from "../compiler/checker.js";
import type { Context, Message } from "../context.js";
import type { Flow } from "../flow.js";
import { PROJECT, QUERY_OPTIONS, STANDARD } from "../libraries.js";
import type { Rule } from "../rule.js";
import { calledName, isByProduct } from "../syntax/expressions.js";
import { callTaking, isUnused, outermost } from "../syntax/flows.js";
import { isFunctionLiteral, someWithin, textOfName } from "../syntax/nodes.js";
import { stepBefore } from "../syntax/rollbacks.js";
import { isThrownAlready } from "../thrown-already.js";

const LOST = 77110;
const TAKEN_AS_DONE = 77111;

const takenAsDone =
  (consequence: string, more = ""): Message =>
  (shown) =>
    problem(
      TAKEN_AS_DONE,
      `this callback may return a failure, and ${consequence}. Write throwing(${shown})${more}.`,
    );
const GET_IT_BACK = ", and catching(...) around the call to get the failure back";

const messages = {
  lost:
    (library: string): Message =>
    (shown) =>
      problem(
        LOST,
        `this callback may return a failure, which ${library} takes for a success. Write throwing(${shown}), or handle the failure in the callback with isErr.`,
      ),
  committed: takenAsDone("the transaction commits unless it throws", GET_IT_BACK),
  notRetried: takenAsDone("it is tried again only if it throws", GET_IT_BACK),
  cached: takenAsDone("the query succeeds unless it throws"),
};

type Callback = ts.Expression | ts.MethodDeclaration;

/** Of the standard library, only the browser's listeners ignore what a callback returns. */
const BROWSER = /\/lib\.(?:dom|webworker)\.d\.ts$/;

function wantedSignatures(context: Context, callback: Callback): readonly Signature[] {
  const { ts, types } = context;
  if (!ts.isMethodDeclaration(callback)) {
    const wanted = context.contextualTypeOf(callback);
    return wanted ? types.signaturesOf(wanted) : [];
  }
  const options = context.contextualTypeOf(callback.parent as ts.ObjectLiteralExpression);
  const key = textOfName(ts, callback.name) ?? "";
  return (options ? types.membersOf(options) : [])
    .flatMap((member) => types.typeOf(types.propertyOf(member, key)) ?? [])
    .flatMap(types.signaturesOf);
}

function optionNameOf({ ts }: Context, callback: Callback): string | undefined {
  if (ts.isMethodDeclaration(callback)) return textOfName(ts, callback.name);
  const { parent } = outermost(ts, callback);
  const isOption = ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent);
  return isOption ? textOfName(ts, parent.name) : undefined;
}

/** Where the options' type is inferred from them, the callback's own signature is all that is wanted. */
function isOwnOption(context: Context, callback: Callback, wanted: Signature | undefined): boolean {
  const type = context.typeAt(callback);
  const isInferred = !wanted || (type !== undefined && context.types.signaturesOf(type).includes(wanted));
  return !isInferred && declarerOf(context, wanted) === PROJECT;
}

/** One that throws some failures and returns the others has chosen which to retry. */
const throwsSome = ({ ts }: Context, callback: Callback): boolean =>
  someWithin(
    callback,
    (node) =>
      ts.isCallExpression(node) && ts.isThrowStatement(node.parent) && calledName(ts, node) === "toError",
  );

const isOpen = ({ types }: Context, type: Type | undefined): boolean =>
  type !== undefined && [type, ...types.promisedBy(type)].some(types.isAnyOrUnknown);

/** Whether the call, or the function that it makes, may give what the callback returned. */
function handsItBack(context: Context, call: Call): boolean {
  const { ts, types } = context;
  const type = context.typeAt(call);
  if (!type || types.holdsFailure(type) || types.failuresOfCalling(type).length > 0) return true;
  if (isUnused(ts, call)) return false;
  // As `flow` of lodash does. Middleware returns `unknown`, and an application that is callable has methods.
  const made =
    types.propertiesOf(type).size === 0 ? types.returnTypeOf(types.signaturesOf(type)[0]) : undefined;
  return isOpen(context, type) || (made !== undefined && types.has(made, "Any"));
}

/** The library that declares the callback's return as `any` or `unknown`. */
function libraryThatIgnores(context: Context, wanted: readonly Signature[]): string | undefined {
  const { types } = context;
  const returns = wanted.flatMap((signature) => types.returnTypeOf(signature) ?? []);
  if (returns.some(types.holdsFailure)) return undefined;
  const open = wanted.find((signature) => isOpen(context, types.returnTypeOf(signature)));
  const declarer = declarerOf(context, open);
  if (!open || declarer === PROJECT || declarer === ERRCHAIN) return undefined;
  if (declarer !== STANDARD) return declarer;
  return BROWSER.test(types.checker.pathOfSignature(open) ?? "") ? "the browser" : undefined;
}

function mistakeOf(context: Context, callback: Callback, isRolledBack: boolean): Message | undefined {
  const { ts } = context;
  const call = ts.isMethodDeclaration(callback) ? undefined : callTaking(ts, callback);
  const unlessChosen = (message: Message): Message | undefined =>
    throwsSome(context, callback) ? undefined : message;
  const role = call && roleOf(context, call, callback);
  if (role === "passesOn") return undefined;
  if (role === "transaction") return isRolledBack ? undefined : messages.committed;
  if (role) return unlessChosen(role === "retry" ? messages.notRetried : messages.cached);
  const wanted = wantedSignatures(context, callback);
  if (QUERY_OPTIONS.includes(optionNameOf(context, callback) ?? ""))
    return isOwnOption(context, callback, wanted[0]) ? undefined : unlessChosen(messages.cached);
  const library = libraryThatIgnores(context, wanted);
  return library && !(call && handsItBack(context, call)) ? messages.lost(library) : undefined;
}

/** A function that is written in place shows itself by a `return` of a failure, which costs no further query. */
function checkReturn({ whole, value }: Flow, owner: ts.FunctionLikeDeclaration, context: Context): void {
  const { ts } = context;
  const isMethod = ts.isMethodDeclaration(owner) && ts.isObjectLiteralExpression(owner.parent);
  if (!(isMethod || isFunctionLiteral(ts, owner)) || owner.asteriskToken || isByProduct(ts, value)) return;
  const callback = owner as Callback;
  const isRolledBack = stepBefore(ts, whole, owner, "rollback") !== undefined;
  const mistake = mistakeOf(context, callback, isRolledBack);
  if (!mistake || isThrownAlready(context, value)) return;
  if (isMethod) context.report(owner.name, () => mistake("..."));
  else context.report(owner, mistake);
}

function checkFlow(flow: Flow, context: Context): void {
  const { ts, types, session } = context;
  const { value, type } = flow;
  if (types.failuresOf(type).length > 0) {
    const owner = flow.returnedFrom;
    return owner && checkReturn(flow, owner, context);
  }
  if (isFunctionLiteral(ts, value) || types.failuresOfCalling(type).length === 0) return;
  const mistake = mistakeOf(context, value, false);
  if (mistake && !session.throwing.isValue(value)) context.report(value, mistake);
}

export const lostInLibrary: Rule = { flow: checkFlow };
