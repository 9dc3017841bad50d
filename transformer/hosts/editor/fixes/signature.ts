// What `await` and `orReturn` need of the function around them.
import type ts from "typescript";
import { CORE, REPORT, errchainTypeName } from "../../../expander/syntax/imports.js";
import { dottedName, findModifier, spanOf } from "../../../expander/syntax/nodes.js";
import { Draft } from "./draft.js";
import { enumName } from "./enum-name.js";
import type { Site } from "./site.js";

const isAsync = ({ ts }: Site, owner: ts.FunctionLikeDeclaration): boolean =>
  findModifier(ts, owner, ts.SyntaxKind.AsyncKeyword) !== undefined;

/** The `T` of an async function's `Promise<T>`. */
function outcomeOf(site: Site, owner: ts.FunctionLikeDeclaration): ts.TypeNode | undefined {
  const { type } = owner;
  return type && isAsync(site, owner) && site.ts.isTypeReferenceNode(type) ? type.typeArguments?.[0] : type;
}

/** A callback's statement is its scope, since the call that takes it may not accept the change. */
export function changeOutcome(draft: Draft, owner: ts.FunctionLikeDeclaration): void {
  const { ts } = draft.site;
  draft.scope = spanOf(
    ts.findAncestor(owner, (node) => ts.isStatement(node) || ts.isClassElement(node)) ?? owner,
  );
}

/** Leaves `Promise<` open, since the type inside it may be wrapped first. */
function startAsync(draft: Draft, owner: ts.FunctionLikeDeclaration): void {
  const { ts } = draft.site;
  const { modifiers } = owner as { modifiers?: ts.NodeArray<ts.ModifierLike> };
  const first = owner
    .getChildren()
    .find((child) => child.getStart() >= (modifiers?.end ?? 0) && !ts.isJSDoc(child))!;
  draft.insert(first.getStart(), "async ");
  if (owner.type) draft.insert(owner.type.getStart(), "Promise<");
}

/** Adds to a written return type the failures that it does not name. */
function widenOutcome(draft: Draft, owner: ts.FunctionLikeDeclaration, kinds: readonly ts.Type[]): void {
  const { site, imports } = draft;
  const { ts } = site;
  const outcome = outcomeOf(site, owner);
  if (!outcome) return;
  const named = site.kindsOf(site.typeOf(outcome));
  const missing = kinds.filter((kind) => !named.includes(kind));
  const typeName = (name: string, module = CORE): string =>
    imports.nameOf({ module, name, meaning: "type" }, outcome);
  const isReport = ({ name }: ts.EnumDeclaration): boolean => name.text === "ReportKind";

  const enums = site.enumsOf(missing);
  const categories = enums
    .filter((each) => !isReport(each))
    .flatMap((each) => enumName(draft, each, outcome, "type") ?? [])
    .join(" | ");
  const reference = ts.isTypeReferenceNode(outcome) ? outcome : undefined;
  const names = reference && dottedName(ts, reference.typeName);
  const isResult = names && errchainTypeName(ts, site.file.scopes, names, outcome) === "Result";
  const codes = isResult ? reference.typeArguments?.[1] : undefined;
  if (categories && codes) draft.insert(codes.end, ` | ${categories}`);
  else if (categories) draft.wrap(outcome, `${typeName("Result")}<`, `, ${categories}>`);
  if (enums.some(isReport)) draft.insert(outcome.end, ` | ${typeName("Report", REPORT)}`);
  if (missing.some((kind) => !site.enumOf(kind))) draft.insert(outcome.end, ` | ${typeName("DynError")}`);
}

/** An edit in a function's body: first with the return type as it is, then with these failures added to it. */
export function* withSignature(
  site: Site,
  title: string,
  owner: ts.FunctionLikeDeclaration,
  { needsAsync, kinds }: { readonly needsAsync: boolean; readonly kinds: readonly ts.Type[] },
  editBody: (draft: Draft) => void,
): Iterable<Draft> {
  const makesAsync = needsAsync && !isAsync(site, owner);
  for (const widens of owner.type && kinds.length > 0 ? [false, true] : [false]) {
    const steps = [
      title,
      makesAsync && "make the function async",
      widens && "add the error to the return type",
    ];
    const draft = new Draft(site, steps.filter(Boolean).join(", and "));
    if (makesAsync) startAsync(draft, owner);
    if (widens) widenOutcome(draft, owner, kinds);
    if (makesAsync && owner.type) draft.insert(owner.type.end, ">");
    if (makesAsync || widens) changeOutcome(draft, owner);
    editBody(draft);
    yield draft;
  }
}
