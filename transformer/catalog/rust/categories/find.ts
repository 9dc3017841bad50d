// Which items are categories, and which make categories in ways that cannot be read.
import { bindingsIn, declaredName } from "../crates/bindings.js";
import type { Item, Scope } from "../crates/model.js";
import { Resolver } from "../crates/resolve.js";
import { macroNameOf } from "../crates/scopes.js";
import { assuming, type Condition } from "../syntax/conditions.js";
import { excerpt, Fault, HIDE_IT } from "../syntax/fault.js";
import { entriesOf } from "../syntax/meta.js";
import { nameOf, segmentsOf, type Syntax } from "../syntax/tree.js";

const TRAIT = "ErrorCategory";

/** By any path or alias, unless that leads to a type of the firmware's own. */
function namesTheTrait(path: readonly string[], { scope, conditions }: Item): boolean {
  const isImported = (around: Scope | undefined): boolean =>
    around !== undefined &&
    (bindingsIn(around).some(({ name, imports }) => name === path.at(-1) && imports?.at(-1) !== name) ||
      isImported(around.parent));
  if (path.at(-1) !== TRAIT && path.length === 1 && !isImported(scope)) return false;
  const meanings = new Resolver(assuming(conditions)).resolve(path, scope, "type");
  return meanings.length === 0
    ? path.at(-1) === TRAIT
    : meanings.some(({ outside }) => outside?.at(-1) === TRAIT);
}

/** The conditions under which an item is a category, or `undefined` when it never is. */
export function categoryConditions(item: Item): Condition[] | undefined {
  if (item.syntax.kind !== "EnumItem") return undefined;
  // A derive has a namespace of its own, so a type of the same name does not hide it.
  const derive = item.attributes.find(
    (attribute) =>
      attribute.name === "derive" &&
      entriesOf(attribute).some(({ path }) => path.at(-1) === TRAIT || namesTheTrait(path, item)),
  );
  return derive && [...item.conditions, ...derive.conditions];
}

function handWritten(item: Item): Fault[] {
  const { syntax } = item;
  const forAt = syntax.kind === "ImplItem" ? syntax.children.findIndex(({ kind }) => kind === "for") : -1;
  const [trait, , type] = forAt < 1 ? [] : syntax.children.slice(forAt - 1);
  if (!trait || !type || !namesTheTrait(segmentsOf(trait.text), item)) return [];
  const problem = `${excerpt(type.text)} has a hand-written impl ErrorCategory, whose codes and texts only running it would tell.`;
  return [new Fault(syntax, `${problem} Use #[derive(ErrorCategory)], or ${HIDE_IT}.`)];
}

/** A macro's tokens with one space after each, less comments and literals. */
function wordsOf(macro: Syntax): string {
  const tokens = macro.descendants("Identifier", "!", "(", ")");
  return tokens.map(({ text }) => `${text} `).join("");
}

const MAKES_A_CATEGORY = /\bderive \( (?:[^()]|\([^()]*\))*\bErrorCategory |\bErrorCategory for /;

/** By name, the macros that make a category, or call one that does. */
function categoryMacros(items: readonly Item[]): Map<string, Syntax> {
  const definitions = items
    .map(({ syntax }) => syntax)
    .filter(({ kind }) => kind === "MacroDefinition" || kind === "DeclarativeMacroItem")
    .map((syntax) => ({
      syntax,
      name: nameOf(syntax.child("Identifier")) || declaredName(syntax),
      words: ` ${wordsOf(syntax)}`,
    }));
  const makers = new Map(
    definitions.filter(({ words }) => MAKES_A_CATEGORY.test(words)).map(({ name, syntax }) => [name, syntax]),
  );
  for (const maker of makers.keys())
    for (const { name, syntax, words } of definitions)
      if (!makers.has(name) && words.includes(` ${maker} ! `)) makers.set(name, syntax);
  return makers;
}

/** A fault for each category among these items that is not a derive on a written enum. */
export function unreadableCategories(items: readonly Item[], itemsInReach: readonly Item[]): Fault[] {
  const makers = categoryMacros(itemsInReach);
  return items.flatMap((item) => {
    const { syntax } = item;
    if (syntax.kind !== "MacroInvocation") return handWritten(item);
    const name = macroNameOf(syntax);
    const definition = makers.get(name);
    if (!definition && !MAKES_A_CATEGORY.test(wordsOf(syntax))) return [];
    const macro = definition ? `${name}! (${definition.place})` : `${name}!`;
    const problem = `the macro ${macro} makes a category, and errchain expands no macros.`;
    return [new Fault(syntax, `${problem} Write the enum out, or ${HIDE_IT}.`)];
  });
}
