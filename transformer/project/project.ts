// What a project's configuration means for the expansion of one of its files.
import path from "node:path";
import type ts from "typescript";
import type { ExpandOptions } from "../expander/context.js";
import { needsRequire, type PackageTypeOf } from "./module-format.js";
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

export function expandOptionsOf(
  project: Project,
  fileName: string,
  packageTypeOf?: PackageTypeOf,
): ExpandOptions {
  return {
    locationName: project.locations === false ? undefined : locationName(project.root, fileName),
    needsRequire: needsRequire(project.options, fileName, packageTypeOf),
  };
}

/** For a host that hands the expansion to no type checker. */
export const uncheckedOptionsOf: typeof expandOptionsOf = (...file) => ({
  ...expandOptionsOf(...file),
  isTranspileOnly: true,
});
