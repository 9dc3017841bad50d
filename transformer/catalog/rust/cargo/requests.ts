// Which package each feature on the command line is for.
import type { BuildOptions } from "./options.js";
import type { Package } from "./package.js";
import type { Selection } from "./selection.js";
import type { Sources } from "./sources.js";

export interface Requests {
  /** What is asked of each package at which the build starts. */
  readonly byPackage: ReadonlyMap<Package, readonly string[]>;
  /** The features on the command line that cargo takes. */
  readonly accepted: ReadonlySet<string>;
}

/** `key/feature`, or `key?/feature`, which does not bring in an optional dependency. */
export function forwarded(value: string): { key: string; isWeak: boolean; feature: string } | undefined {
  const [, key, weak, feature = ""] = /^([^/?]+)(\?)?\/([^/]+)$/.exec(value) ?? [];
  return key === undefined ? undefined : { key, isWeak: weak !== undefined, feature };
}

export function readRequests(selection: Selection, sources: Sources, options: BuildOptions): Requests {
  const { selected } = selection;
  // Under resolver 1 the flags are for the package in the folder, even when another is built.
  const favoured = selection.isResolver1 ? selection.current : undefined;

  const meaningFor = (owner: Package, written: string): string | undefined => {
    const { key, feature = written } = forwarded(written) ?? {};
    const dependencies = owner.dependencies.filter((dependency) => dependency.key === key);
    const asOwn = owner.features.has(feature) || feature === "default" ? feature : undefined;
    if (favoured && owner !== favoured) return key === owner.name ? asOwn : undefined;
    if (favoured && selected.some((other) => other !== favoured && other.name === key)) return undefined;
    if (dependencies.length === 0)
      return key === undefined || (key === owner.name && !favoured) ? asOwn : undefined;
    const exists = dependencies.every((dependency) => sources.of(dependency)?.features.has(feature) ?? true);
    return exists ? written : undefined;
  };

  const byPackage = new Map<Package, string[]>();
  const accepted = new Set<string>();
  for (const owner of new Set(favoured ? [favoured, ...selected] : selected)) {
    const values = options.allFeatures ? [...owner.features.keys()] : [];
    if (options.takesDefaults || (favoured && owner !== favoured)) values.push("default");
    for (const written of options.features ?? []) {
      const meaning = meaningFor(owner, written);
      if (meaning === undefined) continue;
      values.push(meaning);
      accepted.add(written);
    }
    byPackage.set(owner, values);
  }
  return { byPackage, accepted };
}
