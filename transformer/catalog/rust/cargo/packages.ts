import { realpathSync } from "node:fs";
import { isInside } from "../../../system/paths.js";
import { hasManifest, readManifest } from "./manifest.js";
import { readPackage, type Package } from "./package.js";
import { exclusionsOf, listedIn } from "./workspace.js";

/** Every package met so far, each read once. */
export class Packages {
  private readonly byFolder = new Map<string, Package | undefined>();
  private readonly membersByRoot = new Map<string, Package[]>();

  at(folder: string): Package | undefined {
    if (!hasManifest(folder)) return undefined;
    const real = realpathSync(folder);
    if (!this.byFolder.has(real)) this.byFolder.set(real, readPackage(folder));
    return this.byFolder.get(real);
  }

  /** The members of a workspace. A package with no workspace is the only member of its own. */
  membersOf(root: string): readonly Package[] {
    if (!this.membersByRoot.has(root)) this.membersByRoot.set(root, this.findMembers(root));
    return this.membersByRoot.get(root)!;
  }

  private findMembers(root: string): Package[] {
    const isExcluded = exclusionsOf(root);
    const listed = (listedIn(root, "members") ?? []).filter((folder) => !isExcluded(folder));
    const members = new Set([root, ...listed].flatMap((folder) => this.at(folder) ?? []));
    if (readManifest(root).workspace === undefined) return [...members];
    // A path dependency inside a workspace is a member too.
    for (const member of members) {
      for (const { folder } of member.dependencies) {
        if (folder === undefined || isExcluded(folder)) continue;
        const found = this.at(folder);
        if (found && (isInside(root, folder) || found.root === realpathSync(root))) members.add(found);
      }
    }
    return [...members];
  }
}
