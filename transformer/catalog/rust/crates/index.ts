// The crates of a firmware, and which of their scopes the user asked for.
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { upwardsFrom } from "../../../system/paths.js";
import type { Build, Linked } from "../cargo/build.js";
import { manifestIn } from "../cargo/manifest.js";
import { CHAIN_PACKAGE, type Package } from "../cargo/package.js";
import { crateName, type Target } from "../cargo/targets.js";
import { featuresAdvice, type Configuration } from "../syntax/conditions.js";
import { Fault } from "../syntax/fault.js";
import type { RustFile } from "./inputs.js";
import { scopesIn, type Crate, type Scope } from "./model.js";
import { rootScope } from "./scopes.js";

const ROOT_FILES = ["lib.rs", "main.rs"];

const targetsOf = ({ library, binaries }: Package): Target[] => [...(library ? [library] : []), ...binaries];

/** The module that a file would be, or for a crate's root the crate. */
function nameByPlace(file: string): string {
  const stem = path.basename(file, ".rs");
  if (!["lib", "main", "mod"].includes(stem)) return crateName(stem);
  const folder = upwardsFrom(path.dirname(file)).find((above) => path.basename(above) !== "src")!;
  return crateName(path.basename(folder));
}

export class Crates {
  private readonly rootsByFile = new Map<string, Scope>();
  private readonly fileIndexes = new Map<Scope, Map<string, Scope[]>>();
  /** Files that belong to no crate at hand. */
  private readonly strays: Scope[] = [];

  constructor(
    private readonly build: Build | undefined,
    private readonly looseConfiguration: Configuration,
  ) {}

  /** Every scope of these packages, and every scope in and under these files. */
  scopesOf(packages: readonly Package[], files: readonly RustFile[]): Scope[] {
    const whole = packages.flatMap((owner) =>
      targetsOf(owner)
        .filter((target) => this.mayBeBuilt(target, owner))
        .flatMap((target) => scopesIn(this.root(target, owner))),
    );
    const inFiles = files.map((input) => this.scopesOfFile(input));
    const unplaced = files.filter((_, index) => inFiles[index]!.length === 0);
    return [...new Set([...whole, ...inFiles.flat(), ...this.scopesOfStrays(unplaced)])];
  }

  /** A file is read as part of its crate, so that `crate::` and `super::` mean what they do there. */
  private scopesOfFile({ file, owner }: RustFile): Scope[] {
    const rootsAbove = upwardsFrom(path.dirname(file))
      .map((folder) => ROOT_FILES.map((name) => path.join(folder, name)).filter(existsSync))
      .find(({ length }) => length > 0);
    const targets = owner
      ? targetsOf(owner)
      : (rootsAbove ?? []).map((root) => ({ name: nameByPlace(root), file: root }));
    return targets.flatMap((target) => this.scopesByFile(this.root(target, owner)).get(file) ?? []);
  }

  private scopesByFile(root: Scope): Map<string, Scope[]> {
    const known = this.fileIndexes.get(root);
    if (known) return known;
    const index = new Map<string, Scope[]>();
    for (const scope of scopesIn(root))
      for (const file of scope.files) (index.get(file) ?? index.set(file, []).get(file)!).push(scope);
    this.fileIndexes.set(root, index);
    return index;
  }

  private scopesOfStrays(files: readonly RustFile[]): Scope[] {
    const roots = files.map(({ file, owner }) => {
      const name = nameByPlace(file);
      const sibling = (wanted: string): Scope | undefined => {
        const namesakes = this.strays.filter(({ crate }) => crate.name === wanted);
        return namesakes.length === 1 ? namesakes[0] : undefined;
      };
      const folder = path.dirname(file);
      const folders = { base: folder, children: [folder, path.join(folder, name)] };
      return rootScope({ ...this.crate(name, owner), sibling }, file, folders);
    });
    const takenIn = new Set(roots.flatMap(scopesIn).flatMap(({ files: held }) => held.slice(1)));
    const outermost = roots.filter(({ files: [file] }) => !takenIn.has(file!));
    this.strays.push(...(outermost.length > 0 ? outermost : roots));
    return this.strays.flatMap(scopesIn);
  }

  private root({ name, file }: Target, owner: Package | undefined): Scope {
    const real = existsSync(file) ? realpathSync(file) : file;
    if (!this.rootsByFile.has(real)) this.rootsByFile.set(real, rootScope(this.crate(name, owner), real));
    return this.rootsByFile.get(real)!;
  }

  private crate(name: string, owner: Package | undefined): Crate {
    const dependency = (wanted: string): Scope | undefined => {
      const source = owner && this.packageKnownAs(wanted, owner);
      return source?.library && this.root(source.library, source);
    };
    const macroSources = (): Scope[] =>
      this.dependenciesOf(owner).flatMap(({ source }) => {
        const usesDerive = source.dependencies.some(({ packageName }) => packageName === CHAIN_PACKAGE);
        return usesDerive && source.library ? [this.root(source.library, source)] : [];
      });
    return { name, owner, configuration: this.configurationOf(owner), dependency, macroSources };
  }

  private configurationOf(owner: Package | undefined): Configuration {
    return owner && this.build ? this.build.configurationOf(owner) : this.looseConfiguration;
  }

  private dependenciesOf(owner: Package | undefined): Linked[] {
    return owner && this.build ? this.build.dependenciesOf(owner) : [];
  }

  private mayBeBuilt({ requiredFeatures = [] }: Target, owner: Package): boolean {
    const own = requiredFeatures.filter((feature) => owner.features.has(feature));
    return own.every((feature) => this.configurationOf(owner).holds("feature", feature) !== false);
  }

  private packageKnownAs(name: string, owner: Package): Package | undefined {
    if (owner.library?.name === name) return owner;
    const namesakes = this.dependenciesOf(owner).filter(({ dependency: { key, packageName }, source }) => {
      const isRenamed = key !== packageName;
      return name === (isRenamed ? crateName(key) : source.library?.name);
    });
    const [first, ...others] = namesakes.filter(({ dependency }) => this.build?.isOn(owner, dependency));
    const rival = others.find(({ source }) => source !== first?.source);
    if (!first || !rival) return (first ?? namesakes[0])?.source;
    const advice = [first.verdict, rival.verdict].find((verdict) => typeof verdict === "string");
    const problem = `several dependencies are called ${name}. ${advice ?? featuresAdvice(undefined)}`;
    throw new Fault(manifestIn(owner.folder), problem);
  }
}
