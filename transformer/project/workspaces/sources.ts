// Whether a package has TypeScript, and which tsconfig takes it in.
import path from "node:path";
import { isFile, slashed } from "../../system/paths.js";
import { takesIn } from "../config/file-patterns.js";
import { loadConfig } from "../config/load.js";
import { filesMatching } from "./members.js";

const DECLARATIONS = "**/*.d.{ts,mts,cts}";
const TOOL_CONFIGS = "**/*.config.*";

export const tsconfigIn = (folder: string): string | undefined =>
  ["tsconfig.json", "tsconfig.build.json"].map((name) => path.join(folder, name)).find(isFile);

/** The TypeScript under `folder`, relative to it, but for what is in the packages `others`. */
export function sourcesIn(folder: string, others: readonly string[]): string[] {
  const inner = others
    .filter((other) => other.startsWith(folder + path.sep))
    .map((other) => `${slashed(path.relative(folder, other))}/**`);
  // Without a tsconfig, a component is more likely JavaScript.
  const extensions = `ts,tsx,mts,cts${tsconfigIn(folder) ? ",vue,svelte" : ""}`;
  return filesMatching([`**/*.{${extensions}}`], folder, [DECLARATIONS, TOOL_CONFIGS, ...inner]);
}

/** Whether any of these projects, or one that they refer to, takes in any of the files. */
export function anyTakesIn(
  configPaths: readonly string[],
  folder: string,
  files: readonly string[],
): boolean {
  const reached = new Set(configPaths);
  for (const configPath of reached) {
    const config = loadConfig(configPath);
    if (files.some((file) => takesIn(config, path.join(folder, file)))) return true;
    for (const reference of config.references) reached.add(reference);
  }
  return false;
}
