import { readdirSync, statSync } from "node:fs";
import path from "node:path";
import { Fault } from "../syntax/fault.js";
import { hasManifest, MANIFEST, readManifest, tableOf, textsIn, upwardsFrom } from "./manifest.js";

export const isFolder = (file: string): boolean =>
  statSync(file, { throwIfNoEntry: false })?.isDirectory() ?? false;

export const isWithin = (folder: string, file: string): boolean =>
  file === folder || file.startsWith(folder + path.sep);

const WILDCARD = /[*?[]/;

function foldersMatching(folder: string, [segment, ...rest]: readonly string[]): string[] {
  if (!isFolder(folder)) return [];
  if (segment === undefined) return [folder];
  if (!WILDCARD.test(segment)) return foldersMatching(path.join(folder, segment), rest);
  const below = (names: string[], segments: readonly string[]): string[] =>
    names.flatMap((name) => foldersMatching(path.join(folder, name), segments));
  const names = readdirSync(folder).sort();
  if (segment === "**") return [...foldersMatching(folder, rest), ...below(names, [segment, ...rest])];
  const source = segment
    .replace(/[.+^$(){}|\\]/g, "\\$&")
    .replaceAll("*", ".*")
    .replaceAll("?", ".")
    .replaceAll("[!", "[^");
  const pattern = new RegExp(`^${source}$`);
  return below(
    names.filter((name) => pattern.test(name)),
    rest,
  );
}

/** The folders of the members that a manifest lists. */
export function listedMembers(root: string): string[] {
  const { members, exclude } = tableOf(readManifest(root).workspace);
  const excluded = textsIn(exclude).map((folder) => path.resolve(root, folder));
  return textsIn(members).flatMap((member) => {
    if (WILDCARD.test(member)) {
      const matches = foldersMatching(root, member.split("/")).filter(hasManifest);
      return matches.filter((folder) => !excluded.some((out) => isWithin(out, folder)));
    }
    if (hasManifest(path.resolve(root, member))) return [path.resolve(root, member)];
    const place = path.relative(process.cwd(), path.join(root, MANIFEST));
    throw new Fault(place, `the member ${member} has no ${MANIFEST}. Fetch it, or name each crate to read.`);
  });
}

export const workspaceAround = (folder: string): string | undefined =>
  upwardsFrom(folder).find((above) => hasManifest(above) && readManifest(above).workspace !== undefined);
