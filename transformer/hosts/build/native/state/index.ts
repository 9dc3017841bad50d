// Skips the projects that are up to date on TypeScript 7, and keeps the state that says so.
import { utimesSync } from "node:fs";
import { cached } from "../../../../cache/index.js";
import type { InstalledTypeScript } from "../../../../project/find-typescript.js";
import { buildInfoPathOf, isIncremental } from "../../build-info-path.js";
import { includedFiles } from "../../folders.js";
import { isContainer } from "../../jobs.js";
import type { Job, Mode, Outcome } from "../../types.js";
import { buildWithExecutable } from "../executable/index.js";
import type { Sources } from "../sources.js";
import { readBuildInfo, writeBuildInfo } from "./build-info.js";
import { Recorder, absoluteNames, configFilesOf, modifiedAt, type BuildRecord } from "./record.js";

const UP_TO_DATE: Outcome = { diagnostics: [], emitSkipped: false, inputs: [], outputs: [] };

function touch(names: readonly string[]): void {
  const now = new Date();
  for (const name of names) utimesSync(name, now, now);
}

/** For one run over `jobs`. */
export class BuildState {
  private readonly recorder: Recorder;

  constructor(
    private readonly installed: InstalledTypeScript,
    private readonly mode: Mode,
    private readonly jobs: readonly Job[],
  ) {
    this.recorder = new Recorder(installed.version);
  }

  /** Calls `build`, unless the project is up to date or the executable can build it. */
  update(sources: Sources, build: () => Outcome): Outcome {
    const { job } = sources;
    const { noEmit, isWatching, isSolutionBuild, runExternalCode } = this.mode;
    if (isContainer(job)) return isWatching ? build() : this.updateContainer(job, build);
    if (noEmit) return build();
    const hasBuildInfo = isSolutionBuild || this.jobs.length > 1 || isIncremental(job.config);
    // A watcher's outcome covers only what it built again, and what a content mapper reads is not known.
    if (isWatching || runExternalCode) return hasBuildInfo ? this.conclude(sources, build()) : build();
    const listed = [...new Set([...job.config.files, ...includedFiles(job.config)])];
    if (hasBuildInfo) return this.updateByRecord(sources, listed, build);
    return buildWithExecutable(this.installed, sources, listed, undefined) ?? build();
  }

  private updateByRecord(sources: Sources, listed: readonly string[], build: () => Outcome): Outcome {
    const { job } = sources;
    const { errors: hadErrors, errchain: found } = this.mode.force ? {} : readBuildInfo(job);
    const builtAt = modifiedAt(buildInfoPathOf(job.config));
    const last = found && this.recorder.holds(job, found, builtAt, listed) ? found : undefined;
    if (last && this.recorder.hasSameInputs(job, last)) {
      this.renewTimes(job, last, builtAt);
      return UP_TO_DATE;
    }

    const quick = hadErrors
      ? undefined
      : buildWithExecutable(this.installed, sources, listed, last?.compilerState);
    const outcome = quick ?? build();
    if (outcome.diagnostics.length > 0) return this.conclude(sources, outcome);
    const kept = quick && last?.compilerState ? absoluteNames(job, last.outputs) : [];
    const record = this.recorder.record(
      sources,
      { ...outcome, outputs: [...kept, ...outcome.outputs] },
      listed,
    );
    const concluded = this.conclude(sources, outcome, record);
    // For such a project, a stock `tsc -b` goes by the time of each output.
    if (!isIncremental(job.config) && outcome.unchanged?.length) touch(concluded.outputs);
    return concluded;
  }

  private conclude(sources: Sources, outcome: Outcome, errchain?: BuildRecord): Outcome {
    writeBuildInfo(sources, {
      version: this.installed.version,
      errors: outcome.diagnostics.length > 0,
      errchain,
    });
    return { ...outcome, outputs: [...outcome.outputs, buildInfoPathOf(sources.job.config)] };
  }

  /** It has no build info, and only its config can be at fault. */
  private updateContainer({ config }: Job, build: () => Outcome): Outcome {
    let outcome: Outcome | undefined;
    const isClean = (): boolean => (outcome = build()).diagnostics.length === 0;
    cached("container", [this.installed.version, config.observations], isClean, (wasClean) => wasClean);
    return outcome ?? UP_TO_DATE;
  }

  /** A stock `tsc -b` would build a project whose inputs are newer than it, though their text is the same. */
  private renewTimes(job: Job, { inputs, outputs }: BuildRecord, builtAt: number): void {
    const compared = [
      ...absoluteNames(job, Object.keys(inputs)),
      ...configFilesOf(job),
      ...job.references.filter((other) => !isContainer(other)).map(({ config }) => buildInfoPathOf(config)),
    ];
    if (compared.every((name) => modifiedAt(name) <= builtAt)) return;
    touch([...(isIncremental(job.config) ? [] : absoluteNames(job, outputs)), buildInfoPathOf(job.config)]);
  }
}
