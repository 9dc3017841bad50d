// What a project's configuration means for the expansion of one of its files.
import path from "node:path";
import type ts from "typescript";
import type { Compiler } from "../../expander/syntax/compiler.js";
import type { ExpandOptions } from "../../expander/context.js";
import { expand, isExpandable, mayUseErrchain, type Expansion } from "../../expander/index.js";
import { cachedExpansion } from "./cache/expansion.js";
import type { Parser } from "./find-typescript.js";
import { needsRequire, type ReadFile } from "./module-format.js";
import { pluginEntry } from "./plugin-entry.js";
import type { PluginOptions } from "./plugin-options.js";

export interface Project extends PluginOptions {
  /** Locations are relative to it. */
  readonly root: string;
  readonly options: ts.CompilerOptions;
}

export function projectOf(options: ts.CompilerOptions, entry: PluginOptions = pluginEntry(options)): Project {
  const { configFilePath } = options;
  return {
    root: typeof configFilePath === "string" ? path.dirname(path.resolve(configFilePath)) : process.cwd(),
    options,
    locations: entry.locations,
    strict: entry.strict,
  };
}

function locationName(root: string, fileName: string): string {
  const relative = path.relative(root, fileName);
  // On another Windows drive there is no relative path.
  return (path.isAbsolute(relative) ? path.basename(relative) : relative).replaceAll(path.sep, "/");
}

export function expandOptionsOf(project: Project, fileName: string, readFile?: ReadFile): ExpandOptions {
  return {
    locationName: project.locations === false ? undefined : locationName(project.root, fileName),
    needsRequire: needsRequire(project.options, fileName, readFile),
  };
}

/** The last expansion of each file, so that a rebuild expands only what changed. */
const lastExpansions = new Map<
  string,
  { source: string; optionsKey: string; expansion: Expansion | undefined }
>();

/** Given a `Parser` in place of a compiler, this goes through the disk cache. */
export function expandWith(
  parser: Compiler | Parser,
  fileName: string,
  source: string,
  options: ExpandOptions,
): Expansion | undefined {
  const optionsKey = JSON.stringify(options);
  const last = lastExpansions.get(fileName);
  if (last?.source === source && last.optionsKey === optionsKey) return last.expansion;
  const expansion =
    "load" in parser
      ? cachedExpansion(parser, source, fileName, options)
      : expand(parser, source, fileName, options);
  lastExpansions.set(fileName, { source, optionsKey, expansion });
  return expansion;
}

export function expandInProject(
  parser: Compiler | Parser,
  project: Project,
  fileName: string,
  source: string,
): Expansion | undefined {
  if (!isExpandable(fileName) || !mayUseErrchain(source)) return undefined;
  return expandWith(parser, fileName, source, expandOptionsOf(project, fileName));
}
