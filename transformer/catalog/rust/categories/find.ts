// Which items are categories, and which make categories in ways that cannot be read.
import { importsIn } from "../crates/bindings.js";
import type { Item } from "../crates/item.js";
import type { Scope } from "../crates/model.js";
import { Resolver } from "../crates/resolve.js";
import { assuming, type Condition } from "../syntax/conditions.js";
import { excerpt, Fault, HIDE_IT } from "../syntax/fault.js";
import { implHeaderOf } from "../syntax/impl-header.js";
import { entriesOf } from "../syntax/meta.js";
import { flatTokensIn } from "../syntax/tokens.js";
import { segmentsOf } from "../syntax/tree.js";

const TRAIT = "ErrorCategory";

/** By any path or alias, unless that leads to a type of the firmware's own. */
function namesTheTrait(path: readonly string[], item: Item): boolean {
  const { scope } = item;
  const isImported = (around: Scope | undefined): boolean =>
    around !== undefined &&
    (importsIn(around).some(({ name, imports }) => name === path.at(-1) && imports?.at(-1) !== name) ||
      isImported(around.parent));
  if (path.at(-1) !== TRAIT && path.length === 1 && !isImported(scope)) return false;
  const meanings = new Resolver(assuming(item.conditions)).resolve(path, scope, "type");
  return meanings.length === 0
    ? path.at(-1) === TRAIT
    : meanings.some(({ outside }) => outside?.at(-1) === TRAIT);
}

/** The conditions under which an item is a category, or `undefined` when it never is. */
export function categoryConditions(item: Item): Condition[] | undefined {
  if (item.kind !== "enum") return undefined;
  // A derive has a namespace of its own, so a type of the same name does not hide it.
  const derive = item.attributes.find(
    (attribute) =>
      attribute.name === "derive" &&
      entriesOf(attribute).some(({ path }) => path.at(-1) === TRAIT || namesTheTrait(path, item)),
  );
  return derive && [...item.conditions, ...derive.conditions];
}

function handWritten(impl: Item): Fault[] {
  const { trait, type } = implHeaderOf(impl);
  if (trait === undefined || !namesTheTrait(segmentsOf(trait), impl)) return [];
  const problem = `${excerpt(type)} has a hand-written impl ErrorCategory, whose codes and texts only running it would tell.`;
  return [new Fault(impl, `${problem} Use #[derive(ErrorCategory)], or ${HIDE_IT}.`)];
}

/** A macro's words, round brackets and `!`, with a space on each side of each. */
function wordsOf(macro: Item): string {
  const tokens = flatTokensIn(macro).filter(({ kind }) => /^(?:word|[!()])$/.test(kind));
  return ` ${tokens.map(({ text }) => text).join(" ")} `;
}

const MAKES_A_CATEGORY = /\bderive \( (?:[^()]|\([^()]*\))*\bErrorCategory |\bErrorCategory for /;

const spellsOutACategory = (macro: Item): boolean =>
  macro.text.includes(TRAIT) && MAKES_A_CATEGORY.test(wordsOf(macro));

/** By name, the macros that make a category, or call one that does. */
function categoryMacros(items: readonly Item[]): Map<string, Item> {
  const definitions = items.filter(({ kind }) => kind === "macro");
  const makers = new Map(definitions.filter(spellsOutACategory).map((macro) => [macro.name, macro]));
  const calls = (macro: Item, name: string): boolean =>
    macro.text.includes(name) && wordsOf(macro).includes(` ${name} ! `);
  for (const maker of makers.keys())
    for (const macro of definitions)
      if (!makers.has(macro.name) && calls(macro, maker)) makers.set(macro.name, macro);
  return makers;
}

/** Gives a fault for an item that makes a category, and is not a derive on a written enum. */
export function unreadableCategoryFinder(itemsInReach: readonly Item[]): (item: Item) => Fault[] {
  const makers = categoryMacros(itemsInReach);
  return (item) => {
    if (item.kind === "impl") return handWritten(item);
    const definition = makers.get(item.name);
    if (item.kind !== "call" || (!definition && !spellsOutACategory(item))) return [];
    const macro = definition ? `${item.name}! (${definition.place})` : `${item.name}!`;
    const problem = `the macro ${macro} makes a category, and errchain expands no macros.`;
    return [new Fault(item, `${problem} Write the enum out, or ${HIDE_IT}.`)];
  };
}
