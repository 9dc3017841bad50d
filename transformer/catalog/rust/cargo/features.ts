// Which features a build has, as cargo works that out from the manifests.
import type { Dependency, Package } from "./package.js";
import type { Packages } from "./packages.js";

export interface FeatureRequest {
  readonly roots: readonly Package[];
  /** Each is `feature` or `package/feature`. */
  readonly features: readonly string[];
  readonly takesDefaults: boolean;
  /** Whether the dependencies that only some targets have are built. */
  readonly withTargets: boolean;
}

/** A package that is read is known by its folder, and any other by its name. */
export const featureKey = (packageId: string, feature: string): string => `${packageId}\0${feature}`;

/** A pseudo-feature of each package that is built. */
const BUILT = "";

/** The keys of the features that are on. */
export function enabledFeatures(packages: Packages, request: FeatureRequest): Set<string> {
  const enabled = new Set<string>();
  const visited = new Map<string, [Package, string]>();

  const enable = (owner: Package, feature: string): void => {
    enabled.add(featureKey(owner.folder, feature));
    visited.set(featureKey(owner.folder, feature), [owner, feature]);
  };
  const enableIn = (dependency: Dependency, feature: string): void => {
    const source = packages.of(dependency);
    if (source) enable(source, feature);
    else enabled.add(featureKey(dependency.packageName, feature));
  };
  const dependenciesOf = (owner: Package): Dependency[] =>
    owner.dependencies.filter(({ isForTarget }) => request.withTargets || !isForTarget);
  const isUsed = (owner: Package, { key, isOptional }: Dependency): boolean =>
    !isOptional || [key, `dep:${key}`].some((name) => enabled.has(featureKey(owner.folder, name)));

  const follow = (owner: Package, feature: string): void => {
    for (const implied of owner.features.get(feature) ?? []) enable(owner, implied);
    const [, key, weak, forwarded] = /^([^/?]+)(\?)?\/(.+)$/.exec(feature) ?? [];
    for (const dependency of dependenciesOf(owner)) {
      if (dependency.key === key && dependency.isOptional && !weak) enable(owner, key);
      if (!isUsed(owner, dependency)) continue;
      if (dependency.key === key) enableIn(dependency, forwarded!);
      if (feature === BUILT) for (const name of [BUILT, ...dependency.features]) enableIn(dependency, name);
    }
  };

  for (const root of request.roots) {
    const own = request.features.map((feature) =>
      feature.startsWith(`${root.name}/`) ? feature.slice(root.name.length + 1) : feature,
    );
    for (const feature of [BUILT, ...own, ...(request.takesDefaults ? ["default"] : [])])
      enable(root, feature);
  }
  // A later feature may bring in an optional dependency that an earlier one speaks of.
  for (let before = 0; before < enabled.size;) {
    before = enabled.size;
    for (const [owner, feature] of visited.values()) follow(owner, feature);
  }
  return enabled;
}

export const isBuilt = (enabled: ReadonlySet<string>, packageId: string): boolean =>
  enabled.has(featureKey(packageId, BUILT));
