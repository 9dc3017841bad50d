// The fixes that put one word or one call around a value.
import type ts from "typescript";
import { Draft, type Fixer } from "./draft.js";
import { isAsync, makeAsync } from "./signature.js";
import { FIRST_OWN_CODE, type Site } from "./site.js";
import { bindsTightly, enclosingFunction, initializerAtFirstUse, suspects } from "./values.js";

const DROPPED = 77100;
const LOST_IN_A_LIBRARY = 77110;
const COMMITTED = 77111;

function withKeyword(draft: Draft, keyword: string, value: ts.Expression): Draft {
  return bindsTightly(draft.site, value)
    ? draft.wrap(value, `${keyword} `, "")
    : draft.wrap(value, `${keyword} (`, ")");
}

function inCall(site: Site, name: string, value: ts.Node): Draft {
  const draft = new Draft(site, `Wrap in ${name}`);
  return draft.wrap(value, `${draft.imports.core(name, value)}(`, ")");
}

/** The error of `orReturn(promise)` covers the whole call. */
function operands(site: Site): ts.Expression[] {
  const { ts, node } = site;
  return [...suspects(site), ...(ts.isCallExpression(node) ? node.arguments.slice(0, 1) : [])];
}

export const addAwait: Fixer = function* (site) {
  // The compiler has a fix of its own for its own errors.
  if (site.code < FIRST_OWN_CODE) return;
  for (const value of operands(site).flatMap((each) =>
    [initializerAtFirstUse(site, each) ?? [], each].flat(),
  )) {
    const type = site.typeOf(value);
    if (!type || site.checker.getAwaitedType(type) === type) continue;
    const owner = enclosingFunction(site, value);
    const needsAsync = owner !== undefined && !isAsync(site, owner);
    const draft = new Draft(site, needsAsync ? "Add await, and make the function async" : "Add await");
    if (needsAsync) makeAsync(draft, owner);
    yield withKeyword(draft, "await", value);
  }
};

export const addVoid: Fixer = function* (site) {
  const { ts, node, code } = site;
  if (code === DROPPED && ts.isExpression(node))
    yield withKeyword(new Draft(site, "Add void, to drop it on purpose"), "void", node);
};

export const wrapInFail: Fixer = function* (site) {
  const { ts } = site;
  const branchesOf = (value: ts.Expression): ts.Expression[] =>
    ts.isConditionalExpression(value) ? [value.whenTrue, value.whenFalse].flatMap(branchesOf) : [value];
  for (const value of suspects(site).flatMap(branchesOf)) {
    const cases = site.casesOf(site.typeOf(value));
    const isCode = cases.length > 0 && cases.every(({ flags }) => flags & ts.TypeFlags.EnumLike);
    if (isCode) yield inCall(site, "fail", value);
  }
};

export const wrapInThrowing: Fixer = function* (site) {
  const { ts, node, code } = site;
  const isMethodName = ts.isMethodDeclaration(node.parent) && node.parent.name === node;
  if ((code === LOST_IN_A_LIBRARY || code === COMMITTED) && !isMethodName)
    yield inCall(site, "throwing", node);
};
