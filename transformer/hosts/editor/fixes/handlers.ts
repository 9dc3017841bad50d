// Adds the handlers that a `match` lacks. Each throws its error until the user writes it.
import type ts from "typescript";
import { memberName, spanOf } from "../../../expander/syntax/nodes.js";
import { Draft, type Fixer } from "./draft.js";
import { enumName } from "./enum-name.js";
import type { Site } from "./site.js";

const HANDLER = "(error) => { throw error.toError(); }";

const keyFor = (name: string): string => {
  if (name === "__proto__") return '["__proto__"]';
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) ? name : JSON.stringify(name);
};

function handlersFor(site: Site, category: ts.EnumDeclaration, missing: readonly ts.Type[]): string[] {
  const isMissing = (member: ts.EnumMember): boolean =>
    category.members.length === 1 || missing.some((type) => type.getSymbol()?.valueDeclaration === member);
  return category.members
    .filter(isMissing)
    .map((member) => `${keyFor(memberName(site.ts, member))}: ${HANDLER}`);
}

/** The object that an earlier `.on` of the chain has for a category. */
function objectFor(
  site: Site,
  chain: ts.Expression,
  category: ts.EnumDeclaration,
): ts.ObjectLiteralExpression | undefined {
  const { ts } = site;
  if (!ts.isCallExpression(chain) || !ts.isPropertyAccessExpression(chain.expression)) return undefined;
  const [named, handlers] = chain.arguments;
  if (named && handlers && ts.isObjectLiteralExpression(handlers)) {
    const type = site.typeOf(named);
    if (type && site.enumOf(type) === category) return handlers;
  }
  return objectFor(site, chain.expression.expression, category);
}

function bodyOf({ layout }: Draft, handlers: readonly string[], lineBreak: string): string {
  return `{${handlers.map((handler) => `${lineBreak}${layout.step}${handler},`).join("")}${lineBreak}}`;
}

function extend(draft: Draft, object: ts.ObjectLiteralExpression, handlers: readonly string[]): void {
  const { layout, site, file } = draft;
  const last = object.properties.at(-1);
  if (!last)
    return void draft.replace(spanOf(object), bodyOf(draft, handlers, layout.breakAt(object.getStart())));
  const separator = layout.separatorAt(last);
  if (!object.properties.hasTrailingComma || !layout.startsLine(last.getStart()))
    return void draft.insert(last.end, separator + handlers.join(separator));
  // After the comma, and after a comment that belongs to the last handler.
  const { end } =
    site.ts.getTrailingCommentRanges(file.source, object.properties.end)?.at(-1) ?? object.properties;
  draft.insert(end, handlers.map((handler) => `${layout.breakAt(last.getStart())}${handler},`).join(""));
}

export const addHandlers: Fixer = function* (site) {
  const { ts } = site;
  const access = [site.node, site.node.parent].find((node) => node && ts.isPropertyAccessExpression(node));
  if (!access || !ts.isPropertyAccessExpression(access) || access.name.text !== "exhaustive") return;
  const notHandled = site.typeOf(access);
  const missing = site.casesOf(notHandled && site.propertyOf(notHandled, "cases"));
  if (missing.length === 0) return;

  const draft = new Draft(site, "Add the missing handlers");
  const dot = access.getChildAt(1).getStart();
  const lineBreak = draft.layout.breakAt(dot);
  let needsOtherwise = missing.some((type) => !site.enumOf(type));
  for (const category of site.enumsOf(missing)) {
    const handlers = handlersFor(site, category, missing);
    const object = objectFor(site, access.expression, category);
    const name = object ? undefined : enumName(draft, category, access);
    const ending = draft.layout.startsLine(dot) ? lineBreak : "";
    if (object) extend(draft, object, handlers);
    else if (name) draft.insert(dot, `.on(${name}, ${bodyOf(draft, handlers, lineBreak)})${ending}`);
    else needsOtherwise = true;
  }
  // No `.on` takes a report, an error of unknown category, or one whose enum is not exported.
  if (needsOtherwise)
    draft.replace({ start: access.name.getStart(), end: access.parent.end }, `otherwise(${HANDLER})`);
  yield draft;
};
