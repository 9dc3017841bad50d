// The crates of a firmware, and which of their scopes the user asked for.
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import type { Build } from "../cargo/build.js";
import { upwardsFrom } from "../cargo/manifest.js";
import { crateName, type Package, type Target } from "../cargo/package.js";
import { CHAIN_PACKAGE, type Packages } from "../cargo/packages.js";
import type { Inputs, RustFile } from "./inputs.js";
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
  /** Files that belong to no crate at hand. */
  private readonly strays: Scope[] = [];

  constructor(
    private readonly packages: Packages,
    private readonly build: Build,
  ) {}

  /** Every scope of these packages, and every scope in and under these files. */
  scopesOf({ packages, files }: Inputs): Scope[] {
    const whole = packages.flatMap((owner) =>
      targetsOf(owner).flatMap((target) => scopesIn(this.root(target, owner))),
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
    return targets
      .flatMap((target) => scopesIn(this.root(target, owner)))
      .filter((scope) => scope.files.includes(file));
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
      (owner?.dependencies ?? []).flatMap((entry) => {
        const source = this.packages.of(entry);
        const usesDerive = source?.dependencies.some(({ packageName }) => packageName === CHAIN_PACKAGE);
        return usesDerive && source?.library ? [this.root(source.library, source)] : [];
      });
    return { name, owner, configuration: this.build.configurationOf(owner), dependency, macroSources };
  }

  private packageKnownAs(name: string, owner: Package): Package | undefined {
    if (owner.library?.name === name) return owner;
    for (const dependency of owner.dependencies) {
      const source = this.packages.of(dependency);
      const isRenamed = dependency.key !== dependency.packageName;
      if (name === (isRenamed ? crateName(dependency.key) : source?.library?.name)) return source;
    }
    return undefined;
  }
}
