// What the options and the manifests say of one run of `cargo build`.
import { readFileSync } from "node:fs";
import { featuresAdvice, type Configuration } from "../syntax/conditions.js";
import { shown } from "../syntax/fault.js";
import type { Dependency } from "./dependencies.js";
import { byHandAdvice, Features } from "./features.js";
import { truthBySettings, type BuildOptions } from "./options.js";
import type { Package } from "./package.js";
import { platformVerdict, type Verdict } from "./platform.js";
import { readRequests } from "./requests.js";
import type { Selection } from "./selection.js";
import type { Sources } from "./sources.js";

/** A dependency that the firmware may have, and whose source is at hand. */
export interface Linked {
  readonly dependency: Dependency;
  readonly source: Package;
  /** Whether the target has it. */
  readonly verdict: Verdict;
}

export class Build {
  /** The packages whose code the firmware may have. */
  readonly packages: ReadonlySet<Package>;
  /** The features on the command line that mean something here. Reading the source may add some. */
  readonly accepted: Set<string>;
  private readonly features: Features;
  private readonly scripts = new Map<string, string>();
  private readonly examples = new Map<string, string | undefined>();

  constructor(
    readonly selection: Selection,
    private readonly sources: Sources,
    private readonly options: BuildOptions,
  ) {
    this.features = this.resolve(options);
    this.accepted = new Set(readRequests(selection, sources, options).accepted);
    const built = new Set(selection.selected);
    for (const owner of built) for (const next of this.builtFor(owner)) built.add(next);
    this.packages = built;
  }

  /** Those that its code can name. */
  dependenciesOf(owner: Package): Linked[] {
    return owner.dependencies.flatMap((dependency) => {
      const source = this.sources.of(dependency);
      const verdict = this.targetHas(dependency);
      return source && !source.isProcMacro && verdict ? [{ dependency, source, verdict }] : [];
    });
  }

  /** With no word on the features, any optional dependency may be on. */
  isOn(owner: Package, dependency: Dependency): boolean {
    if (!dependency.isOptional || !this.options.features) return true;
    return this.features.verdictOn(owner, `dep:${dependency.key}`) !== false;
  }

  configurationOf(owner: Package): Configuration {
    const { settings } = this.options;
    return {
      id: owner.folder,
      holds: (name, value) => {
        if (name !== "feature" || value === undefined) return truthBySettings(settings, name, value);
        return (
          truthBySettings(settings, name, `${owner.name}/${value}`) ??
          truthBySettings(settings, name, value) ??
          this.verdictOn(owner, value)
        );
      },
    };
  }

  /** The crate's feature `panic-on-overflow` is on, unless the manifests turn it off. */
  get overflow(): "throw" | "dropOldest" {
    const asked = this.features.ofChainPackage;
    const panics = asked.size === 0 || asked.has("default") || asked.has("panic-on-overflow");
    return panics ? "throw" : "dropOldest";
  }

  /** What `--features` takes here: the features of the selected packages, and of their dependencies. */
  get choices(): string[] {
    const offered = this.selection.selected.flatMap((owner) => [
      ...[...owner.features.keys()].flatMap((feature) => [feature, `${owner.name}/${feature}`]),
      ...this.dependenciesOf(owner).flatMap(({ dependency, source }) =>
        [...source.features.keys()].map((feature) => `${dependency.key}/${feature}`),
      ),
    ]);
    const { accepted } = readRequests(this.selection, this.sources, { ...this.options, features: offered });
    return [...accepted].filter((choice) => !/(?:^|\/)default$/.test(choice));
  }

  private targetHas({ kind, platform }: Dependency): Verdict {
    return kind === "normal" && (platform === undefined || platformVerdict(platform, this.options.settings));
  }

  private builtFor(owner: Package): Package[] {
    if (owner.isProcMacro) return [];
    return owner.dependencies
      .filter((dependency) => this.targetHas(dependency) && this.isOn(owner, dependency))
      .flatMap((dependency) => this.sources.of(dependency) ?? this.sources.behind(dependency))
      .filter(({ isProcMacro }) => !isProcMacro);
  }

  private resolve(options: BuildOptions): Features {
    const { selection, sources } = this;
    const graph = { sources, isResolver1: selection.isResolver1, settings: options.settings };
    return new Features(graph, readRequests(selection, sources, options));
  }

  private verdictOn(owner: Package, feature: string): Verdict {
    const { features } = this.options;
    if (!features) return featuresAdvice(this.exampleFor(owner, feature));
    if (features.includes(feature) && this.isUndeclared(owner, feature)) {
      this.accepted.add(feature);
      return true;
    }
    const verdict = this.features.verdictOn(owner, feature);
    if (verdict === true || !this.scriptMaySet(owner, feature)) return verdict;
    return `${shown(owner.buildScript!)} may set it. ${byHandAdvice(owner, feature)}`;
  }

  /** A selected package may test a feature that no manifest has, since rustc can be given any. */
  private isUndeclared(owner: Package, feature: string): boolean {
    const isDeclared = this.features.packages.some(({ features }) => features.has(feature));
    const isDependency = owner.dependencies.some(({ key }) => key === feature);
    return !isDeclared && !isDependency && this.selection.selected.includes(owner);
  }

  /** A choice for `--features` that is sure to be taken, and names the feature. */
  private exampleFor(owner: Package, feature: string): string | undefined {
    const key = `${owner.folder}\0${feature}`;
    if (!this.examples.has(key)) this.examples.set(key, this.findExample(owner, feature));
    return this.examples.get(key);
  }

  private findExample(owner: Package, feature: string): string | undefined {
    if (this.isUndeclared(owner, feature)) return feature;
    return this.choices
      .filter((choice) => choice.split("/").at(-1) === feature)
      .find((choice) => this.resolve({ ...this.options, features: [choice] }).verdictOn(owner, feature));
  }

  private scriptMaySet({ buildScript, features }: Package, feature: string): boolean {
    if (buildScript === undefined) return false;
    if (!this.scripts.has(buildScript)) this.scripts.set(buildScript, readFileSync(buildScript, "utf8"));
    const text = this.scripts.get(buildScript)!;
    const namesIt = text.split(/[^\w+.-]+/).includes(feature);
    return /rustc-cfg=\s*feature\b/.test(text) && (namesIt || !features.has(feature));
  }
}
