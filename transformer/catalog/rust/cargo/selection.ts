// Which packages cargo builds when it is run in some folder.
import { matchesGlob } from "./folders.js";
import { readManifest, tableOf } from "./manifest.js";
import type { BuildOptions } from "./options.js";
import type { Package } from "./package.js";
import type { Packages } from "./packages.js";
import { listedIn, workspaceAround } from "./workspace.js";

export interface Selection {
  readonly folder: string;
  readonly root: string;
  /** The package in the folder. */
  readonly current: Package | undefined;
  readonly members: readonly Package[];
  readonly selected: readonly Package[];
  /** Resolver 1 gives a package one set of features for all targets, tests, build scripts and macros. */
  readonly isResolver1: boolean;
}

/** `--package` takes `NAME`, `NAME@VERSION` or a glob. */
export function isNamedBy(spec: string, { name, version = "0.0.0" }: Package): boolean {
  const [glob = "", wanted] = spec.split("@");
  return matchesGlob(glob, name) && (wanted === undefined || `${version}.`.startsWith(`${wanted}.`));
}

function usesResolver1(root: string, packages: Packages): boolean {
  const manifest = readManifest(root);
  const written = tableOf(manifest.workspace).resolver ?? tableOf(manifest.package).resolver;
  return written === undefined ? (packages.at(root)?.edition ?? "2015") < "2021" : written === "1";
}

/** A package that the workspace around it does not have, such as a vendored one, stands alone. */
function workspaceOf(folder: string, packages: Packages): string {
  const around = workspaceAround(folder) ?? folder;
  const current = packages.at(folder);
  return current && !packages.membersOf(around).includes(current) ? folder : around;
}

export function select(folder: string, packages: Packages, options: BuildOptions): Selection {
  const current = packages.at(folder);
  const root = workspaceOf(folder, packages);
  const members = packages.membersOf(root);
  const defaults = folder === root ? listedIn(root, "default-members") : undefined;
  const isSelected = (member: Package): boolean => {
    if (options.wholeWorkspace) return true;
    if (options.packageNames.length > 0) return options.packageNames.some((spec) => isNamedBy(spec, member));
    if (defaults) return defaults.some((listed) => packages.at(listed) === member);
    return !current || member === current;
  };
  const selected = members.filter(isSelected);
  return { folder, root, current, members, selected, isResolver1: usesResolver1(root, packages) };
}
