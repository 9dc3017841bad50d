// What the options and the manifests say of the firmware's build.
import type { Configuration } from "../syntax/conditions.js";
import { enabledFeatures, featureKey, isBuilt } from "./features.js";
import type { Package } from "./package.js";
import { CHAIN_PACKAGE, type Packages } from "./packages.js";

export interface Setting {
  readonly name: string;
  readonly value: string | undefined;
  readonly isSet: boolean;
}

export interface BuildOptions {
  /** Left out, no feature is known to be on or off. */
  readonly features?: readonly string[] | undefined;
  readonly takesDefaults: boolean;
  readonly settings: readonly Setting[];
}

/** No build that is flashed has these. */
const NEVER_IN_FIRMWARE = new Set(["test", "doc", "doctest", "miri", "clippy"]);

function truthBySettings(settings: readonly Setting[], name: string, value?: string): boolean | undefined {
  const given = settings.filter((setting) => setting.name === name);
  const exact = given.findLast((setting) => setting.value === value);
  if (exact) return exact.isSet;
  // One value of a key rules out the others, and `not(key)` rules out all. Features do not compete.
  const isRuledOut = given.some((setting) => (setting.value === undefined ? !setting.isSet : setting.isSet));
  return (isRuledOut && name !== "feature") || NEVER_IN_FIRMWARE.has(name) ? false : undefined;
}

export class Build {
  private readonly onEveryTarget: ReadonlySet<string>;
  private readonly onSomeTarget: ReadonlySet<string>;
  private readonly featuresAskedFor = new Set<string>();

  constructor(
    packages: Packages,
    private readonly roots: readonly Package[],
    private readonly options: BuildOptions,
  ) {
    const request = { roots, features: options.features ?? [], takesDefaults: options.takesDefaults };
    this.onEveryTarget = enabledFeatures(packages, { ...request, withTargets: false });
    this.onSomeTarget = enabledFeatures(packages, { ...request, withTargets: true });
  }

  configurationOf(owner: Package | undefined): Configuration {
    return {
      id: owner?.folder ?? "",
      holds: (name, value) =>
        truthBySettings(this.options.settings, name, value) ??
        (name === "feature" && value !== undefined ? this.hasFeature(owner, value) : undefined),
    };
  }

  private hasFeature(owner: Package | undefined, feature: string): boolean | undefined {
    this.featuresAskedFor.add(feature);
    const { features } = this.options;
    if (!features || !owner) return features?.includes(feature);
    const key = featureKey(owner.folder, feature);
    if (this.onEveryTarget.has(key)) return true;
    return this.onSomeTarget.has(key) ? undefined : false;
  }

  /** The crate's feature `panic-on-overflow` is on, unless the manifests turn it off. */
  get overflow(): "throw" | "dropOldest" {
    const panics = ["default", "panic-on-overflow"].some((feature) =>
      this.onSomeTarget.has(featureKey(CHAIN_PACKAGE, feature)),
    );
    return isBuilt(this.onSomeTarget, CHAIN_PACKAGE) && !panics ? "dropOldest" : "throw";
  }

  /** A misspelt feature would leave the real one off, and shift codes. Call this after reading the source. */
  refuseUnknownFeatures(): void {
    const declared = this.roots.flatMap(({ features }) => [...features.keys()]);
    if (declared.length === 0) return;
    const dependencies = this.roots.flatMap((root) => root.dependencies.map(({ key }) => key));
    const isKnown = (feature: string): boolean => {
      const [owner = "", own = ""] = feature.split("/");
      const root = this.roots.find(({ name }) => name === owner);
      if (own && root) return root.features.has(own);
      return dependencies.includes(owner) || declared.includes(feature) || this.featuresAskedFor.has(feature);
    };
    const unknown = this.options.features?.find((feature) => feature !== "default" && !isKnown(feature));
    if (unknown === undefined) return;
    const choices = [...new Set(declared)].join(", ");
    throw new Error(`errchain: no Cargo.toml has the feature ${unknown}. Use one of: ${choices}`);
  }
}
