import { readdirSync, realpathSync } from "node:fs";
import path from "node:path";
import { isDirectory } from "../../../system/paths.js";

export const WILDCARD = /[*?]|\[.+\]/;

export function matchesGlob(glob: string, name: string): boolean {
  if (!WILDCARD.test(glob)) return glob === name;
  const source = glob
    .replace(/[.+^$(){}|\\]/g, "\\$&")
    .replaceAll("?", ".")
    .replaceAll("*", ".*")
    .replaceAll("[!", "[^");
  return new RegExp(`^${source}$`).test(name);
}

/** A folder and all below it. One that links lead to again is left out. */
function foldersFrom(folder: string, seen = new Set<string>()): string[] {
  if (!isDirectory(folder) || seen.has(realpathSync(folder))) return [];
  seen.add(realpathSync(folder));
  const names = readdirSync(folder).sort();
  return [folder, ...names.flatMap((name) => foldersFrom(path.join(folder, name), seen))];
}

export function foldersMatching(folder: string, [segment, ...rest]: readonly string[]): string[] {
  if (!isDirectory(folder)) return [];
  if (segment === undefined) return [folder];
  if (segment === "**") return foldersFrom(folder).flatMap((below) => foldersMatching(below, rest));
  const names = WILDCARD.test(segment) ? readdirSync(folder).sort() : [segment];
  return names
    .filter((name) => matchesGlob(segment, name))
    .flatMap((name) => foldersMatching(path.join(folder, name), rest));
}
