// The crates of a package: those that its manifest lists, and those that cargo finds by their place.
import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { isDirectory } from "../../../system/paths.js";
import { tableOf, tablesIn, textIn, textsIn, type Table } from "./manifest.js";

/** The root of one crate. */
export interface Target {
  readonly name: string;
  readonly file: string;
  readonly requiredFeatures?: readonly string[];
}

export const crateName = (name: string): string => name.replaceAll("-", "_");

export function readLibrary(folder: string, manifest: Table, packageName: string): Target | undefined {
  const lib = tableOf(manifest.lib);
  const file = path.resolve(folder, textIn(lib.path) ?? "src/lib.rs");
  const isWanted = manifest.lib !== undefined || tableOf(manifest.package).autolib !== false;
  const exists = lib.path !== undefined || (isWanted && existsSync(file));
  return exists ? { name: crateName(textIn(lib.name) ?? packageName), file } : undefined;
}

function binariesByPlace(folder: string, packageName: string): Target[] {
  const binFolder = path.join(folder, "src/bin");
  const entries = isDirectory(binFolder) ? readdirSync(binFolder).sort() : [];
  const inBinFolder = entries
    .filter((entry) => !entry.startsWith("."))
    .map((entry) => ({
      name: crateName(path.basename(entry, ".rs")),
      file: path.join(binFolder, entry, entry.endsWith(".rs") ? "" : "main.rs"),
    }));
  const main = { name: crateName(packageName), file: path.join(folder, "src/main.rs") };
  return [main, ...inBinFolder].filter(({ file }) => existsSync(file));
}

export function readBinaries(
  folder: string,
  manifest: Table,
  packageName: string,
  edition: string,
): Target[] {
  const byPlace = binariesByPlace(folder, packageName);
  const listed = tablesIn(manifest.bin).flatMap((entry) => {
    const name = crateName(textIn(entry.name) ?? packageName);
    const usualFile = byPlace.find((found) => found.name === name)?.file;
    const file = path.resolve(folder, textIn(entry.path) ?? usualFile ?? "src/main.rs");
    return existsSync(file) ? [{ name, file, requiredFeatures: textsIn(entry["required-features"]) }] : [];
  });
  const findsMore = tableOf(manifest.package).autobins ?? (edition !== "2015" || manifest.bin === undefined);
  const isNew = (found: Target): boolean =>
    !listed.some(({ name, file }) => name === found.name || file === found.file);
  return findsMore ? [...listed, ...byPlace.filter(isNew)] : listed;
}
