// `errchain build` and `errchain check`: each referenced project in turn, with the project's own TypeScript.
import path from "node:path";
import type ts from "typescript";
import { dependenciesOf } from "../shared/config/observations.js";
import type { Config } from "../shared/config/summarize.js";
import { findParser, installedTypeScript, isClassic, type Parser } from "../shared/find-typescript.js";
import { isFile } from "../shared/paths.js";
import {
  TRANSFORMER,
  checkPluginOptions,
  globalDiagnostic,
  pluginEntry,
  pluginsOf,
} from "../shared/plugin-entry.js";
import { readConfig } from "../shared/read-tsconfig.js";
import { classicBackend } from "./classic.js";
import { planJobs } from "./jobs.js";
import { backendFor70 } from "./native/backend-7.0.js";
import { backendFor71 } from "./native/backend-7.1.js";
import { printDiagnostics } from "./print.js";
import type { Backend, Job, Mode, Outcome } from "./types.js";

export interface BuildOptions extends Mode {
  readonly pretty: boolean | undefined;
}

export interface BuildResult {
  /** The compiler's own: 1 for errors that left nothing emitted, 2 for other errors. */
  readonly exitCode: number;
  readonly errorCount: number;
  /** The source files that the build read. */
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
}

function chooseBackend(parser: Parser, directory: string, mode: Mode): Backend {
  const installed = installedTypeScript(directory);
  if (!installed)
    throw new Error("errchain: this project has no TypeScript. Run: npm install --save-dev typescript");
  if (isClassic(installed)) return classicBackend(parser, mode);
  if (installed.major === 7 && installed.minor === 0) return backendFor70(parser, installed, mode);
  if (installed.major >= 7) return backendFor71(parser, installed, mode);
  throw new Error(
    `errchain: TypeScript ${installed.version} is not supported. Install 5.4 or later: npm install --save-dev typescript@latest`,
  );
}

function warnOfOtherPlugins({ options }: Config): void {
  for (const entry of pluginsOf(options)) {
    if (typeof entry?.transform === "string" && entry.transform !== TRANSFORMER)
      console.error(
        `errchain: warning: the plugin ${entry.transform} runs only under tspc, and is left out of this build.`,
      );
  }
}

export class Builder {
  /** Each tsconfig that a build has read or looked for, with all that it extends. */
  readonly configFiles = new Set<string>();
  readonly projectFolders = new Set<string>();
  private readonly parser: Parser;
  private readonly backend: Backend;

  constructor(
    readonly configPaths: readonly string[],
    private readonly options: BuildOptions,
  ) {
    const directory = path.dirname(configPaths[0]!);
    this.parser = findParser(directory);
    this.backend = chooseBackend(this.parser, directory, options);
  }

  /** `edited` is as a `Backend` takes it. */
  build(edited?: readonly string[]): BuildResult {
    const outcomes: (Outcome & { errorCount: number })[] = [];
    const finish = (job: Job, outcome: Outcome): void =>
      void outcomes.push({ ...outcome, errorCount: this.print(job, outcome.diagnostics) });

    const jobs = planJobs(this.configPaths, this.options.forcesStrict, (config) =>
      this.noteFilesOf(config),
    ).filter((job) => {
      if (!this.options.noEmit) warnOfOtherPlugins(job.config);
      const diagnostics = this.refusals(job.config);
      if (diagnostics.length > 0) finish(job, { diagnostics, emitSkipped: true, inputs: [], outputs: [] });
      return diagnostics.length === 0;
    });
    let index = 0;
    for (const outcome of this.backend(jobs, edited)) finish(jobs[index++]!, outcome);

    const errorCount = outcomes.reduce((sum, outcome) => sum + outcome.errorCount, 0);
    const hasEmittedNothing = outcomes.every((outcome) => outcome.emitSkipped && outcome.errorCount > 0);
    const failureCode = hasEmittedNothing ? 1 : 2;
    return {
      exitCode: errorCount === 0 ? 0 : failureCode,
      errorCount,
      inputs: outcomes.flatMap(({ inputs }) => inputs),
      outputs: outcomes.flatMap(({ outputs }) => outputs),
    };
  }

  private noteFilesOf({ configPath, observations }: Config): void {
    this.projectFolders.add(path.dirname(configPath));
    const { configFiles, missingFiles } = dependenciesOf(observations);
    for (const name of [...configFiles, ...missingFiles]) this.configFiles.add(name);
  }

  /** Why a project cannot be given to the compiler at all. */
  private refusals({ configPath, options }: Config): readonly ts.Diagnostic[] {
    if (!isFile(configPath)) return readConfig(this.parser.load(), configPath).errors;
    return checkPluginOptions(pluginEntry(options)).map((problem) =>
      globalDiagnostic(this.parser.load(), problem),
    );
  }

  /** Gives the number of errors. A clean build on TypeScript 7 never loads the parser. */
  private print({ config }: Job, found: readonly ts.Diagnostic[]): number {
    if (found.length === 0) return 0;
    const ts = this.parser.load();
    const diagnostics = ts.sortAndDeduplicateDiagnostics(found);
    printDiagnostics(ts, diagnostics, this.options.pretty ?? (config.options.pretty as boolean | undefined));
    return diagnostics.filter(({ category }) => category === ts.DiagnosticCategory.Error).length;
  }
}
