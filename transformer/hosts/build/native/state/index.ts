// Skips the projects that are up to date on TypeScript 7, and keeps the state that says so.
import { utimesSync } from "node:fs";
import path from "node:path";
import { cached } from "../../../shared/cache/index.js";
import { buildInfoPathOf, isIncremental } from "../../build-info-path.js";
import { includedFiles } from "../../folders.js";
import { isContainer } from "../../jobs.js";
import type { Job, Mode, Outcome } from "../../types.js";
import type { Sources } from "../sources.js";
import { readRecord, writeBuildInfo } from "./build-info.js";
import { Recorder, configFilesOf, modifiedAt, type BuildRecord } from "./record.js";

const UP_TO_DATE: Outcome = { diagnostics: [], emitSkipped: false, inputs: [], outputs: [] };

function touch(names: readonly string[]): void {
  const now = new Date();
  for (const name of names) utimesSync(name, now, now);
}

/** For one run over `jobs`. */
export class BuildState {
  private readonly recorder: Recorder;

  constructor(
    private readonly compilerVersion: string,
    private readonly mode: Mode,
    private readonly jobs: readonly Job[],
  ) {
    this.recorder = new Recorder(compilerVersion);
  }

  /** Calls `build`, unless the project is up to date. */
  update(sources: Sources, build: () => Outcome): Outcome {
    const { job } = sources;
    const { noEmit, isWatching, isSolutionBuild, force } = this.mode;
    if (isContainer(job) && !isWatching) return this.updateContainer(job, build);
    const hasBuildInfo = isSolutionBuild || this.jobs.length > 1 || isIncremental(job.config);
    if (noEmit || !hasBuildInfo || isContainer(job)) return build();

    // What a content mapper reads is not known, and a watcher's outcome covers only what it built again.
    const isRecorded = !isWatching && !this.mode.runExternalCode;
    const last = isRecorded && !force ? readRecord(job) : undefined;
    const builtAt = modifiedAt(buildInfoPathOf(job.config));
    const changed = last && this.recorder.changesSince(job, last, builtAt);
    if (last && changed?.length === 0) {
      this.renewTimes(job, last, builtAt);
      return UP_TO_DATE;
    }

    const listed = isRecorded ? includedFiles(job.config) : [];
    const outcome = build();
    const errors = outcome.diagnostics.length > 0;
    const errchain = isRecorded && !errors ? this.recorder.record(sources, outcome, listed) : undefined;
    if (isRecorded && !isIncremental(job.config)) touch(outcome.unchanged ?? []);
    writeBuildInfo(sources, { version: this.compilerVersion, errors, errchain });
    return { ...outcome, outputs: [...outcome.outputs, buildInfoPathOf(job.config)] };
  }

  /** It has no build info, and only its config can be at fault. */
  private updateContainer({ config }: Job, build: () => Outcome): Outcome {
    let outcome: Outcome | undefined;
    const isClean = (): boolean => (outcome = build()).diagnostics.length === 0;
    cached("container", [this.compilerVersion, config.observations], isClean, (wasClean) => wasClean);
    return outcome ?? UP_TO_DATE;
  }

  /** A stock `tsc -b` would build a project whose inputs are newer than it, though their text is the same. */
  private renewTimes(job: Job, { inputs, outputs }: BuildRecord, builtAt: number): void {
    const absolute = (name: string): string => path.resolve(job.project.root, name);
    const compared = [
      ...Object.keys(inputs).map(absolute),
      ...configFilesOf(job),
      ...job.references.filter((other) => !isContainer(other)).map(({ config }) => buildInfoPathOf(config)),
    ];
    if (compared.every((name) => modifiedAt(name) <= builtAt)) return;
    touch([...(isIncremental(job.config) ? [] : outputs.map(absolute)), buildInfoPathOf(job.config)]);
  }
}
