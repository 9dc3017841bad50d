// What Turbopack wants otherwise than webpack.
import { pathToFileURL } from "node:url";
import type { SourceMap } from "../../expanded-file/transform-result.js";
import type { ConfigDependencies } from "../../project/config/observations.js";
import { isInside, upwardsFrom } from "../../system/paths.js";

/**
 * Turbopack fails on a dependency outside its root, and does not tell a loader where that is. The root holds
 * the app and, as its runtime is bundled, errchain. A missing file counts only in the app.
 */
export function withinRoot(
  { configFiles, missingFiles }: ConfigDependencies,
  app: string,
): ConfigDependencies {
  const workspace = upwardsFrom(app).find((directory) => isInside(directory, __dirname)) ?? app;
  return {
    configFiles: configFiles.filter((file) => isInside(workspace, file)),
    missingFiles: missingFiles.filter((file) => isInside(app, file)),
  };
}

/** It reads a map's names as URLs, and where it merges modules it finds each one's map by `file`. */
export function namedByURL(map: SourceMap, file: string): SourceMap & { file: string } {
  const url = pathToFileURL(file).href;
  return { ...map, file: url, sources: map.sources.map((source) => (source === file ? url : source)) };
}
