// Where `catalog` and `decode` get their categories.
import { readCatalog, type Catalog } from "../catalog/format.js";
import { collectCatalog } from "../hosts/build/project-catalog.js";
import { UsageError } from "./command.js";
import { PROJECT, findConfig } from "./find-config.js";
import { BUILD_OPTIONS, readRust, rustReader, type BuildFlags } from "./rust-flags.js";

export interface SourceFlags extends BuildFlags {
  readonly project?: string;
  readonly rust?: readonly string[];
  readonly catalog?: string;
}

export const SOURCE_OPTIONS = {
  ...PROJECT,
  rust: { type: "string", multiple: true },
  ...BUILD_OPTIONS,
} as const;

export function catalogFrom(flags: SourceFlags): Catalog {
  const given = (names: readonly string[]): string[] => names.filter((name) => name in flags);
  const [first, second] = given(["catalog", "rust", "project"]);
  if (second) throw new UsageError(`give --${first} or --${second}, not both`);
  if (flags.rust) return rustReader().toCatalog(readRust(flags.rust, flags));
  const [forRust] = given(Object.keys(BUILD_OPTIONS));
  if (forRust) throw new UsageError(`--${forRust} needs --rust`);
  return flags.catalog === undefined ? collectCatalog(findConfig(flags.project)) : readCatalog(flags.catalog);
}
