// Which expansion is behind an output of the compiler's executable, which names only the outputs.
import path from "node:path";
import type { Expansion } from "../../../expander/index.js";
import { slashed } from "../../../system/paths.js";
import type { NativeOptions } from "./api.js";
import type { Sources } from "./sources.js";

/** What a source file and its outputs have in common: `a.mts` and `a.d.mts.map` both give `a.m`. */
export const stemOf = (fileName: string): string =>
  slashed(fileName).replace(/(?:\.d)?\.([cm]?)[jt]sx?(?:\.map)?$/, ".$1");

/** The expansion behind an output, by the output's stem. */
export function expansionsByStem(
  sources: Sources,
  inputs: readonly string[],
  options: Pick<NativeOptions, "rootDir" | "outDir" | "declarationDir">,
): Map<string, Expansion> {
  const { rootDir = sources.job.project.root, outDir = rootDir, declarationDir = outDir } = options;
  const found = new Map<string, Expansion>();
  for (const name of inputs) {
    const expansion = sources.expansionOf(name);
    if (!expansion) continue;
    for (const folder of [outDir, declarationDir])
      found.set(stemOf(path.resolve(folder, path.relative(rootDir, name))), expansion);
  }
  return found;
}
