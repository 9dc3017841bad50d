// The .tsbuildinfo of a build on TypeScript 7, whose API writes none.
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { slashed } from "../../../../system/paths.js";
import { readText } from "../../../../system/read-text.js";
import { buildInfoPathOf, isIncremental } from "../../build-info-path.js";
import type { Job } from "../../types.js";
import type { Sources } from "../sources.js";
import type { BuildRecord } from "./record.js";

const DECIDE_THE_OUTPUTS = [
  "composite",
  "declaration",
  "declarationMap",
  "emitDeclarationOnly",
  "sourceMap",
  "inlineSourceMap",
];

/**
 * The least that makes `tsc -b` go by file times, and so leave our outputs alone. No file's version is one that
 * it could compute, so once it does build, it trusts nothing here.
 */
function forCompiler({ job: { config }, roots }: Sources): object {
  const folder = path.dirname(buildInfoPathOf(config));
  const fileNames = [...roots].map((name) =>
    slashed(path.relative(folder, name)).replace(/^(?!\.\.\/|\w:)/, "./"),
  );
  if (!isIncremental(config)) return { root: fileNames };
  return {
    root: fileNames.map((_name, index) => index + 1),
    fileNames,
    fileInfos: fileNames.map(() => "errchain"),
    options: Object.fromEntries(DECIDE_THE_OUTPUTS.map((name) => [name, config.options[name]])),
  };
}

interface Summary {
  readonly version: string;
  readonly errors: boolean;
  readonly errchain: BuildRecord | undefined;
}

export function writeBuildInfo(sources: Sources, summary: Summary): void {
  const fileName = buildInfoPathOf(sources.job.config);
  try {
    mkdirSync(path.dirname(fileName), { recursive: true });
    writeFileSync(fileName, JSON.stringify({ ...forCompiler(sources), ...summary }));
  } catch (error) {
    throw new Error(`errchain: cannot write ${fileName}: ${(error as Error).message}`, { cause: error });
  }
}

/** Of build info that is missing, damaged or not ours, nothing. */
export function readBuildInfo({ config }: Job): Partial<Summary> {
  try {
    const { errors, errchain } = JSON.parse(readText(buildInfoPathOf(config)) ?? "") as Summary;
    const isWhole = errchain?.inputs && errchain.outputs.every((name) => typeof name === "string");
    return { errors, errchain: isWhole ? errchain : undefined };
  } catch {
    return {};
  }
}
