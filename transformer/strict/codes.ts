// Where a code comes from. It is a number from 0 to 15, which tells nothing until the category is known.
import type ts from "typescript";
import type { Type } from "./compiler/checker.js";
import type { Context } from "./context.js";
import { LOGICAL, argumentsOf, bare, hasOperator, memberOf } from "./syntax/expressions.js";
import { guardsOf } from "./syntax/guards.js";
import { ancestorsOf, listOf, textOfName } from "./syntax/nodes.js";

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

export function originOf(context: Context, node: ts.Expression): Origin | undefined {
  const { ts, file } = context;
  const member = memberOf(ts, node);
  if (member)
    return member.name === "code" ? { error: member.owner, name: member.owner.getText(file) } : undefined;
  const declaration = context.variables.declarationOf(node);
  if (declaration && ts.isBindingElement(declaration)) return originInPattern(context, declaration);
  const value = declaration && ts.isVariableDeclaration(declaration) && declaration.initializer;
  return value && memberOf(ts, value) ? originOf(context, value) : undefined;
}

/** What a name gets its value from: an initialiser, the list of a loop, or the list whose callback takes it. */
function sourceOfName({ ts, variables }: Context, name: ts.Expression): ts.Expression | undefined {
  const declaration = variables.declarationOf(name);
  const holder = (declaration ? [declaration, ...ancestorsOf(declaration)] : []).find(
    (node) => ts.isVariableDeclaration(node) || ts.isParameter(node),
  );
  if (!holder) return undefined;
  const outer = holder.parent.parent;
  if (ts.isParameter(holder)) return ts.isCallExpression(outer) ? outer.expression : undefined;
  return ts.isForOfStatement(outer) ? outer.expression : holder.initializer;
}

/** Bounds the names that are followed, which may form a circle. */
const MAX_STEPS = 8;

/** Whether a value is drawn from the error's own category, as each of its `variants` is. */
function isOfCategory(context: Context, node: ts.Expression, origin: Origin, steps = MAX_STEPS): boolean {
  const { ts, file } = context;
  if (namesCategory(context, node, origin)) return true;
  const inner = bare(ts, node);
  if (
    ts.isPropertyAccessExpression(inner) ||
    ts.isElementAccessExpression(inner) ||
    ts.isCallExpression(inner)
  )
    return isOfCategory(context, inner.expression, origin, steps);
  const source = steps > 0 ? sourceOfName(context, inner) : undefined;
  if (!source) return false;
  const isTakenApart = source.getText(file) === origin.name && inner.getText(file) === "category";
  return isTakenApart || isOfCategory(context, source, origin, steps - 1);
}

const namesCategory = ({ file }: Context, node: ts.Node, { name }: Origin): boolean =>
  [`${name}.category`, `${name}?.category`].some((text) => node.getText(file).includes(text));

/** What a code is compared with, or looked up in. */
function counterpartOf({ ts }: Context, use: ts.Node): ts.Expression | undefined {
  const { parent } = use;
  if (ts.isBinaryExpression(parent)) return parent.left === use ? parent.right : parent.left;
  return ts.isCallExpression(parent) || ts.isElementAccessExpression(parent) ? parent.expression : undefined;
}

/** Whether the code around has looked at the category by hand. */
function readsCategory(context: Context, use: ts.Node, origin: Origin): boolean {
  const { ts } = context;
  const counterpart = counterpartOf(context, use);
  if (counterpart && isOfCategory(context, counterpart, origin)) return true;
  const isPartOfTest = (node: ts.Node): boolean =>
    ts.isBinaryExpression(node) && hasOperator(ts, node, LOGICAL);
  const whole = ancestorsOf(use).find(
    (node) => !ts.isParenthesizedExpression(node.parent) && !isPartOfTest(node.parent),
  );
  const around = whole && !ts.isSwitchStatement(whole) ? [whole] : [];
  return [...around, ...guardsOf(ts, use).map(({ test }) => test)].some((node) =>
    namesCategory(context, node, origin),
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

/** As a message shows them. */
export interface Mixed {
  readonly categories: string;
  readonly error: string;
}

function mixtureOf(context: Context, use: ts.Expression, origin: Origin, type: Type): Mixed | undefined {
  const { types } = context;
  // The report in what `fromWire` gives has a `code` that is always `undefined`.
  const coded = types.sidesOf(type).failures.filter(types.mayBePacked);
  const categories = [...new Set(coded.flatMap((failure) => types.categoriesOf(failure)))];
  const isOpen = types.kindsOf(type).some((kind) => types.has(kind, "Number"));
  if ((!isOpen && categories.length < 2) || types.isResultWithValue(type)) return undefined;
  const answers = answersOfIs(context, use, origin);
  if (answers.some(({ holds }) => holds) || readsCategory(context, use, origin)) return undefined;
  const ruledOut = new Set(answers.map(({ category }) => category));
  if (!isOpen && categories.length - ruledOut.size < 2) return undefined;
  const names = categories.map(({ name }) => name).sort();
  return {
    categories: isOpen ? "any category" : names.join(" or "),
    error: /^[\w$.?]{1,40}$/.test(origin.name) ? origin.name : "error",
  };
}

/** Calls back if an expression is a code that may be of several categories. */
export function whenMixed(context: Context, node: ts.Expression, then: (mixed: Mixed) => void): void {
  const { ts, types } = context;
  const use = bare(ts, node);
  if (!(ts.isIdentifier(use) || memberOf(ts, use)?.name === "code") || !context.mentions("code")) return;
  context.ask(use, (code) => {
    const mayBeCode = types.membersOf(code).some((member) => types.has(member, "NumberLike"));
    const origin = mayBeCode && originOf(context, use);
    if (!origin) return;
    context.ask(origin.error, (type) => {
      const mixed = mixtureOf(context, use, origin, type);
      if (mixed) then(mixed);
    });
  });
}
