// A variant's text, by the rules of the derive macro.
import type { Scope } from "../crates/model.js";
import type { Resolver } from "../crates/resolve.js";
import type { Attribute } from "../syntax/attributes.js";
import { Fault } from "../syntax/fault.js";
import { attributesNamed } from "./choose.js";
import { format, missingArgument, readArguments } from "./format-string.js";
import type { Variant } from "./variants.js";

/** The lines of doc attributes, without blank ones before the first. The macro keeps a block comment's `*` margin. */
export function docLines(attributes: readonly Attribute[]): string[] {
  const lines = attributes
    .flatMap(({ name, value }) => (name === "doc" && value !== undefined ? value.split("\n") : []))
    .map((line) => line.replace(/^\s/, ""));
  const first = lines.findIndex(hasText);
  return first < 0 ? [] : lines.slice(first);
}

const hasText = (line: string): boolean => line.trim() !== "";

export function sectionsOf(lines: readonly string[]): { summary: string; details: string } {
  const gap = lines.findIndex((line) => !hasText(line));
  const rest = gap < 0 ? [] : lines.slice(gap);
  return {
    summary: (gap < 0 ? lines : lines.slice(0, gap)).map((line) => line.trim()).join(" "),
    details: rest.some(hasText) ? rest.slice(rest.findIndex(hasText)).join("\n") : "",
  };
}

/** A placeholder has an odd number of braces on each side. The others escape one another. */
const placeholder = (name: string): RegExp =>
  new RegExp(String.raw`(?<=(?<!\{)(?:\{\{)*)\{${name}\}(?=(?:\}\})*(?!\}))`, "g");

/** One name after another, so that a doc comment may use a later one. */
const filled = (formatText: string, fills: Readonly<Record<string, string>>): string =>
  Object.entries(fills).reduce(
    (text, [name, fill]) => text.replace(placeholder(name), () => fill),
    formatText,
  );

const escaped = (text: string): string => text.replace(/[{}]/g, "$&$&");

export function variantText(variant: Variant, category: string, scope: Scope, resolver: Resolver): string {
  const what = `the text of ${variant.fullName}`;
  const [attribute] = attributesNamed("error", variant.attributes, what, resolver.assumed);
  const [first, ...args] = attribute?.list ? readArguments(attribute.list) : [];
  const written = first?.literal?.kind === "string" ? first.literal.value : undefined;
  if (first && written === undefined)
    throw new Fault(
      attribute!.syntax,
      `${what} must start with a string literal, as in #[error("No reply")].`,
    );

  const needsDocs = written === undefined || /\{(?:summary|details)\}/.test(written);
  const docs = needsDocs ? variant.attributes.filter(({ value }) => value !== undefined) : [];
  const { summary, details } = sectionsOf(docLines(attributesNamed("doc", docs, what, resolver.assumed)));
  const variantName = variant.syntax.child("Identifier")!.text;
  const formatText = written ?? (summary ? "{summary}" : "{variant}");

  const isInScope = (name: string): boolean =>
    new RegExp(`\\{${name}\\b`).test(written ?? "") ||
    resolver.resolve([name], scope, "value").some(({ outside }) => outside?.length !== 1);
  const asRust = format(
    filled(formatText, { summary, details, category, variant: variantName }),
    args,
    isInScope,
  );
  if (!asRust.mistake) return asRust.text;

  // Braces that mean nothing to Rust are text.
  const fills = {
    variant: variantName,
    category: escaped(category),
    details: escaped(details),
    summary: escaped(summary),
  };
  const { text, mistake } = format(filled(formatText, fills), args, isInScope);
  if (mistake?.lacksArgument) throw missingArgument(attribute?.syntax ?? variant.syntax, mistake.token);
  return text;
}
