// A member that may fail, behind a base class, an interface or an object type that says it cannot.
import type ts from "typescript";
import { problem } from "../../expander/diagnostics/problem.js";
import type { Type } from "../compiler/checker.js";
import type { Context, Message } from "../context.js";
import type { Rule } from "../rule.js";
import { hasModifier, listOf, textOfName } from "../syntax/nodes.js";
import { ABSORBED } from "./absorbed.js";

const hidden =
  (owner: string, target: string): Message =>
  (shown) =>
    problem(
      ABSORBED,
      `through ${owner}, a failure of ${shown} would pass as ${target}, which does not name it. Declare a Result there, or handle the failure here with isErr.`,
    );

function checkMember(name: ts.Node, base: Type, context: Context): void {
  const { ts, types, session } = context;
  const key = textOfName(ts, name);
  if (key === undefined) return;
  const slots = types.membersOf(base).flatMap((member) => types.typeOf(types.propertyOf(member, key)) ?? []);
  const wanted = slots.length === 1 ? slots[0] : undefined;
  if (!wanted) return;
  context.ask(name, (type) => {
    const absorbing = session.absorption.of(type, wanted, false);
    if (absorbing) context.report(name, hidden(types.nameOf(base), types.nameOf(absorbing)));
  });
}

function checkHeritage(node: ts.ClassLikeDeclaration | ts.InterfaceDeclaration, context: Context): void {
  const members = listOf<ts.NamedDeclaration>(node.members).filter(
    (member) => !hasModifier(member, context.ts.SyntaxKind.StaticKeyword),
  );
  for (const clause of listOf(node.heritageClauses)) {
    for (const heritage of listOf(clause.types)) {
      context.ask(heritage, (base) => {
        for (const { name } of members) if (name) checkMember(name, base, context);
      });
    }
  }
}

/** `[...results]` and `{ ...service }` hand their parts to the literal's own context. */
function checkSpread({ expression, parent }: ts.SpreadElement | ts.SpreadAssignment, context: Context): void {
  const { ts, types, session } = context;
  if (!ts.isArrayLiteralExpression(parent) && !ts.isObjectLiteralExpression(parent)) return;
  context.ask(expression, (type) => {
    const wanted = !types.mayFail(type) && context.contextualTypeOf(parent);
    const isPositional = wanted && types.contentsOf(wanted)?.container === "tuple";
    const isOverridden =
      ts.isObjectLiteralExpression(parent) && listOf(parent.properties).at(-1) !== expression.parent;
    if (!wanted || isPositional || isOverridden) return;
    const absorbing = session.absorption.of(type, wanted, false);
    if (absorbing) context.report(expression, hidden(types.nameOf(wanted), types.nameOf(absorbing)));
  });
}

/** `replies.push(...results)` */
function checkSpreadArgument(spread: ts.SpreadElement, context: Context): void {
  const { types, session } = context;
  context.ask(spread.expression, (type) => {
    const contents = types.holdsFailure(type) ? types.contentsOf(type) : undefined;
    const wanted = contents?.container === "array" && context.contextualTypeOf(spread);
    const [item] = contents?.items ?? [];
    const absorbing = wanted && item && session.absorption.of(item, wanted, false);
    if (absorbing && types.checker.common.isTypeAssignableTo(item, wanted))
      context.report(spread.expression, hidden("this call", types.nameOf(absorbing)));
  });
}

export const absorbedMembers: Rule = {
  ClassDeclaration: checkHeritage,
  ClassExpression: checkHeritage,
  InterfaceDeclaration: checkHeritage,
  SpreadElement(spread, context) {
    if (context.ts.isArrayLiteralExpression(spread.parent)) checkSpread(spread, context);
    else checkSpreadArgument(spread, context);
  },
  SpreadAssignment: checkSpread,
  MethodDeclaration({ name, type, parent }, context) {
    // With no return type of its own, its returns are checked one by one.
    const wanted = type && context.ts.isObjectLiteralExpression(parent) && context.contextualTypeOf(parent);
    if (wanted) checkMember(name, wanted, context);
  },
};
