import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { readManifest, tableOf, textIn, textsIn, type Table } from "./manifest.js";
import { workspaceAround } from "./workspace.js";

/** The root of one crate. */
export interface Target {
  readonly name: string;
  readonly file: string;
}

export interface Dependency {
  /** Its key in the manifest. */
  readonly key: string;
  readonly packageName: string;
  readonly folder: string | undefined;
  readonly features: readonly string[];
  readonly isOptional: boolean;
  /** Only some targets have it. */
  readonly isForTarget: boolean;
}

export interface Package {
  readonly folder: string;
  /** The folder of its workspace, or its own. */
  readonly root: string;
  readonly name: string;
  readonly library: Target | undefined;
  readonly binaries: readonly Target[];
  readonly dependencies: readonly Dependency[];
  readonly features: ReadonlyMap<string, readonly string[]>;
}

export const crateName = (name: string): string => name.replaceAll("-", "_");

function readBinaries(folder: string, manifest: Table, packageName: string): Target[] {
  const binFolder = path.join(folder, "src/bin");
  const inBinFolder = (existsSync(binFolder) ? readdirSync(binFolder).sort() : []).map((entry) => ({
    name: path.basename(entry, ".rs"),
    path: entry.endsWith(".rs") ? `src/bin/${entry}` : `src/bin/${entry}/main.rs`,
  }));
  const listed = Object.values(tableOf(manifest.bin)).map(tableOf);
  const all: Table[] = [...listed, { name: packageName, path: "src/main.rs" }, ...inBinFolder];
  return all.flatMap(({ name, path: file }) =>
    typeof file === "string" && existsSync(path.resolve(folder, file))
      ? [{ name: crateName(textIn(name) ?? packageName), file: path.resolve(folder, file) }]
      : [],
  );
}

function readDependencies(folder: string, manifest: Table, root: string): Dependency[] {
  const shared = tableOf(tableOf(readManifest(root).workspace).dependencies);
  const read = (table: unknown, isForTarget: boolean): Dependency[] =>
    Object.entries(tableOf(tableOf(table).dependencies)).map(([key, value]) => {
      const own = tableOf(value);
      const isInherited = own.workspace === true;
      const base = isInherited ? tableOf(shared[key]) : own;
      const relative = textIn(base.path);
      const defaultsOf = (entry: Table): unknown => entry["default-features"] ?? entry.default_features;
      const takesDefaults = defaultsOf(base) !== false || defaultsOf(own) === true;
      return {
        key,
        packageName: textIn(base.package) ?? key,
        folder: relative === undefined ? undefined : path.resolve(isInherited ? root : folder, relative),
        features: [
          ...textsIn(base.features),
          ...textsIn(own.features),
          ...(takesDefaults ? ["default"] : []),
        ],
        isOptional: own.optional === true,
        isForTarget,
      };
    });
  const byTarget = Object.values(tableOf(manifest.target));
  return [...read(manifest, false), ...byTarget.flatMap((table) => read(table, true))];
}

/** The package in a folder. A workspace's own manifest may have none. */
export function readPackage(folder: string): Package | undefined {
  const manifest = readManifest(folder);
  if (manifest.package === undefined) return undefined;
  const name = textIn(tableOf(manifest.package).name) ?? path.basename(folder);
  const root = workspaceAround(folder) ?? folder;
  const lib = tableOf(manifest.lib);
  const library = {
    name: crateName(textIn(lib.name) ?? name),
    file: path.resolve(folder, textIn(lib.path) ?? "src/lib.rs"),
  };
  const features = Object.entries(tableOf(manifest.features));
  return {
    folder,
    root,
    name,
    library: existsSync(library.file) || lib.path !== undefined ? library : undefined,
    binaries: readBinaries(folder, manifest, name),
    dependencies: readDependencies(folder, manifest, root),
    features: new Map(features.map(([feature, implied]) => [feature, textsIn(implied)])),
  };
}
