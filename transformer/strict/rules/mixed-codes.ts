// A code is a number from 0 to 15, which tells nothing until the category is known.
import type ts from "typescript";
import { problem } from "../../expander/diagnostics/problem.js";
import type { Type } from "../compiler/checker.js";
import type { Context, Message } from "../context.js";
import type { Rule } from "../rule.js";
import { LOGICAL, argumentsOf, bare, hasOperator, memberOf } from "../syntax/expressions.js";
import { guardsOf } from "../syntax/guards.js";
import { ancestorsOf, listOf, textOfName } from "../syntax/nodes.js";

const mixed =
  (categories: string, error: string): Message =>
  () =>
    problem(
      77106,
      `this error may be of ${categories}, and codes of different categories are the same numbers. Write match(${error}).on(Category, ...), or test ${error}.is(Category) first.`,
    );

const EQUALITIES = [
  "EqualsEqualsEqualsToken",
  "ExclamationEqualsEqualsToken",
  "EqualsEqualsToken",
  "ExclamationEqualsToken",
] as const;
const LOOK_UPS = new Set(["includes", "indexOf", "has", "get"]);

/** Where a code is read: from an expression, or from the value that a pattern takes apart. */
interface Origin {
  readonly error: ts.Node;
  readonly name: string;
}

function originInPattern({ ts, file }: Context, element: ts.BindingElement): Origin | undefined {
  const keyOf = ({ propertyName, name }: ts.BindingElement): string | undefined =>
    textOfName(ts, propertyName ?? name);
  const pattern = element.parent;
  if (!ts.isObjectBindingPattern(pattern) || keyOf(element) !== "code") return undefined;
  if (listOf(pattern.elements).map(keyOf).includes("category")) return undefined;
  const value = ts.isVariableDeclaration(pattern.parent) ? pattern.parent.initializer : undefined;
  return { error: pattern, name: value?.getText(file) ?? "error" };
}

function originOf(context: Context, node: ts.Expression): Origin | undefined {
  const { ts, file } = context;
  const member = memberOf(ts, node);
  if (member)
    return member.name === "code" ? { error: member.owner, name: member.owner.getText(file) } : undefined;
  const declaration = context.variables.declarationOf(node);
  if (declaration && ts.isBindingElement(declaration)) return originInPattern(context, declaration);
  const value = declaration && ts.isVariableDeclaration(declaration) && declaration.initializer;
  return value && memberOf(ts, value) ? originOf(context, value) : undefined;
}

/** Whether the code around has looked at the category by hand. */
function readsCategory({ ts, file }: Context, use: ts.Node, { name }: Origin): boolean {
  const isPartOfTest = (node: ts.Node): boolean =>
    ts.isBinaryExpression(node) && hasOperator(ts, node, LOGICAL);
  const whole = ancestorsOf(use).find(
    (node) => !ts.isParenthesizedExpression(node.parent) && !isPartOfTest(node.parent),
  );
  const around = whole && !ts.isSwitchStatement(whole) ? [whole] : [];
  return [...around, ...guardsOf(ts, use).map(({ test }) => test)].some((node) =>
    [`${name}.category`, `${name}?.category`].some((text) => node.getText(file).includes(text)),
  );
}

/** The enums that `error.is(...)` was asked about on the way here. The compiler cannot take one out of a `ChainError<A | B>`. */
function answersOfIs(
  { ts, file }: Context,
  use: ts.Node,
  { name }: Origin,
): { category: string; holds: boolean }[] {
  return guardsOf(ts, use).flatMap(({ test, holds }) => {
    if (!ts.isCallExpression(test)) return [];
    const method = memberOf(ts, test.expression);
    const isAboutError = method?.name === "is" && method.owner.getText(file) === name;
    return isAboutError
      ? argumentsOf(test).map((category) => ({ category: category.getText(file), holds }))
      : [];
  });
}

function checkOrigin(context: Context, use: ts.Expression, origin: Origin, type: Type): void {
  const { types } = context;
  const categories = types.categoriesOf(type);
  const isOpen = types.kindsOf(type).some((kind) => types.has(kind, "Number"));
  if ((!isOpen && categories.length < 2) || types.isResultWithValue(type)) return;
  const answers = answersOfIs(context, use, origin);
  if (answers.some(({ holds }) => holds) || readsCategory(context, use, origin)) return;
  const ruledOut = new Set(answers.map(({ category }) => category));
  if (!isOpen && categories.length - ruledOut.size < 2) return;
  const names = categories.map(({ name }) => name).sort();
  const error = /^[\w$.?]{1,40}$/.test(origin.name) ? origin.name : "error";
  const isNew = context.isFirstFaultIn(context.ts.isBinaryExpression(use.parent) ? use.parent : use);
  if (isNew) context.report(use, mixed(isOpen ? "any category" : names.join(" or "), error));
}

function checkCode(node: ts.Expression | undefined, context: Context): void {
  const { ts, types } = context;
  const use = node && bare(ts, node);
  if (!use || !(ts.isIdentifier(use) || memberOf(ts, use)?.name === "code")) return;
  context.ask(use, (code) => {
    const mayBeCode =
      types.membersOf(code).some((member) => types.has(member, "NumberLike")) && context.mentions("code");
    const origin = mayBeCode && originOf(context, use);
    if (origin) context.ask(origin.error, (type) => checkOrigin(context, use, origin, type));
  });
}

const isNothing = ({ ts }: Context, node: ts.Expression): boolean =>
  node.kind === ts.SyntaxKind.NullKeyword || (ts.isIdentifier(node) && node.text === "undefined");

export const mixedCodes: Rule = {
  SwitchStatement: ({ expression }, context) => checkCode(expression, context),
  BinaryExpression(node, context) {
    const { ts } = context;
    const { left, right } = node;
    if (!hasOperator(ts, node, EQUALITIES) || isNothing(context, left) || isNothing(context, right)) return;
    for (const side of [left, right]) checkCode(side, context);
  },
  ElementAccessExpression: ({ argumentExpression }, context) => checkCode(argumentExpression, context),
  CallExpression(call, context) {
    if (LOOK_UPS.has(memberOf(context.ts, call.expression)?.name ?? ""))
      checkCode(argumentsOf(call)[0], context);
  },
};
