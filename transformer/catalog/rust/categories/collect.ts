// The categories in some scopes, and every category that they link.
import type { Item } from "../crates/item.js";
import { rootOf, scopesIn, type Scope } from "../crates/model.js";
import { firstOpen, unsettled } from "../syntax/conditions.js";
import { Fault } from "../syntax/fault.js";
import { tooDeep } from "../syntax/limits.js";
import { categoryConditions, unreadableCategoryFinder } from "./find.js";
import { readCategory, type ReadCategory } from "./read.js";

export interface FoundCategory extends ReadCategory {
  readonly item: Item;
}

/** The same for an enum in a file that several crates take in. */
export const identityOf = ({ file, start }: Item): string => `${file}\0${start}`;

export const rustPathOf = ({ scope, name }: Item): string[] => [...scope.path, name];

const itemsIn = (scopes: readonly Scope[]): Item[] => scopes.flatMap((scope) => scope.contents().items);

export const meaningOf = ({ name, links, variants }: ReadCategory): string =>
  JSON.stringify([name, variants, links.map((link) => link && identityOf(link))]);

const isSameEnum = (a: Item, b: Item): boolean => a.start === b.start && a.file === b.file;

const isSameModule = (a: Scope, b: Scope): boolean =>
  a.crate === b.crate &&
  a.path.length === b.path.length &&
  a.path.every((name, index) => name === b.path[index]);

/** Two enums that a build has one of, or one enum that means two things. */
function refuseRivals(category: FoundCategory, namesakes: readonly FoundCategory[]): void {
  const { item } = category;
  const rustPath = rustPathOf(item).join("::");
  for (const other of namesakes) {
    const isSame = isSameEnum(other.item, item);
    const isRival = !isSame && isSameModule(other.item.scope, item.scope);
    const open = isRival && firstOpen([...other.item.conditions, ...item.conditions]);
    if (open) throw unsettled(`which enum is ${rustPath}`, open);
    if (isSame && meaningOf(other) !== meaningOf(category)) {
      const problem = `this enum is both ${rustPathOf(other.item).join("::")} and ${rustPath}, with other codes or links.`;
      throw new Fault(item, `${problem} Give only one crate's root file as the path.`);
    }
  }
}

/** Each limit is checked where it applies. Several things that are near theirs at once can still fill the stack. */
function asFault(error: unknown, at: Item): Fault {
  if (error instanceof Fault) return error;
  if (error instanceof RangeError && error.message.includes("call stack")) return tooDeep(at);
  throw error;
}

/** Throws an error that lists every fault. */
export function collectCategories(scopes: readonly Scope[]): FoundCategory[] {
  const ownCrates = [...new Set(scopes.map(rootOf))];
  const crates = new Set([...ownCrates, ...ownCrates.flatMap(({ crate }) => crate.macroSources())]);
  const unreadableIn = unreadableCategoryFinder(itemsIn([...crates].flatMap(scopesIn)));
  const faults = scopes.flatMap((scope) => scope.contents().faults);
  const foundByName = new Map<string, FoundCategory[]>();
  const pending = new Set(
    itemsIn(scopes).filter(({ kind }) => kind === "enum" || kind === "impl" || kind === "call"),
  );
  for (const item of pending) {
    try {
      faults.push(...unreadableIn(item));
      const conditions = categoryConditions(item);
      if (!conditions) continue;
      faults.push(...item.scope.contents().faults);
      const category = { item, ...readCategory(item, conditions) };
      const namesakes = foundByName.get(item.name) ?? [];
      refuseRivals(category, namesakes);
      if (!namesakes.some((other) => isSameEnum(other.item, item)))
        foundByName.set(item.name, [...namesakes, category]);
      for (const link of category.links) if (link) pending.add(link);
    } catch (error) {
      faults.push(asFault(error, item));
    }
  }
  if (faults.length > 0) throw new Error([...new Set(faults.map(({ message }) => message))].join("\n"));
  return [...foundByName.values()].flat();
}
