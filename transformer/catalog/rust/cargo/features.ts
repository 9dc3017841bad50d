// Which features a build has, as cargo works that out from the manifests.
import type { Dependency } from "./dependencies.js";
import { manifestIn } from "./manifest.js";
import type { Setting } from "./options.js";
import { CHAIN_PACKAGE, type Package } from "./package.js";
import { platformVerdict, type Verdict } from "./platform.js";
import { forwarded, type Requests } from "./requests.js";
import type { Sources } from "./sources.js";

export interface Graph {
  readonly sources: Sources;
  readonly isResolver1: boolean;
  readonly settings: readonly Setting[];
}

/** A pseudo-feature of each package that takes part. */
const USED = "";

/** A step that the build may or may not take. */
interface Doubtful {
  readonly doubt: string;
  readonly take: () => void;
}

/** Takes every certain step first. What only a doubtful step turns on keeps that step's doubt. */
export class Features {
  /** What is asked of `embedded-error-chain`, whose manifest is never read. */
  readonly ofChainPackage = new Set<string>();
  private readonly verdicts = new Map<Package, Map<string, Verdict>>();
  private readonly pending: [Package, string][] = [];
  private readonly doubtful: Doubtful[] = [];
  private readonly unread = new Map<Dependency, Package>();
  private verdictNow: Verdict = true;

  constructor(
    private readonly graph: Graph,
    private readonly requests: Requests,
  ) {
    for (const [owner, values] of requests.byPackage)
      for (const value of [USED, ...values]) this.enable(owner, value);
    this.followAll();
    for (const [dependency, owner] of this.unread) this.doubtWhatItReaches(dependency, owner);
  }

  get packages(): Package[] {
    return [...this.verdicts.keys()];
  }

  /** `dep:KEY` asks whether an optional dependency is on. */
  verdictOn(owner: Package, feature: string): Verdict {
    return this.verdicts.get(owner)?.get(feature) ?? false;
  }

  private enable(owner: Package, value: string): void {
    const own = this.verdicts.get(owner) ?? new Map<string, Verdict>();
    if (own.has(value) || (value === "default" && !owner.features.has(value))) return;
    this.verdicts.set(owner, own.set(value, this.verdictNow));
    this.pending.push([owner, value]);
  }

  private followAll(): void {
    while (this.pending.length > 0 || this.doubtful.length > 0) {
      if (this.pending.length > 0) {
        this.follow(...this.pending.pop()!);
      } else {
        const { doubt, take } = this.doubtful.shift()!;
        this.verdictNow = doubt;
        take();
      }
    }
  }

  private follow(owner: Package, value: string): void {
    for (const implied of owner.features.get(value) ?? []) this.enable(owner, implied);
    const forward = forwarded(value);
    for (const dependency of owner.dependencies) {
      const { key, isOptional } = dependency;
      if (value === `dep:${key}` || (value === USED && !isOptional))
        this.through(owner, dependency, () => this.use(owner, dependency));
      if (forward?.key === key)
        this.through(owner, dependency, () =>
          this.forward(owner, dependency, forward.feature, forward.isWeak),
        );
    }
  }

  /** Takes a step if the build has the dependency's table. */
  private through(owner: Package, dependency: Dependency, take: () => void): void {
    const { isResolver1, settings } = this.graph;
    const { key, kind, platform } = dependency;
    if (kind === "dev" && !(isResolver1 && this.requests.byPackage.has(owner))) return;
    if (platform === undefined || isResolver1) return take();
    // The platform of a build dependency is the machine that builds, of which --cfg says nothing.
    const verdict = kind === "build" ? byHandAdvice(owner, key) : platformVerdict(platform, settings);
    if (verdict === true) return take();
    if (verdict === false) return;
    const reason = `${manifestIn(owner.folder)} has ${key} only for ${platform}.`;
    this.doubtful.push({ doubt: `${reason} ${verdict}`, take });
  }

  private use(owner: Package, dependency: Dependency): void {
    const waiting = [...this.verdicts.get(owner)!.keys()]
      .flatMap((value) => forwarded(value) ?? [])
      .filter(({ key }) => key === dependency.key)
      .map(({ feature }) => feature);
    this.enableIn(owner, dependency, [USED, ...dependency.features, ...waiting]);
  }

  private forward(owner: Package, dependency: Dependency, feature: string, isWeak: boolean): void {
    const { key, isOptional } = dependency;
    if (isOptional && isWeak && !this.verdictOn(owner, `dep:${key}`)) return;
    if (isOptional) this.enable(owner, `dep:${key}`);
    if (isOptional && !isWeak && owner.features.has(key)) this.enable(owner, key);
    this.enableIn(owner, dependency, [feature]);
  }

  private enableIn(owner: Package, dependency: Dependency, features: readonly string[]): void {
    const source = this.graph.sources.of(dependency);
    const runsOnHost = dependency.kind === "build" || source?.isProcMacro;
    if (runsOnHost && !this.graph.isResolver1) return;
    if (source) for (const feature of features) this.enable(source, feature);
    else if (dependency.packageName !== CHAIN_PACKAGE) this.unread.set(dependency, owner);
    else for (const feature of features) this.ofChainPackage.add(feature);
  }

  /** A package that cannot be read may ask anything of those that it depends on. */
  private doubtWhatItReaches(unread: Dependency, owner: Package): void {
    const { packageName, folder } = unread;
    const fix = folder ? `Fetch ${manifestIn(folder)}.` : `Add the source of ${packageName} to the paths.`;
    const doubt = `${packageName}, a dependency of ${owner.name}, may turn it on. ${fix}`;
    for (const other of this.graph.sources.behind(unread, this.packages)) {
      const take = (): void => [USED, ...other.features.keys()].forEach((value) => this.enable(other, value));
      if (other !== owner) this.doubtful.push({ doubt, take });
    }
    this.followAll();
  }
}

export function byHandAdvice({ name }: Package, feature: string): string {
  const setting = `feature="${name}/${feature}"`;
  return `Pass --cfg '${setting}' if it is on, or --cfg 'not(${setting})' if not.`;
}
