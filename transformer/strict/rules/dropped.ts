// A result that nothing receives.
import type ts from "typescript";
import { problem } from "../../expander/diagnostics/problem.js";
import type { Type } from "../compiler/checker.js";
import type { Context, Message } from "../context.js";
import { isAssertion, isReadElsewhere, isSideBranch } from "../harmless-drops.js";
import type { Rule } from "../rule.js";
import { argumentsOf, bare, branchesOf, isByProduct, memberOf, withoutAwait } from "../syntax/expressions.js";
import { isFunctionLiteral, listOf } from "../syntax/nodes.js";
import { isThrownAlready } from "../thrown-already.js";

const DROPPED = 77100;

const dropped =
  (what: string, fix: (shown: string) => string): Message =>
  (shown) =>
    problem(DROPPED, `${what} ${fix(shown)}, or write "void ${shown}" if that is meant.`);

const messages = {
  result: dropped(
    "this result is dropped, so a failure would go unnoticed.",
    (shown) => `Pass it on with orReturn(${shown}), test it with isErr`,
  ),
  failure: dropped("this error is made and then dropped.", (shown) => `Write "return ${shown}"`),
  promise: dropped(
    "this promise's result is dropped, so a failure would go unnoticed.",
    (shown) => `Pass it on with orReturn(await ${shown}), await it and test it with isErr`,
  ),
  array: dropped(
    "these results are dropped, so their failures would go unnoticed.",
    (shown) => `Pass the first on with orReturn(all(${shown})), split them with partition`,
  ),
  promises: dropped(
    "the results of these promises are dropped, so their failures would go unnoticed.",
    () => "Pass the first on with orReturn(all(await Promise.all(...)))",
  ),
  ignoredByThen: () =>
    problem(
      DROPPED,
      "this callback ignores the promise's result, so it runs after a failure too. Take the result as its parameter and test it with isErr, or write orReturn(await ...).",
    ),
  ending: () =>
    problem(
      DROPPED,
      'this generator may return a failure, which a loop or a spread never sees. Yield the failure as an item, or read the return value with "orReturn(yield* ...)" or next().',
    ),
} satisfies Record<string, Message>;

function messageFor({ types }: Context, type: Type): Message {
  if (types.mayFail(type)) return types.isResult(type) ? messages.result : messages.failure;
  const promised = types.promisedBy(type);
  if (promised.length > 0) return promised.some(types.mayFail) ? messages.promise : messages.promises;
  const items = types.membersOf(type).flatMap((member) => types.contentsOf(member)?.items ?? []);
  return items.some(types.mayFail) ? messages.array : messages.promises;
}

/** These give `any` for an `any`, such as what `JSON.parse` returns, and a failure all the same. */
const MAKE_RESULTS = new Set<string | undefined>([
  "attempt",
  "context",
  "annotate",
  "required",
  "chainErr",
  "attach",
]);

function checkUnused(node: ts.Expression, context: Context): void {
  const { ts, types } = context;
  for (const value of branchesOf(ts, node)) {
    if (isByProduct(ts, value)) continue;
    context.ask(value, (type) => {
      const call = withoutAwait(ts, value);
      if (types.holdsFailure(type)) {
        const isKept = isReadElsewhere(context, value) || isSideBranch(context, value);
        if (!isKept && !isAssertion(context, value) && !isThrownAlready(context, value))
          context.report(value, messageFor(context, type));
      } else if (types.isAnyOrUnknown(type) && ts.isCallExpression(call)) {
        const makesResult = (callee: Type): boolean => MAKE_RESULTS.has(types.ownFunctionName(callee));
        context.ask(
          call.expression,
          (callee) => makesResult(callee) && context.report(value, messages.result),
        );
      }
    });
  }
}

/** Whether `void` stands before the chain of calls that a node starts. */
function isVoided(context: Context, { parent }: ts.Node): boolean {
  const { ts } = context;
  const isLink =
    ts.isPropertyAccessExpression(parent) ||
    ts.isCallExpression(parent) ||
    ts.isParenthesizedExpression(parent) ||
    ts.isAwaitExpression(parent);
  return ts.isVoidExpression(parent) || (isLink && isVoided(context, parent));
}

function checkThen(call: ts.CallExpression, context: Context): void {
  const { ts, types, variables } = context;
  const method = memberOf(ts, call.expression);
  const [first] = argumentsOf(call);
  if (method?.name !== "then" || !first || isVoided(context, call)) return;
  const callback = bare(ts, first);
  const ignoresResult = (): boolean => {
    if (!isFunctionLiteral(ts, callback)) {
      const type = context.typeAt(callback);
      const signatures = type ? types.signaturesOf(type) : [];
      return signatures.length > 0 && signatures.every((each) => types.parameterTypesOf(each).length === 0);
    }
    const name = listOf(callback.parameters)[0]?.name;
    if (!name || !ts.isIdentifier(name)) return !name;
    return !name.text.startsWith("_") && variables.usesOf(name).reads.length === 0;
  };
  context.ask(method.owner, (type) => {
    if (!types.promisedBy(type).some(types.holdsFailure) || isReadElsewhere(context, method.owner)) return;
    if (ignoresResult() && !isThrownAlready(context, method.owner))
      context.report(
        isFunctionLiteral(ts, callback) ? nameOf(context, call) : callback,
        messages.ignoredByThen,
      );
  });
}

const nameOf = ({ ts }: Context, { expression }: ts.CallExpression): ts.Node =>
  ts.isPropertyAccessExpression(expression) ? expression.name : expression;

function checkEnding({ expression }: ts.ForOfStatement | ts.SpreadElement, context: Context): void {
  const { types } = context;
  const endsInFailure = (member: Type): boolean => {
    const ending = types.contentsOf(member)?.ending;
    return ending !== undefined && types.mayFail(ending);
  };
  context.reportIf(expression, (type) => types.membersOf(type).some(endsInFailure), messages.ending);
}

export const droppedResults: Rule = {
  ExpressionStatement: ({ expression }, context) => checkUnused(expression, context),
  BinaryExpression({ left, operatorToken }, context) {
    if (operatorToken.kind === context.ts.SyntaxKind.CommaToken) checkUnused(left, context);
  },
  ForStatement({ initializer, incrementor }, context) {
    const isExpression = initializer?.kind !== context.ts.SyntaxKind.VariableDeclarationList;
    if (initializer && isExpression) checkUnused(initializer, context);
    if (incrementor) checkUnused(incrementor, context);
  },
  CallExpression: checkThen,
  ForOfStatement: checkEnding,
  SpreadElement: checkEnding,
};
