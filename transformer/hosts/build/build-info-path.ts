// Where a project's state is kept between builds, and which errchain it holds for.
import path from "node:path";
import { codeFingerprint } from "../../cache/fingerprint.js";
import { strictFingerprint } from "../../findings/strict-errors.js";
import type { Config } from "../../project/config/summarize.js";
import { digest } from "../../system/digest.js";
import { slashed } from "../../system/paths.js";

export const errchainFingerprint = (): string => digest(codeFingerprint() + strictFingerprint());

export const isIncremental = ({ options }: Config): boolean =>
  Boolean(options.incremental || options.composite);

/** The file that `tsc -b` uses. */
export function buildInfoPathOf({ configPath, options }: Config): string {
  const { tsBuildInfoFile, outFile, outDir, rootDir = path.dirname(configPath) } = options;
  if (tsBuildInfoFile) return tsBuildInfoFile;
  const inOutDir = outDir && path.resolve(outDir, path.relative(rootDir, configPath));
  return `${slashed(outFile ?? inOutDir ?? configPath).replace(/\.(?:js|json)$/, "")}.tsbuildinfo`;
}
