// Where the source of each dependency is, for one workspace.
import type { Dependency } from "./dependencies.js";
import { Lock } from "./lock.js";
import { CHAIN_PACKAGE, type Package } from "./package.js";
import type { Packages } from "./packages.js";
import { canonicalOrigin, readPatches, type Patch } from "./patches.js";
import { compareVersions, satisfies } from "./versions.js";

const fits = ({ name, version }: Package, { packageName, requirement }: Dependency): boolean =>
  name === packageName && (!version || !requirement || satisfies(version, requirement));

const isCompatible = ({ version }: Package, other: string): boolean =>
  !version || satisfies(version, other) || satisfies(other, version);

export class Sources {
  private readonly patches: readonly Patch[];
  private readonly lock: Lock;
  private readonly known = new Map<Dependency, Package | undefined>();

  /** `standIns` are the packages that the user gave, which may be copies of those in a registry. */
  constructor(
    private readonly packages: Packages,
    { folder, root }: { readonly folder: string; readonly root: string },
    private readonly standIns: readonly Package[],
  ) {
    this.patches = readPatches(folder, root);
    this.lock = new Lock(root);
  }

  of(dependency: Dependency): Package | undefined {
    if (!this.known.has(dependency)) this.known.set(dependency, this.find(dependency));
    return this.known.get(dependency);
  }

  /** The packages at hand that a dependency which is not may depend on. `known` are those in the build. */
  behind(dependency: Dependency, known: readonly Package[] = []): Package[] {
    if (dependency.packageName === CHAIN_PACKAGE || this.of(dependency)) return [];
    const entries = this.lock.entriesFor(dependency);
    const atPaths = dependency.folder === undefined ? [] : known.filter(({ library }) => library);
    if (entries.length === 0) return atPaths;
    const patched = this.patches.flatMap(({ folder }) => this.packages.at(folder) ?? []);
    return this.lock.below(entries).flatMap(({ name, version, source }) => {
      const candidates = source === undefined ? [...atPaths, ...patched] : this.standIns;
      return candidates.filter((found) => found.name === name && isCompatible(found, version));
    });
  }

  private find(dependency: Dependency): Package | undefined {
    if (dependency.packageName === CHAIN_PACKAGE) return undefined;
    if (dependency.folder !== undefined) return this.packages.at(dependency.folder);
    const patched = this.patches
      .filter(({ origin }) => origin === undefined || origin === canonicalOrigin(dependency.origin))
      .flatMap(({ folder }) => this.packages.at(folder) ?? []);
    return patched.find((found) => fits(found, dependency)) ?? this.standInFor(dependency);
  }

  /** Of several versions, cargo takes the one in the lock, or else the latest. */
  private standInFor(dependency: Dependency): Package | undefined {
    const locked = this.lock.entriesFor(dependency).map(({ version }) => version);
    const latestFirst = this.standIns
      .filter((found) => fits(found, dependency))
      .sort((a, b) => compareVersions(b.version ?? "", a.version ?? ""));
    return latestFirst.find(({ version }) => locked.includes(version ?? "")) ?? latestFirst[0];
  }
}
