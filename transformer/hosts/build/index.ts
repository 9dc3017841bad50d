// `errchain build`: each referenced project in turn, with the project's own TypeScript.
import path from "node:path";
import type ts from "typescript";
import type { Compiler } from "../../expander/syntax/compiler.js";
import { classicCompiler, installedTypeScript, isClassic } from "../shared/find-typescript.js";
import { globalDiagnostic } from "../shared/expanded-program.js";
import { TRANSFORMER, checkPluginOptions, pluginEntry, pluginsOf } from "../shared/plugin-entry.js";
import { buildOrder, readConfig } from "../shared/read-tsconfig.js";
import { classicBackend } from "./classic.js";
import { nativeBackend } from "./native.js";
import { diskSystem, memorySystem } from "./systems.js";
import type { Backend, Job, Outcome } from "./types.js";

export interface BuildResult {
  /** The compiler's own: 1 for errors that left nothing emitted, 2 for other errors. */
  readonly exitCode: number;
  readonly errorCount: number;
  /** The files that the build read, configuration included. */
  readonly inputs: readonly string[];
  readonly configs: readonly string[];
}

function chooseBackend(ts: Compiler, directory: string): Backend {
  const installed = installedTypeScript(directory);
  if (!installed)
    throw new Error("errchain: this project has no TypeScript. Run: npm install --save-dev typescript");
  if (isClassic(installed)) return classicBackend(ts);
  if (installed.major > 7 || (installed.major === 7 && installed.minor >= 1))
    return nativeBackend(ts, installed);
  throw new Error(
    `errchain: TypeScript ${installed.version} is not supported. Install 5.4 to 6, or 7.1 or later: npm install --save-dev typescript@latest`,
  );
}

export class Builder {
  readonly outputs = new Set<string>();
  private readonly ts: Compiler;
  private readonly backend: Backend;

  constructor(
    private readonly configPath: string,
    private readonly noEmit: boolean,
    private readonly pretty: boolean | undefined,
  ) {
    this.ts = classicCompiler(path.dirname(configPath));
    this.backend = chooseBackend(this.ts, path.dirname(configPath));
  }

  build(): BuildResult {
    const { ts } = this;
    const configs = buildOrder(ts, this.configPath);
    const system = this.noEmit ? memorySystem(ts) : diskSystem(ts, this.outputs);
    const outcomes = configs.map((configPath) =>
      this.buildProject({ configPath, system, noEmit: this.noEmit && configPath === configs.at(-1) }),
    );
    const errorsOf = ({ diagnostics }: Outcome): number =>
      diagnostics.filter(({ category }) => category === ts.DiagnosticCategory.Error).length;
    const errorCount = outcomes.reduce((sum, outcome) => sum + errorsOf(outcome), 0);
    const exitCode =
      errorCount === 0
        ? 0
        : outcomes.every((outcome) => outcome.emitSkipped && errorsOf(outcome) > 0)
          ? 1
          : 2;
    return { exitCode, errorCount, configs, inputs: outcomes.flatMap(({ inputs }) => inputs) };
  }

  private buildProject(job: Job): Outcome {
    const { ts } = this;
    const { options, errors } = readConfig(ts, job.configPath, { listFiles: false });
    for (const { transform } of pluginsOf(options)) {
      if (typeof transform === "string" && transform !== TRANSFORMER)
        console.error(
          `errchain: warning: the plugin ${transform} runs only under tspc, and is left out of this build.`,
        );
    }
    const refusals = ts.sys.fileExists(job.configPath)
      ? checkPluginOptions(pluginEntry(options)).map((problem) => globalDiagnostic(ts, problem))
      : errors;
    const outcome =
      refusals.length > 0 ? { diagnostics: refusals, emitSkipped: true, inputs: [] } : this.backend(job);
    const diagnostics = ts.sortAndDeduplicateDiagnostics(outcome.diagnostics);
    const isPretty =
      this.pretty ??
      (options.pretty as boolean | undefined) ??
      (process.stdout.isTTY && !process.env.NO_COLOR);
    const host: ts.FormatDiagnosticsHost = {
      getCurrentDirectory: () => process.cwd(),
      getCanonicalFileName: (name) => name,
      getNewLine: () => ts.sys.newLine,
    };
    process.stdout.write(
      (isPretty ? ts.formatDiagnosticsWithColorAndContext : ts.formatDiagnostics)(diagnostics, host),
    );
    return { ...outcome, diagnostics };
  }
}
