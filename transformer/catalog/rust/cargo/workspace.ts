// What the manifest at the root of a workspace says.
import path from "node:path";
import { isInside, upwardsFrom } from "../../../system/paths.js";
import { Fault } from "../syntax/fault.js";
import { foldersMatching, WILDCARD } from "./folders.js";
import { hasManifest, MANIFEST, manifestIn, readManifest, tableOf, textIn, textsIn } from "./manifest.js";

/** A member that is listed by name stays, though it is in an excluded folder. */
export function exclusionsOf(root: string): (folder: string) => boolean {
  const { members, exclude } = tableOf(readManifest(root).workspace);
  const holds = (list: unknown, folder: string): boolean =>
    textsIn(list).some((entry) => isInside(path.resolve(root, entry), folder));
  return (folder) => holds(exclude, folder) && !holds(members, folder);
}

/** The folders that a list of the workspace names, if it has that list. */
export function listedIn(root: string, list: "members" | "default-members"): string[] | undefined {
  const entries = tableOf(readManifest(root).workspace)[list];
  if (entries === undefined) return undefined;
  return textsIn(entries).flatMap((member) => {
    if (WILDCARD.test(member)) return foldersMatching(root, member.split("/")).filter(hasManifest);
    if (hasManifest(path.resolve(root, member))) return [path.resolve(root, member)];
    const problem = `the member ${member} has no ${MANIFEST}. Fetch it, or take it off the list.`;
    throw new Fault(manifestIn(root), problem);
  });
}

/** The root of the workspace that cargo finds from a package's folder. */
export function workspaceAround(folder: string): string | undefined {
  for (const above of upwardsFrom(folder).filter(hasManifest)) {
    const manifest = readManifest(above);
    if (manifest.workspace !== undefined && (above === folder || !exclusionsOf(above)(folder))) return above;
    const pointer = textIn(tableOf(manifest.package).workspace);
    if (pointer === undefined) continue;
    const root = path.resolve(above, pointer);
    if (hasManifest(root)) return root;
    throw new Fault(manifestIn(above), `its workspace ${pointer} has no ${MANIFEST}. Fetch it.`);
  }
  return undefined;
}
