// What every bundler's host does with one module.
import path from "node:path";
import { expandComponent, isComponent } from "../components/transform.js";
import { transformFile, type FileOptions, type TransformedFile } from "../expanded-file/transform-file.js";
import type { ConfigDependencies } from "../project/config/observations.js";
import { ConfigError } from "../project/config/search.js";
import { checkPluginOptions } from "../project/plugin-entry.js";
import type { PluginOptions } from "../project/plugin-options.js";
import { bundledExpansions } from "./declarations.js";

export const TYPESCRIPT_FILE = /\.(?:[cm]?ts|tsx)$/;
/** A query that asks for a file's text or its address. */
export const ASSET_QUERY = /[?&](?:raw|url)\b/;

export function checkedOptions(options: PluginOptions = {}): PluginOptions {
  const [problem] = checkPluginOptions(options);
  if (problem) throw new TypeError(problem.message);
  return options;
}

/** Expands a file or a component. `track` gets the config files even where one is broken, so that its fix is seen. */
export function transformModule(
  source: string,
  file: string,
  options: FileOptions,
  track: (dependencies: ConfigDependencies) => void,
): TransformedFile {
  const transform = isComponent(file) && !options.language ? expandComponent : transformFile;
  try {
    const result = transform(source, file, options);
    track(result);
    if (result.expansion) bundledExpansions.set(path.resolve(file), result.code);
    else bundledExpansions.delete(path.resolve(file));
    return result;
  } catch (error) {
    if (error instanceof ConfigError) track(error);
    throw error;
  }
}
