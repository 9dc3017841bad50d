import type { Catalog, CatalogCategory } from "./format.js";

/** What an old category is now. It may have moved to another file, or gained or lost a namesake. */
function successorOf(old: CatalogCategory, before: Catalog, after: Catalog): CatalogCategory | undefined {
  // An imported enum's name changes with its namesakes, and its path in Rust does not.
  const atRustPath = after.categories.filter(({ rustPath }) => rustPath && rustPath === old.rustPath);
  if (atRustPath.length === 1) return atRustPath[0];
  const namesakes = ({ categories }: Catalog): CatalogCategory[] =>
    categories.filter((category) => category.enum === old.enum);
  const inFile = (catalog: Catalog): CatalogCategory[] =>
    namesakes(catalog).filter(({ file }) => file === old.file);
  const stayed = inFile(after)[inFile(before).indexOf(old)];
  const unmatched = (catalog: Catalog, other: Catalog): CatalogCategory[] =>
    namesakes(catalog).filter(({ file }) => !namesakes(other).some((category) => category.file === file));
  const moved = unmatched(after, before);
  return (
    stayed ??
    (moved.length === 1 && unmatched(before, after).length === 1 && unmatched(before, after)[0] === old
      ? moved[0]
      : undefined)
  );
}

function codeChanges(old: CatalogCategory, now: CatalogCategory): string[] {
  return old.codes.flatMap(({ name, code }) => {
    const kept = now.codes.find((entry) => entry.name === name);
    if (kept)
      return kept.code === code ? [] : [`${old.id}.${name} was renumbered from ${code} to ${kept.code}`];
    const heir = now.codes.find((entry) => entry.code === code);
    return [
      `${old.id}.${name} (code ${code}) was removed${heir ? `, and its code now means ${heir.name}` : ""}`,
    ];
  });
}

/** Each change after which a stored word would mean something else, or nothing. */
export function breakingChanges(before: Catalog, after: Catalog): string[] {
  const successors = new Map(before.categories.map((old) => [old.id, successorOf(old, before, after)]));
  return before.categories.flatMap((old) => {
    const now = successors.get(old.id);
    if (!now) return [`the category ${old.id} was removed`];
    const linkChanges = old.links.flatMap((link, index) => {
      const heir = link === null ? undefined : successors.get(link)?.id;
      if (link === null || (heir !== undefined && now.links[index] === heir)) return [];
      const moved = heir === undefined ? -1 : now.links.indexOf(heir);
      return [
        `the link from ${old.id} to ${link} ${moved < 0 ? `(index ${index}) was removed` : `moved from index ${index} to ${moved}`}`,
      ];
    });
    return [...codeChanges(old, now), ...linkChanges];
  });
}
