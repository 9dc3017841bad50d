// Whether a build in an overlay is the build of the real project. Paths that lead through a link leave the overlay.
import { readFileSync } from "node:fs";
import { isInside } from "../../../../system/paths.js";
import type { Job } from "../../types.js";
import type { Sources } from "../sources.js";
import type { Run } from "./run.js";

const DECLARATIONS = /\.d\.(?:[^/]*\.)?[cm]?ts$/;
/** TypeScript's number for `react-jsxdev`. */
const DEVELOPMENT_JSX = 5;

export const outputFoldersOf = ({ config: { options } }: Job): string[] =>
  options.noEmit ? [] : [options.outDir, options.declarationDir].filter((folder) => folder !== undefined);

/** Outputs reach the disk through a link to their folder, and must not spell out an absolute path. */
export function suitsOverlay(job: Job, expandedNames: readonly string[]): boolean {
  const { noEmit, outDir, jsx, mapRoot, sourceRoot } = job.config.options;
  const holdsSources = (folder: string): boolean => expandedNames.some((name) => isInside(folder, name));
  if ((!noEmit && outDir === undefined) || outputFoldersOf(job).some(holdsSources)) return false;
  return Number(jsx) !== DEVELOPMENT_JSX && mapRoot === undefined && sourceRoot === undefined;
}

export interface Overlay {
  /** Empty where the compiler ran on the real project. */
  readonly root: string;
  readonly texts: ReadonlyMap<string, string>;
}

export const realNameOf = ({ root }: Overlay, name: string): string =>
  name.startsWith(`${root}/`) ? name.slice(root.length) : name;

export function isFaithful(sources: Sources, overlay: Overlay, { inputs, outputs }: Run): boolean {
  const realNames = inputs.map((name) => realNameOf(overlay, name));
  if (realNames.some((name) => !overlay.texts.has(name) && sources.expansionOf(name))) return false;
  if (overlay.root === "") return true;

  const isOutside = (name: string): boolean => realNameOf(overlay, name) === name;
  const readsSourceOutside = inputs.some((name) => isOutside(name) && !DECLARATIONS.test(name));
  const readsFileTwice = new Set(realNames).size < inputs.length;
  if (readsSourceOutside || readsFileTwice || outputs.some(isOutside)) return false;

  // The compiler names an inferred type by the nearest path to its file, and would miss that two are the same.
  const referencedFolders = sources.job.references.flatMap(outputFoldersOf).map((folder) => `${folder}/`);
  const isReferenced = (name: string): boolean =>
    referencedFolders.some((folder) => realNameOf(overlay, name).startsWith(folder));
  if (new Set(inputs.filter(isReferenced).map(isOutside)).size > 1) return false;
  const wayOut = "../".repeat(sources.job.project.root.split("/").length);
  return !outputs.some((name) => DECLARATIONS.test(name) && readFileSync(name, "utf8").includes(wayOut));
}
