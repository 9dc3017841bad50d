// How generated code refers to a category, so that the type checker sees its links.
import type ts from "typescript";
import { IGNORE, type Check } from "../diagnostics/explain-type-errors.js";
import type { Context, Part } from "../context.js";

/** Whether the user, or an earlier expansion, wrote `$Links` beside the enum. */
export function declaresLinks({ ts, scopes }: Context, node: ts.EnumDeclaration): boolean {
  return scopes
    .mergedWith(node)
    .some((other) => ts.isModuleDeclaration(other) && scopes.exportsOf(other).has("$Links"));
}

export const isCategory = (context: Context, node: ts.EnumDeclaration): boolean =>
  context.categories.has(node) || declaresLinks(context, node);

/** The type of a category's links. */
export function linksType(context: Context, names: readonly string[], from: ts.Node): string {
  const entity = context.scopes.resolve(names, from);
  return (
    (entity.kind === "enum" ? context.categories.get(entity.node) : undefined) ?? `${names.join(".")}.$Links`
  );
}

/** The same without the fields that its formats name, for a call that need not give them. */
export const onlyLinksType = (context: Context, links: string): string =>
  `${context.generated.type("OnlyLinks")}<${links}>`;

/**
 * The cast after an enum's name. `check` says what it means when the enum has no links to show.
 * With `membersOnly`, no number that a merged namespace adds to the enum's object passes for its code.
 */
export function linkedCast(
  context: Context,
  names: readonly string[],
  links: string,
  check: Check,
  membersOnly = false,
): Part {
  const name = names.join(".");
  return {
    parts: [
      ` as ${context.generated.type("Linked")}<typeof ${name}, `,
      { parts: [links], check },
      membersOnly ? `, ${name}>` : ">",
    ],
    check: IGNORE,
  };
}
