// From an enum that derives `ErrorCategory` to its name, links, codes and texts.
import { isCode, MAX_LINKS } from "../../../../runtime/word.js";
import type { Item } from "../crates/item.js";
import { Resolver } from "../crates/resolve.js";
import { assuming, type Condition } from "../syntax/conditions.js";
import { excerpt, Fault } from "../syntax/fault.js";
import { entriesOf, type Meta } from "../syntax/meta.js";
import { attributesNamed, onlyMeaning } from "./choose.js";
import { Discriminants, NotComputable } from "./discriminants.js";
import { categoryConditions } from "./find.js";
import { docLines, variantText } from "./text.js";
import { variantsOf, type Variant } from "./variants.js";

export interface RustVariant {
  readonly name: string;
  readonly code: number;
  readonly text: string;
  readonly docs: readonly string[];
}

export interface ReadCategory {
  readonly name: string;
  readonly links: readonly (Item | null)[];
  readonly variants: readonly RustVariant[];
}

function readLink(link: Meta, owner: Item, resolver: Resolver): Item | null {
  const what = `the link ${excerpt(link.text)} of ${owner.name}`;
  if (link.name === "Self") return owner;
  const meanings = resolver.resolve(link.path, owner.scope, "type");
  const { item, member, outside } = onlyMeaning(meanings, link.syntax, what, resolver.assumed) ?? {};
  if (outside?.at(-1) === "Unused") return null;
  if (item && member === undefined && categoryConditions(item)) return item;
  if (item) {
    const problem = `${what} leads to ${item.place}, which is no enum with #[derive(ErrorCategory)] in this build.`;
    throw new Fault(link.syntax, `${problem} Derive it there, or see to --features and --cfg.`);
  }
  const wayOut =
    outside && outside.length > 1
      ? `Add the source of ${outside[0]} to the paths, in the version that Cargo.toml asks for, or mend the link.`
      : "Add the crate or file that has it to the paths, or see to --features and --cfg. What a macro declares must be written out.";
  throw new Fault(link.syntax, `${what} cannot be resolved. ${wayOut}`);
}

function readOptions(item: Item, resolver: Resolver): Omit<ReadCategory, "variants"> {
  const enumName = item.name;
  const attributes = attributesNamed(
    "error_category",
    item.attributes,
    `the #[error_category] of ${enumName}`,
    resolver.assumed,
  );
  const options = attributes.flatMap(entriesOf);
  const nameOption = options.find(({ name, value }) => name === "name" && value !== undefined);
  const linksOption = options.find(({ name, list }) => name === "links" && list);
  const stray = options.find((option) => option !== nameOption && option !== linksOption);
  if (stray)
    throw new Fault(
      stray.syntax,
      `#[error_category] takes one name = "..." and one links(...), not ${excerpt(stray.text)}.`,
    );

  const written = linksOption ? entriesOf(linksOption) : [];
  if (written.length > MAX_LINKS)
    throw new Fault(
      written[MAX_LINKS]!.syntax,
      `${enumName} has over ${MAX_LINKS} links. Group some under a new category.`,
    );
  const links = written.map((link) => readLink(link, item, resolver));
  const repeated = written.find((_, index) => links[index] && links.indexOf(links[index]) !== index);
  if (repeated)
    throw new Fault(
      repeated.syntax,
      `${enumName} links ${excerpt(repeated.text)} twice. Put marker::Unused in place of one.`,
    );
  return { name: nameOption?.value ?? item.syntax.child("TypeIdentifier")!.text, links };
}

function codeOf({ syntax, fullName }: Variant, discriminant: () => bigint): number {
  if (syntax.child("FieldDeclarationList", "OrderedFieldDeclarationList")?.inside.length)
    throw new Fault(syntax, `${fullName} has fields, for which a word has no room. Remove them.`);
  let value: bigint;
  try {
    value = discriminant();
  } catch (error) {
    if (!(error instanceof NotComputable)) throw error;
    const problem = `the discriminant of ${fullName} cannot be computed, because of ${error.message}.`;
    throw new Fault(
      syntax,
      `${problem} Write it with literals, operators, casts and constants whose source is among the paths.`,
    );
  }
  if (!isCode(Number(value)))
    throw new Fault(syntax, `${fullName} is ${value}. Give it a code from 0 to 15.`);
  return Number(value);
}

/** Its words exist only in a build that has the enum, so the conditions for that are taken to hold. */
export function readCategory(item: Item, conditions: readonly Condition[]): ReadCategory {
  const resolver = new Resolver(assuming(conditions));
  const discriminants = new Discriminants(resolver);
  const options = readOptions(item, resolver);
  const variants: RustVariant[] = [];
  for (const [index, variant] of variantsOf(item, resolver.assumed).entries()) {
    const { name, fullName, syntax, attributes } = variant;
    const code = codeOf(variant, () => discriminants.of(item, index));
    const rival = variants.find((other) => other.code === code || other.name === name);
    if (rival)
      throw new Fault(syntax, `${fullName} has the code or the name of ${rival.name}. Give each its own.`);
    const text = variantText(variant, options.name, item.scope, resolver);
    variants.push({ name, code, text, docs: docLines(attributes) });
  }
  return { ...options, variants };
}
