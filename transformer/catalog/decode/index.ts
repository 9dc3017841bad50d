// Walks the catalog itself. The runtime would keep each error that it has made, and a log has no end.
import { firstLink, pop } from "../../../runtime/word.js";
import type { Catalog, CatalogCategory } from "../format.js";

/** Gives a word's chain, or throws an error that says what is wrong with the word. */
export type Decoder = (word: number) => string;

function hasRustPath({ rustPath }: CatalogCategory, wanted: string): boolean {
  if (rustPath === undefined || !wanted.includes("::")) return false;
  return rustPath.replace(/^[^:]*/, "crate") === wanted || `::${rustPath}`.endsWith(`::${wanted}`);
}

/** A category by its id, else by its enum's name, else by the name that it prints as, else by its path in Rust. */
function findCategory({ categories }: Catalog, wanted: string): CatalogCategory {
  const ways = [
    ...(["id", "enum", "name"] as const).map((key) =>
      categories.filter((category) => category[key] === wanted),
    ),
    categories.filter((category) => hasRustPath(category, wanted)),
  ];
  const matches = ways.find(({ length }) => length > 0) ?? [];
  if (matches.length === 1) return matches[0]!;
  const choices = (matches.length > 0 ? matches : categories).map(({ id }) => id).join(", ");
  const fault =
    matches.length > 0 ? `several categories are named ${wanted}` : `there is no category ${wanted}`;
  throw new Error(
    `errchain: ${fault}. ${choices ? `Use one of: ${choices}` : "None was found; check the project or the catalog."}`,
  );
}

export function decoderFor(catalog: Catalog, categoryName: string): Decoder {
  const top = findCategory(catalog, categoryName);
  const byId = new Map(catalog.categories.map((category) => [category.id, category]));

  return (word) => {
    const refuse = (why: string): never => {
      throw new RangeError(`0x${word.toString(16).padStart(8, "0")} is not a ${top.name} word: ${why}`);
    };
    const linesOf = ({ name, codes, links, handWritten }: CatalogCategory, rest: number): string[] => {
      const code = rest & 15;
      const { text } = codes.find((entry) => entry.code === code) ?? refuse(`${name} has no code ${code}`);
      const line = `${name}(${code}): ${text}`;
      const link = firstLink(rest);
      if (link < 0)
        return rest === code
          ? [line]
          : refuse(`bits are set past the end of the chain, after ${name}(${code})`);
      const doubt = handWritten ? " that a catalog can see, as it is made with defineCategory" : "";
      const linked = links[link] ?? refuse(`${name} has no link at index ${link}${doubt}`);
      return [line, ...linesOf(byId.get(linked)!, pop(rest))];
    };
    return linesOf(top, word).join("\n- ");
  };
}
