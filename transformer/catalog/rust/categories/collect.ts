// The categories in some scopes, and every category that they link.
import { declaredName } from "../crates/bindings.js";
import { rootOf, scopesIn, type Item, type Scope } from "../crates/model.js";
import { firstOpen, unsettled } from "../syntax/conditions.js";
import { Fault } from "../syntax/fault.js";
import { categoryConditions, unreadableCategories } from "./find.js";
import { readCategory, type ReadCategory } from "./read.js";

export interface FoundCategory extends ReadCategory {
  readonly item: Item;
}

/** The same for an enum in a file that several crates take in. */
export const identityOf = ({ syntax }: Item): string => `${syntax.file}\0${syntax.start}`;

export const rustPathOf = ({ scope, syntax }: Item): string[] => [...scope.path, declaredName(syntax)];

const itemsIn = (scopes: readonly Scope[]): Item[] => scopes.flatMap((scope) => scope.contents().items);

export const meaningOf = ({ name, links, variants }: ReadCategory): string =>
  JSON.stringify([name, variants, links.map((link) => link && identityOf(link))]);

/** Two enums that a build has one of, or one enum that means two things. */
function refuseRivals(category: FoundCategory, earlier: readonly FoundCategory[]): void {
  const { item } = category;
  const rustPath = rustPathOf(item).join("::");
  for (const other of earlier) {
    const isSameEnum = identityOf(other.item) === identityOf(item);
    const isSamePath =
      other.item.scope.crate === item.scope.crate && rustPathOf(other.item).join("::") === rustPath;
    const open = isSamePath && !isSameEnum && firstOpen([...other.item.conditions, ...item.conditions]);
    if (open) throw unsettled(`which enum is ${rustPath}`, open);
    if (isSameEnum && meaningOf(other) !== meaningOf(category)) {
      const problem = `this enum is both ${rustPathOf(other.item).join("::")} and ${rustPath}, with other codes or links.`;
      throw new Fault(item.syntax, `${problem} Give only one crate's root file as the path.`);
    }
  }
}

/** Throws an error that lists every fault. */
export function collectCategories(scopes: readonly Scope[]): FoundCategory[] {
  const items = itemsIn(scopes);
  const ownCrates = [...new Set(scopes.map(rootOf))];
  const crates = new Set([...ownCrates, ...ownCrates.flatMap(({ crate }) => crate.macroSources())]);
  const faults = [
    ...scopes.flatMap((scope) => scope.contents().faults),
    ...unreadableCategories(items, itemsIn([...crates].flatMap(scopesIn))),
  ];
  const found: FoundCategory[] = [];
  const pending = new Set(items);
  for (const item of pending) {
    const conditions = categoryConditions(item);
    if (!conditions) continue;
    try {
      faults.push(...item.scope.contents().faults);
      const category = { item, ...readCategory(item, conditions) };
      refuseRivals(category, found);
      if (!found.some((other) => identityOf(other.item) === identityOf(item))) found.push(category);
      for (const link of category.links) if (link) pending.add(link);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      faults.push(error);
    }
  }
  if (faults.length > 0) throw new Error([...new Set(faults.map(({ message }) => message))].join("\n"));
  return found;
}
