// The names that a scope declares and imports.
import { commaSeparated } from "../syntax/span.js";
import type { Kind } from "../syntax/statements.js";
import { tokensIn, type Token } from "../syntax/tokens.js";
import { nameOf } from "../syntax/tree.js";
import type { Item } from "./item.js";
import { moduleOf, rootOf, type Scope } from "./model.js";

export type Namespace = "type" | "value";

export const GLOB = "*";

export interface Binding {
  readonly name: string;
  readonly item: Item;
  /** An import has none, since it brings whatever its path has. */
  readonly namespace?: Namespace;
  readonly imports?: readonly string[];
}

const NAMESPACES = new Map<Kind, Namespace>([
  ["mod", "type"],
  ["enum", "type"],
  ["struct", "type"],
  ["union", "type"],
  ["trait", "type"],
  ["type", "type"],
  ["const", "value"],
  ["static", "value"],
]);

/** The tokens of an item after one of its words. */
function tokensAfter(word: string, item: Item): Token[] {
  const tokens = tokensIn(item).filter(({ kind }) => kind !== ";");
  return tokens.slice(tokens.findIndex(({ text }) => text === word) + 1);
}

function importsByClause(clause: readonly Token[], prefix: readonly string[], item: Item): Binding[] {
  const alias = clause.at(-2)?.text === "as" ? clause.at(-1) : undefined;
  const segments = clause.slice(0, alias && -2).filter(({ kind }) => kind === "word" || kind === GLOB);
  const written = [...prefix, ...(clause[0]?.kind === "::" ? [""] : []), ...segments.map(nameOf)];
  const list = clause.find(({ kind }) => kind === "{");
  if (list)
    return commaSeparated(tokensIn(list.inside)).flatMap((entry) => importsByClause(entry, written, item));
  const last = written.at(-1) ?? "";
  const imports = last === GLOB || (last === "self" && written.length > 1) ? written.slice(0, -1) : written;
  return [{ name: alias ? nameOf(alias) : last === "self" ? imports.at(-1)! : last, item, imports }];
}

function importsOf(item: Item): Binding[] {
  if (item.kind === "use") return importsByClause(tokensAfter("use", item), [], item);
  if (item.kind !== "crate") return [];
  const alias = nameOf(tokensAfter("extern", item).at(-1));
  return [{ name: alias, item, imports: item.name === "self" ? ["crate"] : ["", item.name] }];
}

const importsByScope = new WeakMap<Scope, Binding[]>();
const bindingsByScope = new WeakMap<Scope, Binding[]>();

export function importsIn(scope: Scope): readonly Binding[] {
  if (!importsByScope.has(scope)) importsByScope.set(scope, scope.contents().items.flatMap(importsOf));
  return importsByScope.get(scope)!;
}

export function bindingsIn(scope: Scope): readonly Binding[] {
  if (!bindingsByScope.has(scope)) {
    const declared = scope.contents().items.flatMap((item) => {
      const namespace = NAMESPACES.get(item.kind);
      return namespace ? [{ name: item.name, item, namespace }] : [];
    });
    bindingsByScope.set(scope, [...declared, ...importsIn(scope)]);
  }
  return bindingsByScope.get(scope)!;
}

/** The module inside which an item can be named. A public one has none. */
export function privateTo({ text, scope }: Item): Scope | undefined {
  const [visibility, limit] = /^pub\b\s*(?:\(\s*(?:in\s+)?([^)]*?)\s*\))?/.exec(text) ?? [];
  if (visibility === undefined || limit === "self") return moduleOf(scope);
  if (limit === undefined) return undefined;
  const { parent } = moduleOf(scope);
  return limit === "super" && parent ? moduleOf(parent) : rootOf(scope);
}
