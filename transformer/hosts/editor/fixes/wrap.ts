// The fixes that put one word or one call around a value.
import type ts from "typescript";
import { CODE } from "./codes.js";
import { Draft, type Fixer } from "./draft.js";
import type { Site } from "./site.js";
import { keywordAround, suspects } from "./values.js";

const CALL_BY_CODE = new Map<number, string>([
  [CODE.lostInALibrary, "throwing"],
  [CODE.takenAsDone, "throwing"],
  [CODE.notAResultYet, "all"],
  [CODE.callAsSuccess, "isOk"],
]);

function inCall(site: Site, name: string, value: ts.Node): Draft {
  const draft = new Draft(site, `Wrap in ${name}`);
  return draft.wrap(value, `${draft.imports.core(name, value)}(`, ")");
}

export const addVoid: Fixer = function* (site) {
  const { ts, node, code } = site;
  if (code === CODE.dropped && ts.isExpression(node))
    yield new Draft(site, "Add void, to drop it on purpose").wrap(node, ...keywordAround(site, "void", node));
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

export const wrapInCall: Fixer = function* (site) {
  const { ts, node, code } = site;
  const name = CALL_BY_CODE.get(code);
  if (!name) return;
  const isMethodName = ts.isMethodDeclaration(node.parent) && node.parent.name === node;
  if (!isMethodName) yield inCall(site, name, node);
};
