import { createRequire } from "node:module";
import path from "node:path";
import type { Config } from "../project/config/summarize.js";
import { entriesOf, isFile, slashed } from "../system/paths.js";
import { isComponent } from "./transform.js";

function hasPackage(configPath: string, name: string): boolean {
  try {
    return Boolean(createRequire(configPath).resolve(`${name}/package.json`));
  } catch {
    return false;
  }
}

/** `seen` holds the folders that need no second look. */
function* componentsUnder(folder: string, seen: Set<string>): Generator<string> {
  if (seen.has(folder)) return;
  seen.add(folder);
  for (const entry of entriesOf(folder)) {
    if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
    const name = `${folder}/${entry.name}`;
    if (entry.isDirectory()) yield* componentsUnder(name, seen);
    else if (isComponent(name)) yield name;
  }
}

const partBeforeWildcard = (glob: string): string => glob.replace(/\/[^/]*[*?].*/, "");

/** Those in the project's folder, and wherever else its tsconfig points. `undefined` without Vue or Svelte. */
export function findComponents({ configPath, include, files }: Config): string[] | undefined {
  if (!["vue", "svelte"].some((framework) => hasPackage(configPath, framework))) return undefined;
  const isSolution = include.length + files.length === 0;
  if (isSolution) return undefined;
  const places = [slashed(path.dirname(configPath)), ...include.map(partBeforeWildcard)];
  const seen = new Set<string>();
  const found = places.flatMap((place) => [...componentsUnder(place, seen)]);
  return [...new Set([...found, ...[...places, ...files].filter(isComponent)])].filter(isFile).sort();
}
