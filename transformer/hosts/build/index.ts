// `errchain build` and `errchain check`: each referenced project in turn, with the project's own TypeScript.
import path from "node:path";
import type ts from "typescript";
import { dependenciesOf } from "../../project/config/observations.js";
import { readConfig } from "../../project/config/read.js";
import type { Config } from "../../project/config/summarize.js";
import {
  findParser,
  installedTypeScript,
  isClassic,
  type InstalledTypeScript,
  type Parser,
} from "../../project/find-typescript.js";
import {
  TRANSFORMER,
  checkPluginOptions,
  globalDiagnostic,
  pluginEntry,
  pluginsOf,
} from "../../project/plugin-entry.js";
import { isFile, slashed } from "../../system/paths.js";
import type * as Classic from "./classic/backend.js";
import type * as Solution from "./classic/solution.js";
import { exitCodeOf, type Verdict } from "./exit-code.js";
import { loadComponentHost, planJobs } from "./jobs.js";
import type * as Native70 from "./native/backend-7.0.js";
import type * as Native71 from "./native/backend-7.1.js";
import { printDiagnostics, printFileLists } from "./print.js";
import type { Backend, Job, Mode, Outcome } from "./types.js";

const FILE_NOT_FOUND = 6053;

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
  readonly diagnostics: readonly ts.Diagnostic[];
}

function compilerIn(directory: string, { runExternalCode }: Mode): InstalledTypeScript {
  const installed = installedTypeScript(directory);
  if (!installed)
    throw new Error("errchain: this project has no TypeScript. Run: npm install --save-dev typescript");
  const { version, major, minor } = installed;
  const upgrade = "npm install --save-dev typescript@latest";
  if (major < 7 && !isClassic(installed))
    throw new Error(`errchain: TypeScript ${version} is not supported. Install 5.4 or later: ${upgrade}`);
  if (runExternalCode && (major < 7 || (major === 7 && minor === 0)))
    throw new Error(
      `errchain: TypeScript ${version} has no --runExternalCode. Install 7.1 or later: ${upgrade}`,
    );
  return installed;
}

/** Loads only the one that is needed. */
function backendFor(parser: Parser, installed: InstalledTypeScript, mode: Mode): Backend {
  if (isClassic(installed))
    return (module.require("./classic/backend.js") as typeof Classic).classicBackend(parser, mode);
  if (installed.major === 7 && installed.minor === 0)
    return (module.require("./native/backend-7.0.js") as typeof Native70).backendFor70(
      parser,
      installed,
      mode,
    );
  return (module.require("./native/backend-7.1.js") as typeof Native71).backendFor71(parser, installed, mode);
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
  /** The config of each project, by its path. */
  readonly configs = new Map<string, Config>();
  private readonly installed: InstalledTypeScript;
  private readonly parser: Parser;
  private readonly backend: Backend;

  constructor(
    readonly configPaths: readonly string[],
    private readonly options: BuildOptions,
  ) {
    const directory = path.dirname(configPaths[0]!);
    this.parser = findParser(directory);
    this.installed = compilerIn(directory, options);
    this.backend = backendFor(this.parser, this.installed, options);
  }

  /** `edited` is as a `Backend` takes it. */
  build(edited?: readonly string[]): BuildResult {
    const outcomes: (Outcome & Verdict)[] = [];
    const finish = (job: Job, outcome: Outcome): void => {
      const diagnostics = this.review(job, outcome.diagnostics);
      outcomes.push({ ...outcome, job, diagnostics, errorCount: this.print(job, diagnostics) });
      printFileLists(job.config, this.options.noEmit ? [] : outcome.outputs, outcome.inputs);
    };

    const planned = planJobs(this.configPaths, this.options.forcesStrict, (config) =>
      this.noteFilesOf(config),
    );
    if (!this.options.noEmit) for (const { config } of planned) warnOfOtherPlugins(config);
    if (this.suitsSolutionBuilder(planned)) return this.buildSolution(planned);
    const jobs = planned.filter((job) => {
      const diagnostics = this.refusals(job.config);
      if (diagnostics.length > 0) finish(job, { diagnostics, emitSkipped: true, inputs: [], outputs: [] });
      return diagnostics.length === 0;
    });
    let index = 0;
    for (const outcome of this.backend(jobs, edited)) finish(jobs[index++]!, outcome);

    return {
      exitCode: exitCodeOf(outcomes, this.options, isClassic(this.installed)),
      errorCount: outcomes.reduce((sum, outcome) => sum + outcome.errorCount, 0),
      inputs: outcomes.flatMap(({ inputs }) => inputs),
      outputs: outcomes.flatMap(({ outputs }) => outputs),
      diagnostics: outcomes.flatMap(({ diagnostics }) => diagnostics),
    };
  }

  private suitsSolutionBuilder(jobs: readonly Job[]): boolean {
    const { isSolutionBuild = false, noEmit, isWatching } = this.options;
    const { major, minor } = this.installed;
    // Before 5.6 only an incremental project has build info, so nothing tells our outputs from those of `tsc`.
    const hasBuilder = major === 6 || (major === 5 && minor >= 6);
    const hasSoundEntry = ({ config }: Job): boolean =>
      checkPluginOptions(pluginEntry(config.options)).length === 0;
    return hasBuilder && isSolutionBuild && !noEmit && !isWatching && jobs.every(hasSoundEntry);
  }

  private buildSolution(jobs: readonly Job[]): BuildResult {
    const diagnostics: ts.Diagnostic[] = [];
    let errorCount = 0;
    const { buildSolution } = module.require("./classic/solution.js") as typeof Solution;
    const exitCode = buildSolution(this.parser.load(), this.configPaths, jobs, this.options, (diagnostic) => {
      diagnostics.push(diagnostic);
      errorCount += this.print(jobs.at(-1)!, [diagnostic]);
    });
    return { exitCode, errorCount, diagnostics, inputs: [], outputs: [] };
  }

  private review({ components }: Job, found: readonly ts.Diagnostic[]): readonly ts.Diagnostic[] {
    if (!components || found.length === 0) return found;
    return loadComponentHost().reviewComponentErrors(this.parser.load(), components, found);
  }

  private noteFilesOf(config: Config): void {
    const { configPath, observations } = config;
    this.configs.set(configPath, config);
    const { configFiles, missingFiles } = dependenciesOf(observations);
    for (const name of [...configFiles, ...missingFiles]) this.configFiles.add(name);
  }

  /** Why a project cannot be given to the compiler at all. */
  private refusals({ configPath, options }: Config): readonly ts.Diagnostic[] {
    if (!isFile(configPath)) return this.missingConfig(configPath);
    return checkPluginOptions(pluginEntry(options)).map((problem) =>
      globalDiagnostic(this.parser.load(), problem),
    );
  }

  private missingConfig(configPath: string): readonly ts.Diagnostic[] {
    const ts = this.parser.load();
    if (isClassic(this.installed)) return readConfig(ts, configPath).errors;
    return [
      globalDiagnostic(ts, { code: FILE_NOT_FOUND, message: `File '${slashed(configPath)}' not found.` }),
    ];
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
