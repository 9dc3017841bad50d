// The folders that stand in for packages of a registry or a repository.
import { existsSync } from "node:fs";
import path from "node:path";
import { upwardsFrom } from "../../../system/paths.js";
import { readManifest, readToml, tableOf, tablesIn, textIn, type Table } from "./manifest.js";

export interface Patch {
  /** `[replace]` names none. */
  readonly origin: string | undefined;
  readonly folder: string;
}

const CRATES_IO = "https://github.com/rust-lang/crates.io-index";

/** One spelling for those that cargo takes for the same. */
export function canonicalOrigin(origin: string): string {
  const bare = origin.replace(/(?:\.git)?\/?$/, "");
  const canonical = bare.includes("//github.com/") ? bare.toLowerCase() : bare;
  return canonical === CRATES_IO ? "crates-io" : canonical;
}

function patchesIn(settings: Table, base: string): Patch[] {
  const read = (entries: unknown, origin?: string): Patch[] =>
    tablesIn(entries)
      .flatMap((entry) => textIn(entry.path) ?? [])
      .map((folder) => ({ origin, folder: path.resolve(base, folder) }));
  const byOrigin = Object.entries(tableOf(settings.patch));
  return [
    ...byOrigin.flatMap(([origin, entries]) => read(entries, canonicalOrigin(origin))),
    ...read(settings.replace),
  ];
}

/** Those of the configuration files above a folder, which win, and then those of its workspace. */
export function readPatches(folder: string, root: string): Patch[] {
  const configured = upwardsFrom(folder).flatMap((above) => {
    const file = ["config", "config.toml"].map((name) => path.join(above, ".cargo", name)).find(existsSync);
    return file === undefined ? [] : patchesIn(readToml(file), above);
  });
  return [...configured, ...patchesIn(readManifest(root), root)];
}
