// Which files register compiles, and their JavaScript.
import { pathToFileURL } from "node:url";
import { isExpandable } from "../../expander/text/file-kinds.js";
import { inlineMapComment } from "../../expander/text/source-map.js";
import { ConfigError } from "../../project/config/search.js";
import type { Format } from "../../project/module-format.js";
import { ProjectFinder, type FoundProject } from "../../project/project-finder.js";
import { isInPackage } from "../../system/paths.js";
import { readText } from "../../system/read-text.js";
import { formatOf, transpile } from "../../transpile/index.js";

const SNAPSHOT_SECONDS = 1;
let snapshot = { projects: new ProjectFinder(), takenAt: process.uptime() };

/** A burst of imports shares one look at the config files, and a watcher's next run gets a new one. */
function projects(): ProjectFinder {
  const now = process.uptime();
  if (now - snapshot.takenAt > SNAPSHOT_SECONDS) snapshot = { projects: new ProjectFinder(), takenAt: now };
  return snapshot.projects;
}

/** JavaScript runs without a tsconfig, so a broken one is no reason to stop it. */
export function projectAround(fileName: string): FoundProject | undefined {
  try {
    return projects().find(fileName);
  } catch (error) {
    if (error instanceof ConfigError && !isExpandable(fileName)) return undefined;
    throw error;
  }
}

/** TypeScript, and the JavaScript that a project lists under `allowJs`. */
export function isSource(fileName: string): boolean {
  if (isExpandable(fileName)) return true;
  if (!/\.(?:[cm]?js|jsx)$/.test(fileName) || isInPackage(fileName)) return false;
  const found = projectAround(fileName);
  const { allowJs, checkJs } = found?.project.options ?? {};
  return (allowJs ?? checkJs) === true && found!.isListed;
}

export const formatOfSource = (fileName: string): Format => formatOf(fileName, projects());

export function javaScriptOf(fileName: string, format: Format): string {
  const source = readText(fileName);
  if (source === undefined) throw new Error(`errchain: cannot read ${fileName}. Check the path.`);
  const { code, map } = transpile(source, fileName, format, { projects: projects() });
  return code + inlineMapComment(JSON.stringify({ ...map, sources: [pathToFileURL(fileName).href] }));
}
