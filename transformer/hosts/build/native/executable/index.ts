// The quick way through a project that has no errors: the compiler's executable, which uses every core and
// builds incrementally, where the API does neither. Whatever it cannot vouch for is left to the API.
import { mkdirSync, readFileSync, rmdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { InstalledTypeScript } from "../../../../project/find-typescript.js";
import { entriesOf, isDirectory, upwardsFrom } from "../../../../system/paths.js";
import { isIncremental } from "../../build-info-path.js";
import type { Outcome } from "../../types.js";
import { expansionsByStem, stemOf } from "../output-stems.js";
import type { Sources } from "../sources.js";
import { writeOutput } from "../write-output.js";
import { isFaithful, outputFoldersOf, realNameOf, suitsOverlay, type Overlay } from "./faithful.js";
import { withOverlay } from "./overlay.js";
import { findExecutable, runClean } from "./run.js";

export interface QuickOutcome extends Outcome {
  /** The compiler's own build info, which speaks of the expanded text. */
  readonly compilerState?: string;
}

function retargetMaps(sources: Sources, { inputs, outputs }: Outcome): void {
  const { options } = sources.job.config;
  if (!options.sourceMap && !options.inlineSourceMap && !options.declarationMap) return;
  const expansions = expansionsByStem(sources, inputs, options);
  for (const name of outputs) {
    const expansion = expansions.get(stemOf(name));
    if (expansion) writeOutput(name, readFileSync(name, "utf8"), expansion);
  }
}

/** An overlay can link only to a folder that exists. Those that stay empty go again. */
function withFolders<T>(folders: readonly string[], work: () => T): T | undefined {
  const missing = folders.flatMap((folder) => upwardsFrom(folder)).filter((name) => !isDirectory(name));
  try {
    for (const folder of folders) mkdirSync(folder, { recursive: true });
  } catch {
    return undefined;
  }
  try {
    return work();
  } finally {
    for (const folder of missing)
      if (isDirectory(folder) && entriesOf(folder).length === 0) rmdirSync(folder);
  }
}

/** `listed` holds at least the files that the tsconfig lists. */
export function buildWithExecutable(
  installed: InstalledTypeScript,
  sources: Sources,
  listed: readonly string[],
  lastState: string | undefined,
): QuickOutcome | undefined {
  const { job } = sources;
  const executable = job.project.strict ? undefined : findExecutable(installed);
  if (!executable) return undefined;
  const expanded = listed.filter(sources.expansionOf);
  if (expanded.some((name) => sources.expansionOf(name)!.diagnostics.length > 0)) return undefined;
  if (expanded.length > 0 && !suitsOverlay(job, expanded)) return undefined;
  const texts = new Map(expanded.map((name) => [name, sources.compilerText(name)!]));

  function compile(scratch: string): QuickOutcome | undefined {
    const overlay: Overlay = { root: texts.size > 0 ? scratch : "", texts };
    const statePath = isIncremental(job.config) ? path.join(scratch, "errchain.tsbuildinfo") : undefined;
    if (statePath && lastState) writeFileSync(statePath, lastState, { flag: "wx" });
    const stateFlags = statePath ? ["--tsBuildInfoFile", statePath] : [];
    const run = runClean(executable!, ["-p", overlay.root + job.config.configPath, ...stateFlags]);
    const outputs = run?.outputs.filter((name) => name !== statePath) ?? [];
    if (!run || !isFaithful(sources, overlay, { ...run, outputs })) return undefined;
    return {
      diagnostics: [],
      emitSkipped: false,
      inputs: run.inputs.map((name) => realNameOf(overlay, name)),
      outputs: outputs.map((name) => realNameOf(overlay, name)),
      compilerState: statePath && readFileSync(statePath, "utf8"),
    };
  }

  const outcome = withFolders(outputFoldersOf(job), () => withOverlay(texts, compile));
  if (!outcome) return undefined;
  const isInput = new Set(outcome.inputs);
  sources.roots = new Set(listed.filter((name) => isInput.has(name)));
  retargetMaps(sources, outcome);
  return outcome;
}
