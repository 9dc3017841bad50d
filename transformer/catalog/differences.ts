import type { Catalog, CatalogCategory } from "./format.js";

const show = (value: unknown): string => JSON.stringify(value);

const changed = (what: string, old: string, now: string): string[] =>
  old === now ? [] : [`${what} is ${old} here, and ${now} in Rust`];

/** Pairs the entries of two lists by name. */
function byName<Entry>(
  old: readonly Entry[],
  now: readonly Entry[],
  nameOf: (entry: Entry) => string,
  compare: (old: Entry, now: Entry) => string[],
): string[] {
  const find = (entries: readonly Entry[], entry: Entry): Entry | undefined =>
    entries.find((other) => nameOf(other) === nameOf(entry));
  return [
    ...old.filter((entry) => !find(now, entry)).map((entry) => `${nameOf(entry)} is not in Rust`),
    ...now.flatMap((entry) => {
      const before = find(old, entry);
      return before ? compare(before, entry) : [`${nameOf(entry)} is missing`];
    }),
  ];
}

function categoryDifferences(old: CatalogCategory, now: CatalogCategory): string[] {
  const { id } = now;
  const linksOf = ({ links }: CatalogCategory): string => `[${links.map(String).join(", ")}]`;
  return [
    ...changed(`the name of ${id}`, show(old.name), show(now.name)),
    ...changed(`the list of links of ${id}`, linksOf(old), linksOf(now)),
    ...changed(`the overflow of ${id}`, show(old.overflow), show(now.overflow)),
    ...byName(
      old.codes,
      now.codes,
      ({ name }) => `${id}.${name}`,
      (before, after) => [
        ...changed(`the code of ${id}.${after.name}`, show(before.code), show(after.code)),
        ...changed(`the text of ${id}.${after.name}`, show(before.text), show(after.text)),
      ],
    ),
  ];
}

/** Every way in which imported categories are not what the Rust source now says. */
export const differences = (imported: Catalog, rust: Catalog): string[] =>
  byName(imported.categories, rust.categories, ({ id }) => `the category ${id}`, categoryDifferences);
