import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { differences } from "../../catalog/differences.js";
import type { Catalog } from "../../catalog/format.js";
import { catalogOfSource } from "../../catalog/from-typescript.js";
import { isExpandable } from "../../expander/index.js";
import { classicCompiler } from "../../project/find-typescript.js";
import { slashed } from "../../system/paths.js";
import { readText } from "../../system/read-text.js";
import { UsageError, type Command } from "../command.js";
import { BUILD_OPTIONS, readRust, rustReader, type BuildFlags } from "../rust-flags.js";

interface Flags extends BuildFlags {
  readonly output?: string;
  readonly check?: boolean;
}

/** Git may check a file out with CRLF. */
const readWithLineFeeds = (file: string): string | undefined => readText(file)?.replaceAll("\r\n", "\n");

/** A formatter may indent in another way, and drop a last comma. */
const withoutLayout = (text: string): string => text.replace(/\s|,(?=\s*\})/g, "");

function differencesIn(file: string, wanted: string, rust: Catalog): string[] {
  const text = readWithLineFeeds(file);
  if (text === undefined) return ["it does not exist, or cannot be read"];
  if (text === wanted) return [];
  const fileName = slashed(path.resolve(file));
  try {
    const found = differences(catalogOfSource(classicCompiler(path.dirname(fileName)), fileName, text), rust);
    if (found.length > 0 || withoutLayout(text) === withoutLayout(wanted)) return found;
  } catch {
    return ["it has a link to what is no category"];
  }
  const wantedLines = wanted.split("\n").map(withoutLayout);
  const line = text.split("\n").findIndex((old, index) => withoutLayout(old) !== wantedLines[index]);
  return [`comments or other code differ, from line ${Math.max(0, line) + 1}`];
}

/** A reader sees the old file or the new one, whatever goes wrong. */
function writeWhole(file: string, text: string): void {
  const target = existsSync(file) ? realpathSync(file) : file;
  const draft = `${target}.${process.pid}.tmp`;
  try {
    mkdirSync(path.dirname(target), { recursive: true });
    writeFileSync(draft, text);
    renameSync(draft, target);
  } catch (cause) {
    if (existsSync(draft)) rmSync(draft);
    throw new Error(`errchain: cannot write ${file}: ${(cause as Error).message}. Give -o another file.`, {
      cause,
    });
  }
}

export const command: Command<Flags> = {
  help: `
  import PATH...           write the categories of Rust crates, workspaces or files as TypeScript
      -o, --output FILE    the file to write, in place of standard output
      --check              write nothing, and fail if FILE is out of date
      --package NAME       the member that is the firmware, as for cargo; also --workspace
      --features LIST      its features, as for cargo; also --no-default-features, --all-features
      --cfg SETTING        NAME, KEY="VALUE" or not(NAME), for other #[cfg] conditions`,
  options: { output: { type: "string", short: "o" }, check: { type: "boolean" }, ...BUILD_OPTIONS },
  operands: { needed: "a crate, a workspace or .rs files", most: Infinity },
  run(flags, paths) {
    const { output, check } = flags;
    if (check && output === undefined) throw new UsageError("--check needs -o FILE, the file to check");
    if (output !== undefined && !isExpandable(output))
      throw new UsageError(`-o takes a TypeScript source file, such as errors.ts, not ${output}`);
    const categories = readRust(paths, flags);
    const text = rustReader().toTypeScript(categories);
    const count = `${categories.length} ${categories.length === 1 ? "category" : "categories"}`;

    if (output === undefined) {
      process.stdout.write(text);
    } else if (check) {
      const found = differencesIn(output, text, rustReader().toCatalog(categories));
      const lines = [`errchain: ${output} is out of date:`, ...found.map((line) => `  ${line}`)];
      if (found.length > 0) throw new Error([...lines, "Run this command without --check."].join("\n"));
      console.log(`${output} is up to date, with ${count}.`);
    } else {
      if (readWithLineFeeds(output) !== text) writeWhole(output, text);
      console.log(`Imported ${count} into ${output}.`);
    }
    return 0;
  },
};
