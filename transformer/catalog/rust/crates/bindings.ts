// The names that a scope declares and imports.
import { nameOf, segmentsOf, type Syntax } from "../syntax/tree.js";
import { moduleOf, rootOf, type Item, type Scope } from "./model.js";

export type Namespace = "type" | "value";

export const GLOB = "*";

export interface Binding {
  readonly name: string;
  readonly item: Item;
  /** An import has none, since it brings whatever its path has. */
  readonly namespace?: Namespace;
  readonly imports?: readonly string[];
}

const NAMESPACES = new Map<string, Namespace>([
  ["ModItem", "type"],
  ["EnumItem", "type"],
  ["StructItem", "type"],
  ["UnionItem", "type"],
  ["TraitItem", "type"],
  ["TypeItem", "type"],
  ["ConstItem", "value"],
  ["StaticItem", "value"],
]);

export const declaredName = (item: Syntax): string => nameOf(item.child("BoundIdentifier", "TypeIdentifier"));

function importsIn(clause: Syntax, prefix: readonly string[], item: Item): Binding[] {
  const list = clause.kind === "UseList" ? clause : clause.child("UseList");
  if (list) {
    const ownPrefix = segmentsOf(clause.text.slice(0, list.start - clause.start)).slice(0, -1);
    const entries = list.inside.filter(({ kind }) => kind !== ",");
    return entries.flatMap((entry) => importsIn(entry, [...prefix, ...ownPrefix], item));
  }
  const alias = clause.after("as");
  const written = [...prefix, ...segmentsOf((alias ? clause.children[0]! : clause).text)];
  const last = written.at(-1);
  const imports = last === GLOB || (last === "self" && written.length > 1) ? written.slice(0, -1) : written;
  return [{ name: alias ? nameOf(alias) : last === GLOB ? GLOB : imports.at(-1)!, item, imports }];
}

function bindingsOf(item: Item): Binding[] {
  const { syntax } = item;
  const namespace = NAMESPACES.get(syntax.kind);
  if (namespace) return [{ name: declaredName(syntax), item, namespace }];
  const clause = syntax.kind === "UseDeclaration" ? syntax.after("use") : undefined;
  if (clause) return importsIn(clause, [], item);
  if (syntax.kind !== "ExternCrateDeclaration") return [];
  const crate = nameOf(syntax.children[syntax.children.findLastIndex(({ kind }) => kind === "crate") + 1]);
  return [
    { name: nameOf(syntax.after("as")) || crate, item, imports: crate === "self" ? ["crate"] : ["", crate] },
  ];
}

const byScope = new WeakMap<Scope, Binding[]>();

export function bindingsIn(scope: Scope): readonly Binding[] {
  if (!byScope.has(scope)) byScope.set(scope, scope.contents().items.flatMap(bindingsOf));
  return byScope.get(scope)!;
}

/** The module inside which an item can be named. A public one has none. */
export function privateTo({ syntax, scope }: Item): Scope | undefined {
  const visibility = syntax.child("Vis")?.text.replace(/\s/g, "") ?? "pub(self)";
  if (visibility === "pub") return undefined;
  if (visibility === "pub(self)") return moduleOf(scope);
  const { parent } = moduleOf(scope);
  return visibility === "pub(super)" && parent ? moduleOf(parent) : rootOf(scope);
}
