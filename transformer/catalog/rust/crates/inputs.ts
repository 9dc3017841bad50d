// From the paths that the user gives to packages and files.
import { existsSync, readdirSync, realpathSync } from "node:fs";
import path from "node:path";
import { hasManifest, MANIFEST, upwardsFrom } from "../cargo/manifest.js";
import type { Package } from "../cargo/package.js";
import type { Packages } from "../cargo/packages.js";
import { isFolder } from "../cargo/workspace.js";

export interface RustFile {
  readonly file: string;
  /** The package whose folder it is in. */
  readonly owner: Package | undefined;
}

export interface Inputs {
  readonly packages: readonly Package[];
  readonly files: readonly RustFile[];
}

const isBuildOutput = (name: string): boolean =>
  name.startsWith(".") || name === "target" || name === "node_modules";

/** The manifests in and under a folder, and the Rust files that are under none of them. */
function sourcesIn(folder: string): string[] {
  if (hasManifest(folder)) return [path.join(folder, MANIFEST)];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (isBuildOutput(entry.name)) return [];
    if (entry.isDirectory()) return sourcesIn(file);
    return entry.name.endsWith(".rs") && existsSync(file) ? [realpathSync(file)] : [];
  });
}

function sourcesAt(given: string): string[] {
  const refuse = (why: string): never => {
    throw new Error(`errchain: ${given} ${why}. Give the folder of a crate or a workspace, or .rs files.`);
  };
  if (!existsSync(given)) refuse("does not exist");
  const real = realpathSync(given);
  if (!isFolder(real))
    return given.endsWith(".rs") || path.basename(real) === MANIFEST ? [real] : refuse("is not Rust");
  const sources = sourcesIn(real);
  return sources.length > 0 ? sources : refuse("holds no Rust");
}

export function readInputs(paths: readonly string[], packages: Packages): Inputs {
  const sources = [...new Set(paths.flatMap(sourcesAt))].sort();
  const isManifest = (file: string): boolean => path.basename(file) === MANIFEST;
  const ownerOf = (file: string): Package | undefined => {
    const folder = upwardsFrom(path.dirname(file)).find(hasManifest);
    return folder === undefined ? undefined : packages.at(folder);
  };
  return {
    packages: [...new Set(sources.filter(isManifest).flatMap((file) => packages.allAt(path.dirname(file))))],
    files: sources.filter((file) => !isManifest(file)).map((file) => ({ file, owner: ownerOf(file) })),
  };
}
