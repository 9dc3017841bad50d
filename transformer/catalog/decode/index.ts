import { defineCategory } from "../../runtime/define-category.js";
import { formatChained } from "../../runtime/from-bits.js";
import { oneLine } from "../../runtime/report/escape.js";
import type { EnumObject } from "../../runtime/types.js";
import type { Catalog, CatalogCategory } from "./format.js";

/** A category by its id, else by its enum's name, else by the name that it prints as. */
function findCategory({ categories }: Catalog, wanted: string): CatalogCategory {
  const matches =
    (["id", "enum", "name"] as const)
      .map((key) => categories.filter((category) => category[key] === wanted))
      .find(({ length }) => length > 0) ?? [];
  if (matches.length === 1) return matches[0]!;
  const choices = (matches.length > 0 ? matches : categories).map(({ id }) => id).join(", ");
  const fault =
    matches.length > 0 ? `several categories are named ${wanted}` : `there is no category ${wanted}`;
  throw new Error(
    `errchain: ${fault}. ${choices ? `Use one of: ${choices}` : "None was found; check the project or the catalog."}`,
  );
}

/** The catalog's categories as real ones, so that the runtime does the decoding. */
function enumsOf({ categories }: Catalog): Map<string, EnumObject> {
  const enums = new Map<string, EnumObject>();
  for (const { id, name, links, codes } of categories) {
    const enumObject = Object.fromEntries(
      codes.map((entry) => [entry.name, entry.code]),
    ) as object as EnumObject;
    const text = Object.fromEntries(codes.map((entry) => [entry.code, entry.text]));
    defineCategory(enumObject, {
      name,
      text,
      links: () => links.map((link) => (link === null ? null : enums.get(link)!)),
    });
    enums.set(id, enumObject);
  }
  return enums;
}

function parseWord(text: string): number {
  if (!/^[-+]?(?:\d+|0x[\da-f]+)$/i.test(text))
    throw new RangeError("errchain: not a word. Write it in decimal, or in hex after 0x.");
  return text.startsWith("-") ? -Number(text.slice(1)) : Number(text.replace("+", ""));
}

/** Prints the chain of each word, and says whether all were good. */
export function decodeWords(catalog: Catalog, categoryName: string, words: readonly string[]): boolean {
  const category = enumsOf(catalog).get(findCategory(catalog, categoryName).id)!;
  let isAllGood = true;
  for (const word of words) {
    try {
      console.log(formatChained(category, parseWord(word)));
    } catch (error) {
      const { message } = error as Error;
      const isUnknowable = catalog.categories.some(
        ({ handWritten, name }) => handWritten && message.includes(`: ${name} has no link`),
      );
      console.error(
        `${message.replace("errchain:", () => `errchain: ${oneLine(word)}:`)}${isUnknowable ? " that a catalog can see, as it is made with defineCategory" : ""}`,
      );
      isAllGood = false;
    }
  }
  return isAllGood;
}
