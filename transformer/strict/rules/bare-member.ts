// A member of a category where a result is wanted. It is a number, so it passes as a success.
import { problem } from "../../expander/diagnostics/problem.js";
import type { Type } from "../compiler/checker.js";
import type { Context, Message } from "../context.js";
import type { Flow } from "../flow.js";
import type { Rule } from "../rule.js";
import { argumentsOf, memberOf } from "../syntax/expressions.js";

const bareMember =
  (fix: (shown: string) => string): Message =>
  (shown) =>
    problem(
      77107,
      `this is a bare code, so it passes as a successful number and isErr is false for it. ${fix(shown)}`,
    );

const messages = {
  member: bareMember((shown) => `Write fail(${shown}).`),
  promised: bareMember(() => "Resolve the promise with fail(code)."),
  code: bareMember(() => "Use the error itself, not its code."),
};

/** `DynError | number` is how `chain` asks for a cause that may be bare. */
const takesBareCause = ({ types }: Context, target: Type): boolean =>
  types.kindsOf(target).every((kind) => types.has(kind, "Number"));

function isMistaken({ types }: Context, type: Type, target: Type): boolean {
  if (!types.isResult(target)) return false;
  return types.enumsIn(type).some((each) => {
    const isCategory = types.categoriesOf(target).includes(each) || types.linksOf(each) !== undefined;
    return isCategory && !types.enumsIn(target).includes(each);
  });
}

/** The expander adds an enum to the calls that take a code, such as `fail`. Telling so costs no query. */
function isCodeArgument(context: Context, { whole: { parent } }: Flow): boolean {
  const last = context.ts.isCallExpression(parent) && argumentsOf(parent).at(-1);
  return Boolean(last && context.checkAt(last)?.kind === "link");
}

function checkFlow(flow: Flow, context: Context): void {
  if (isCodeArgument(context, flow)) return;
  const { ts, types } = context;
  const hasMembers = (type: Type): boolean => types.enumsIn(type).length > 0;
  const promised = types.promisedBy(flow.type).find(hasMembers);
  const declared = (promised || hasMembers(flow.type)) && flow.declaredTarget;
  const target = declared && (promised ? types.promisedBy(declared)[0] : declared);
  if (!target || !isMistaken(context, promised ?? flow.type, target) || !flow.isAllowed) return;
  if (ts.isCallExpression(flow.whole.parent) && takesBareCause(context, target)) return;
  if (promised) flow.report(messages.promised);
  else flow.report(memberOf(ts, flow.value)?.name === "code" ? messages.code : messages.member);
}

export const bareMembers: Rule = { flow: checkFlow };
