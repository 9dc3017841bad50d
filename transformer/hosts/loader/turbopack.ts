// Turbopack fails on a dependency outside its root, and does not tell a loader where that root is.
import path from "node:path";
import type { ConfigDependencies } from "../shared/config/observations.js";
import { upwardsFrom } from "../shared/paths.js";

function holds(directory: string, file: string): boolean {
  const relative = path.relative(directory, file);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}

/** The root holds the app and, as its runtime is bundled, errchain. A missing file counts only in the app. */
export function withinRoot(
  { configFiles, missingFiles }: ConfigDependencies,
  app: string,
): ConfigDependencies {
  const workspace = [...upwardsFrom(app)].find((directory) => holds(directory, __dirname)) ?? app;
  return {
    configFiles: configFiles.filter((file) => holds(workspace, file)),
    missingFiles: missingFiles.filter((file) => holds(app, file)),
  };
}
