// What the set-up of each tool is made of.
import path from "node:path";
import { upwardsFrom } from "../../system/paths.js";
import type { Project } from "../project.js";
import { valuesOf } from "../shell.js";

export interface Tool {
  readonly name: string;
  /** Its commands, where they are not its name in lower case. */
  readonly programs?: readonly string[];
  /** It makes the JavaScript that ships, so the compiler need not. */
  readonly emits?: boolean;
  isUsed(project: Project): boolean;
  /** Edits its config where that is safe, and gives advice elsewhere. It does nothing when all is set. */
  setUp(project: Project): void;
}

/** `base` with each extension of a config that is code. */
export const codeFiles = (base: string): string[] =>
  ["js", "mjs", "cjs", "ts", "mts", "cts"].map((extension) => `${base}.${extension}`);

/** Those that the scripts give to `program`, then the first of its usual ones. */
export function configsOf(project: Project, program: string, usual: readonly string[]): string[] {
  const exists = (name: string): boolean => project.files.has(name);
  const given = project.callsOf(program).flatMap((command) => valuesOf(command, "-c", "--config"));
  const names = [...given.filter(exists), ...usual.filter(exists).slice(0, 1)];
  return [...new Set(names.map((name) => project.files.nameOf(name)))];
}

/** For a tool that looks upwards, where a new config would hide that one. */
export function configAbove({ files }: Project, usual: readonly string[]): string | undefined {
  const found = upwardsFrom(path.dirname(files.root))
    .flatMap((folder) => usual.map((name) => path.join(folder, name)))
    .find((file) => files.has(file));
  return found && files.nameOf(found);
}

/** The project depends on it, runs it or has a config for it. */
export const usesProgram = (project: Project, program: string, usual: readonly string[] = []): boolean =>
  project.dependsOn(program) ||
  project.callsOf(program).length + configsOf(project, program, usual).length > 0;

const WHOLE_LINE_COMMENT = /^\s*(?:\/\/|#).*/gm;

export const mentions = (project: Project, name: string, text: string): boolean =>
  project.files.read(name)?.replace(WHOLE_LINE_COMMENT, "").includes(text) ?? false;

/** The line that loads an entry point as `errchain`, in the way of that file. */
function importLine(project: Project, name: string, entry: string): string {
  const text = project.files.read(name) ?? "";
  const isCommonJs = /\bmodule\.exports\b|\brequire\(/.test(text) && !/^\s*(?:import|export)\s/m.test(text);
  return isCommonJs ? `const errchain = require("${entry}");` : `import errchain from "${entry}";`;
}

export interface PluginRecipe {
  readonly entry: string;
  /** Completes "In FILE, add the import and ...". */
  readonly how: string;
  readonly lines: readonly string[];
}

/** Either serves in place of a bundler's plugin. */
const OTHER_WAYS_IN = ["errchain/loader", "ts-patch/compiler"];

export const firstPlugin = (entry: string, key = "plugins"): PluginRecipe => ({
  entry,
  how: "put the plugin before any other",
  lines: [`${key}: [errchain()],`],
});

/** A config that is code can take any shape, so its owner makes the edit. */
export function advisePlugin(project: Project, tool: string, name: string, recipe: PluginRecipe): void {
  if ([recipe.entry, ...OTHER_WAYS_IN].some((text) => mentions(project, name, text))) return;
  project.advise(tool, `In ${name}, add the import and ${recipe.how}:`, [
    importLine(project, name, recipe.entry),
    ...recipe.lines,
  ]);
}

/** For each config, or for a new one named after `program`. */
export function adviseConfigs(
  project: Project,
  tool: string,
  program: string,
  configs: readonly string[],
  recipe: PluginRecipe,
): void {
  for (const name of configs) advisePlugin(project, tool, name, recipe);
  if (configs.length > 0) return;
  project.advise(
    tool,
    `No config was found. Create ${program}.config.mjs, or add this to the one that you use:`,
    [
      `import errchain from "${recipe.entry}";`,
      "export default {",
      ...recipe.lines.map((line) => `  ${line}`),
      "};",
    ],
  );
}
