// What `errchain check` checks at the root of a workspace.
import path from "node:path";
import { slashed } from "../../system/paths.js";
import { loadConfig } from "../config/load.js";
import { installedTypeScript } from "../find-typescript.js";
import { filesMatching } from "./members.js";
import { anyTakesIn, sourcesIn, tsconfigIn } from "./sources.js";

export interface WorkspaceProjects {
  /** The tsconfig files, in a list for each TypeScript that is installed. */
  readonly byCompiler: readonly (readonly string[])[];
  /** The packages whose TypeScript no tsconfig takes in. */
  readonly unchecked: readonly string[];
}

/** A base for the packages names no files. As a project, it would take in all of theirs under the wrong options. */
function isProject(configPath: string, members: readonly string[]): boolean {
  const { files, include, references } = loadConfig(configPath);
  const root = path.dirname(configPath);
  const takesEverything = include.length === 1 && include[0] === slashed(path.join(root, "**/*"));
  if (!takesEverything) return files.length + include.length + references.length > 0;
  const packages = filesMatching(["*/**/package.json"], root).map((name) =>
    path.join(root, path.dirname(name)),
  );
  const independent = packages.filter((folder) => !members.includes(folder) || tsconfigIn(folder));
  return references.length > 0 || sourcesIn(root, independent).length > 0;
}

function groupByCompiler(configPaths: readonly string[]): string[][] {
  const versions = configPaths.map((configPath) => installedTypeScript(path.dirname(configPath))?.version);
  const installed = [...new Set(versions)].filter((version) => version !== undefined);
  if (installed.length === 0) return [[...configPaths]];
  const groups = installed.map((version) => configPaths.filter((_, index) => versions[index] === version));
  // A list's first project gives the compiler, so one that has none can borrow it.
  groups[0]!.push(...configPaths.filter((_, index) => versions[index] === undefined));
  return groups;
}

export function projectsOf(root: string, members: readonly string[]): WorkspaceProjects {
  const packages = members
    .map((folder) => ({ folder, configPath: tsconfigIn(folder), sources: sourcesIn(folder, members) }))
    .filter(({ sources }) => sources.length > 0);
  const rootConfig = tsconfigIn(root);
  const configPaths = [
    ...(rootConfig && isProject(rootConfig, members) ? [rootConfig] : []),
    ...packages.flatMap(({ configPath }) => configPath ?? []),
  ];
  const unchecked = packages
    .filter(({ folder, configPath, sources }) => !configPath && !anyTakesIn(configPaths, folder, sources))
    .map(({ folder }) => folder);
  return { byCompiler: configPaths.length === 0 ? [] : groupByCompiler(configPaths), unchecked };
}
