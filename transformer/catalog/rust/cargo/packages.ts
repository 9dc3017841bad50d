import { realpathSync } from "node:fs";
import { hasManifest, readManifest } from "./manifest.js";
import { readPackage, type Dependency, type Package } from "./package.js";
import { isWithin, listedMembers } from "./workspace.js";

/** The Rust crate that errchain's words are those of. */
export const CHAIN_PACKAGE = "embedded-error-chain";

/** Every package met so far, each read once. */
export class Packages {
  private readonly byFolder = new Map<string, Package | undefined>();

  at(folder: string): Package | undefined {
    if (!hasManifest(folder)) return undefined;
    const real = realpathSync(folder);
    if (!this.byFolder.has(real)) this.byFolder.set(real, readPackage(real));
    return this.byFolder.get(real);
  }

  /** The package of a manifest, and the members of its workspace. */
  allAt(folder: string): Package[] {
    const listed = [folder, ...listedMembers(folder)].flatMap((member) => this.at(member) ?? []);
    const members = new Set(listed);
    if (readManifest(folder).workspace === undefined) return listed;
    // A path dependency inside a workspace is a member too.
    for (const member of members) {
      for (const dependency of member.dependencies) {
        const found = this.of(dependency);
        if (found && isWithin(folder, found.folder)) members.add(found);
      }
    }
    return [...members].filter(({ name }) => !name.startsWith(CHAIN_PACKAGE));
  }

  /** A dependency's source: at its path, or else among the packages that the user named. */
  of({ folder, packageName }: Dependency): Package | undefined {
    if (packageName === CHAIN_PACKAGE) return undefined;
    return folder === undefined ? this.named(packageName) : this.at(folder);
  }

  named(name: string): Package | undefined {
    const namesakes = [...this.byFolder.values()].filter((found) => found?.name === name);
    return namesakes.length === 1 ? namesakes[0] : undefined;
  }
}
