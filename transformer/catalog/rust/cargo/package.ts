import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { readDependencies, type Dependency } from "./dependencies.js";
import { dashed, readManifest, tableOf, textIn, textsIn, type Table } from "./manifest.js";
import { readBinaries, readLibrary, type Target } from "./targets.js";
import { workspaceAround } from "./workspace.js";

/** The Rust crate that errchain's words are those of. */
export const CHAIN_PACKAGE = "embedded-error-chain";

export interface Package {
  /** As it was reached. Cargo follows no link before it goes up from a folder. */
  readonly folder: string;
  /** The real folder of its workspace, or its own. */
  readonly root: string;
  readonly name: string;
  readonly version: string | undefined;
  readonly edition: string;
  readonly library: Target | undefined;
  readonly isProcMacro: boolean;
  readonly binaries: readonly Target[];
  readonly buildScript: string | undefined;
  readonly dependencies: readonly Dependency[];
  /** What each feature turns on. */
  readonly features: ReadonlyMap<string, readonly string[]>;
}

/** An optional dependency is a feature too, unless some feature names it with `dep:`. */
function readFeatures(manifest: Table, dependencies: readonly Dependency[]): Map<string, string[]> {
  const written = Object.entries(tableOf(manifest.features));
  const features = new Map(written.map(([feature, implied]) => [feature, textsIn(implied)]));
  const named = new Set([...features.values()].flat());
  for (const { key, isOptional } of dependencies)
    if (isOptional && !features.has(key) && !named.has(`dep:${key}`)) features.set(key, [`dep:${key}`]);
  return features;
}

/** The package in a folder. A workspace's own manifest may have none. */
export function readPackage(folder: string): Package | undefined {
  const manifest = readManifest(folder);
  if (manifest.package === undefined) return undefined;
  const own = tableOf(manifest.package);
  const root = workspaceAround(folder) ?? folder;
  const workspace = tableOf(readManifest(root).workspace);
  const inheritable = (key: string): string | undefined =>
    textIn(tableOf(own[key]).workspace === true ? tableOf(workspace.package)[key] : own[key]);

  const name = textIn(own.name) ?? path.basename(folder);
  const edition = inheritable("edition") ?? "2015";
  const lib = tableOf(manifest.lib);
  const script = path.resolve(folder, textIn(own.build) ?? "build.rs");
  const dependencies = readDependencies(folder, manifest, { root, entries: tableOf(workspace.dependencies) });
  return {
    folder,
    root: realpathSync(root),
    name,
    version: inheritable("version"),
    edition,
    library: readLibrary(folder, manifest, name),
    isProcMacro:
      dashed(lib, "proc-macro") === true || textsIn(dashed(lib, "crate-type")).includes("proc-macro"),
    binaries: readBinaries(folder, manifest, name, edition),
    buildScript: own.build !== false && existsSync(script) ? script : undefined,
    dependencies,
    features: readFeatures(manifest, dependencies),
  };
}
