import type { Job, Mode } from "./types.js";
import { isContainer } from "./jobs.js";

export interface Verdict {
  readonly job: Job;
  readonly errorCount: number;
  readonly emitSkipped: boolean;
}

const SUCCESS = 0;
const OUTPUTS_SKIPPED = 1;
const OUTPUTS_GENERATED = 2;
export const REFERENCE_CYCLE = 4;

/** As the compiler gives it, whose two generations sum up a solution differently. */
export function exitCodeOf(verdicts: readonly Verdict[], mode: Mode, isClassic: boolean): number {
  const failed = verdicts.filter(({ errorCount }) => errorCount > 0);
  if (failed.length === 0) return SUCCESS;
  const isSolution = !mode.noEmit && (mode.isSolutionBuild || verdicts.length > 1);
  const hasGenerated =
    isClassic && isSolution
      ? verdicts.some(({ job, errorCount }) => errorCount === 0 && !isContainer(job))
      : failed.some(({ emitSkipped }) => !emitSkipped);
  return hasGenerated ? OUTPUTS_GENERATED : OUTPUTS_SKIPPED;
}
