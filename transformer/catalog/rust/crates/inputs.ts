// From the paths that the user gives to manifests and files.
import { existsSync, readdirSync, realpathSync } from "node:fs";
import path from "node:path";
import { isDirectory, isInside, upwardsFrom } from "../../../system/paths.js";
import { hasManifest, MANIFEST } from "../cargo/manifest.js";
import type { Package } from "../cargo/package.js";
import type { Packages } from "../cargo/packages.js";
import { workspaceAround } from "../cargo/workspace.js";

export interface RustFile {
  readonly file: string;
  /** The package whose folder it is in. */
  readonly owner: Package | undefined;
}

export interface Inputs {
  /** Those with a manifest. */
  readonly folders: readonly string[];
  readonly files: readonly RustFile[];
}

const isBuildOutput = (name: string): boolean =>
  name.startsWith(".") || name === "target" || name === "node_modules";

/** The manifests in and under a folder, and the Rust files that are under none of them. */
function sourcesIn(folder: string, seen: Set<string>): string[] {
  const real = realpathSync(folder);
  if (seen.has(real)) return [];
  seen.add(real);
  if (hasManifest(folder)) return [path.join(folder, MANIFEST)];
  return readdirSync(folder).flatMap((name) => {
    const file = path.join(folder, name);
    if (isBuildOutput(name)) return [];
    if (isDirectory(file)) return sourcesIn(file, seen);
    return name.endsWith(".rs") && existsSync(file) ? [file] : [];
  });
}

function sourcesAt(given: string): string[] {
  const refuse = (why: string): never => {
    throw new Error(`errchain: ${given} ${why}. Give the folder of a crate or a workspace, or .rs files.`);
  };
  if (!existsSync(given)) refuse("does not exist");
  const full = path.resolve(given);
  if (!isDirectory(full))
    return given.endsWith(".rs") || path.basename(full) === MANIFEST ? [full] : refuse("is not Rust");
  // A link back up would lead to all that is beside the folder.
  const above = upwardsFrom(realpathSync(full)).slice(1);
  const sources = sourcesIn(full, new Set(above));
  return sources.length > 0 ? sources : refuse("holds no Rust");
}

/** A link is followed, unless it is what makes the package a member of a workspace. */
function homeOf(folder: string, packages: Packages): string {
  const real = realpathSync(folder);
  if (real === folder) return real;
  const around = workspaceAround(folder);
  const isThroughLink = around !== undefined && !isInside(realpathSync(around), real);
  const isMember = isThroughLink && packages.membersOf(around).some((member) => member.folder === folder);
  return isMember ? folder : real;
}

export function readInputs(paths: readonly string[], packages: Packages): Inputs {
  const sources = paths.flatMap(sourcesAt);
  const isManifest = (file: string): boolean => path.basename(file) === MANIFEST;
  const ownerOf = (file: string): Package | undefined => {
    const folder = upwardsFrom(path.dirname(file)).find(hasManifest);
    return folder === undefined ? undefined : packages.at(folder);
  };
  const folders = sources.filter(isManifest).map((file) => homeOf(path.dirname(file), packages));
  const files = sources.filter((file) => !isManifest(file)).map((file) => realpathSync(file));
  return {
    folders: [...new Set(folders)].sort(),
    files: [...new Set(files)].sort().map((file) => ({ file, owner: ownerOf(file) })),
  };
}
