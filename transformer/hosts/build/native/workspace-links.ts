// The links in node_modules through which a project may import the projects that it references.
import { readlinkSync } from "node:fs";
import path from "node:path";
import { entriesOf, isInside, slashed, upwardsFrom } from "../../../system/paths.js";
import { realPath } from "../memory-files.js";
import type { Job } from "../types.js";

/** Each package of a node_modules folder, or each other entry, by its path. */
function packagesIn(folder: string): { name: string; isLink: boolean }[] {
  return entriesOf(folder).flatMap((entry) => {
    const name = slashed(path.join(folder, entry.name));
    const isScope = entry.name.startsWith("@") && entry.isDirectory();
    return isScope ? packagesIn(name) : [{ name, isLink: entry.isSymbolicLink() }];
  });
}

/** By the path of each link, the folder that it leads to. */
export function workspaceLinks(job: Job): Map<string, string> {
  const outputFolders = job.references.map(({ config: { options }, project }) =>
    realPath(options.declarationDir ?? options.outDir ?? project.root),
  );
  if (outputFolders.length === 0) return new Map();
  const holdsOutputs = (target: string): boolean =>
    outputFolders.some((folder) => isInside(target, folder) || isInside(folder, target));
  const targetOf = (link: string): string =>
    realPath(path.resolve(realPath(path.dirname(link)), readlinkSync(link)));
  const folders = new Set([job, ...job.references].flatMap(({ project }) => upwardsFrom(project.root)));
  const links = [...folders]
    .flatMap((folder) => packagesIn(path.join(folder, "node_modules")))
    .filter(({ isLink }) => isLink)
    .map(({ name }): [string, string] => [name, targetOf(name)]);
  return new Map(links.filter(([, target]) => holdsOutputs(target)));
}
