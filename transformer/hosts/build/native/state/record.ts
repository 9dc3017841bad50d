// What a clean build on TypeScript 7 read and wrote. While all of it stands, the project is up to date.
import { statSync } from "node:fs";
import path from "node:path";
import { dependenciesOf } from "../../../../project/config/observations.js";
import { digest } from "../../../../system/digest.js";
import { isFile, isInPackage, slashed, upwardsFrom } from "../../../../system/paths.js";
import { readText } from "../../../../system/read-text.js";
import { errchainFingerprint } from "../../build-info-path.js";
import type { Job } from "../../types.js";
import { DEFAULT_LIBRARY } from "../api.js";
import type { QuickOutcome } from "../executable/index.js";
import type { Sources } from "../sources.js";

/** Names are relative to the project, and no time is kept, so it holds for a copy of the project too. */
export interface BuildRecord {
  /** Covers the tools, the configs, the list of files and what decides how imports resolve. */
  readonly setting: string;
  /** The digest of each file's text. */
  readonly inputs: Readonly<Record<string, string>>;
  readonly outputs: readonly string[];
  readonly compilerState?: string;
}

/** An install may point an import at another file, and leave the old one in place. */
const LOCK_FILES = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock"];

export const modifiedAt = (name: string): number =>
  statSync(name, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;

export const configFilesOf = ({ config, references }: Job): string[] =>
  [config, ...references.map((job) => job.config)].flatMap(
    ({ observations }) => dependenciesOf(observations).configFiles,
  );

export const absoluteNames = ({ project }: Job, names: readonly string[]): string[] =>
  names.map((name) => slashed(path.resolve(project.root, name)));

/** For one run, since it reads each file of a package once. */
export class Recorder {
  private readonly packageDigests = new Map<string, string>();

  constructor(private readonly compilerVersion: string) {}

  /** `listed` are the files of the tsconfig from before the build, so that a file added meanwhile is not taken as built. */
  record(
    sources: Sources,
    { inputs, outputs, compilerState }: QuickOutcome,
    listed: readonly string[],
  ): BuildRecord {
    const { job } = sources;
    const relative = (name: string): string => slashed(path.relative(job.project.root, name));
    const files = inputs.filter((name) => !DEFAULT_LIBRARY.test(name));
    // A source is as it was before the compiler read it, so an edit during the build counts as a change.
    const digestOf = (name: string): string =>
      isInPackage(name) ? this.digestOf(name) : digest(sources.userText(name) ?? "\0");
    return {
      setting: this.settingOf(job, files, outputs, listed),
      inputs: Object.fromEntries(files.map((name) => [relative(name), digestOf(name)])),
      outputs: [...new Set(outputs)].map(relative).sort(),
      compilerState,
    };
  }

  /** Whether the outputs are as they were left, and nothing but the text of inputs may have changed. */
  holds(job: Job, record: BuildRecord, builtAt: number, listed: readonly string[]): boolean {
    const outputs = absoluteNames(job, record.outputs);
    // Deleted, or written by something else, such as a stock `tsc`.
    if (outputs.some((name) => modifiedAt(name) > builtAt)) return false;
    const inputs = absoluteNames(job, Object.keys(record.inputs));
    return this.settingOf(job, inputs, outputs, listed) === record.setting;
  }

  hasSameInputs(job: Job, { inputs }: BuildRecord): boolean {
    const digests = Object.values(inputs);
    return absoluteNames(job, Object.keys(inputs)).every(
      (name, index) => this.digestOf(name) === digests[index],
    );
  }

  private settingOf(
    job: Job,
    inputs: readonly string[],
    outputs: readonly string[],
    listed: readonly string[],
  ): string {
    const { root } = job.project;
    const inputFolders = new Set([root, ...inputs.map((name) => path.dirname(name))]);
    const folders = new Set([...inputFolders].flatMap((folder) => upwardsFrom(path.resolve(folder))));
    const deciders = [
      ...configFilesOf(job),
      ...[...folders].map((folder) => path.join(folder, "package.json")),
      ...upwardsFrom(root).flatMap((folder) => LOCK_FILES.map((name) => path.join(folder, name))),
    ];
    const written = new Set(outputs);
    return digest(
      JSON.stringify([
        errchainFingerprint(),
        this.compilerVersion,
        deciders.filter(isFile).map((name) => this.rememberedDigestOf(name)),
        listed.filter((name) => !written.has(name)).map((name) => path.relative(root, name)),
      ]),
    );
  }

  private digestOf(name: string): string {
    return isInPackage(name) ? this.rememberedDigestOf(name) : readDigest(name);
  }

  private rememberedDigestOf(name: string): string {
    if (!this.packageDigests.has(name)) this.packageDigests.set(name, readDigest(name));
    return this.packageDigests.get(name)!;
  }
}

function readDigest(name: string): string {
  const text = readText(name);
  return text === undefined ? "" : digest(text);
}
