// What a project's configuration means for the expansion of one of its files.
import path from "node:path";
import type ts from "typescript";
import type { Compiler } from "../../expander/syntax/compiler.js";
import type { ExpandOptions } from "../../expander/context.js";
import { expand, isExpandable, mayUseErrchain, type Expansion } from "../../expander/index.js";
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

function needsRequire(ts: Compiler, options: ts.CompilerOptions, fileName: string): boolean {
  if (!options.verbatimModuleSyntax || options.module === ts.ModuleKind.Preserve) return false;
  const format = ts.getImpliedNodeFormatForFile(fileName, undefined, ts.sys, options);
  return (format ?? options.module) === ts.ModuleKind.CommonJS;
}

/** The last expansion of each file, so that a rebuild expands only what changed. */
const lastExpansions = new Map<
  string,
  { source: string; optionsKey: string; expansion: Expansion | undefined }
>();

export function expandInProject(
  ts: Compiler,
  project: Project,
  fileName: string,
  source: string,
): Expansion | undefined {
  if (!isExpandable(fileName) || !mayUseErrchain(source)) return undefined;
  const options: ExpandOptions = {
    locationName: project.locations === false ? undefined : locationName(project.root, fileName),
    needsRequire: needsRequire(ts, project.options, fileName),
  };
  const optionsKey = JSON.stringify(options);
  const last = lastExpansions.get(fileName);
  if (last?.source === source && last.optionsKey === optionsKey) return last.expansion;
  const expansion = expand(ts, source, fileName, options);
  lastExpansions.set(fileName, { source, optionsKey, expansion });
  return expansion;
}
