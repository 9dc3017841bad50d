// `errchain build` on TypeScript 5 and 6.
import type ts from "typescript";
import { createStockProgram, programToBuild } from "../../../expanded-program/index.js";
import { readConfig } from "../../../project/config/read.js";
import type { Parser } from "../../../project/find-typescript.js";
import { isContainer } from "../jobs.js";
import { MemoryFiles } from "../memory-files.js";
import { firstFindings, type Backend, type Job, type Mode, type Outcome } from "../types.js";
import { diskSystem, memorySystem, outputsOf } from "./systems.js";

export function classicBackend(parser: Parser, mode: Mode): Backend {
  const ts = parser.load();
  // Under --watch, a file is parsed again only when its text or its options change.
  const parsed = new Map<string, ts.SourceFile>();

  function hostFor(options: ts.CompilerOptions, system: ts.System): ts.CompilerHost {
    const host = ts.createIncrementalCompilerHost(options, system);
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
    if (!mode.isWatching) return host;
    const parse = host.getSourceFile.bind(host);
    const optionsKey = JSON.stringify(options);
    host.getSourceFile = (fileName, how, ...rest) => {
      const key = `${fileName} ${typeof how === "object" ? how.impliedNodeFormat : ""} ${optionsKey}`;
      const last = parsed.get(key);
      const file = last && last.text === system.readFile(fileName) ? last : parse(fileName, how, ...rest);
      if (file) parsed.set(key, file);
      return file;
    };
    return host;
  }

  function build(job: Job, system: ts.System): Omit<Outcome, "outputs"> {
    const config = readConfig(ts, job.config.configPath);
    const { options } = config;
    if (mode.noEmit && !job.isConsumed) options.noEmit = true;
    // The projects that reference this one need its declarations, or they would fail for its errors.
    else if (mode.noEmit) options.noEmitOnError = false;
    if (mode.forcesStrict) delete options.noCheck;
    const host = hostFor(options, system);
    const configErrors = ts.getConfigFileParsingDiagnostics(config);
    if (isContainer(job)) return { diagnostics: configErrors, emitSkipped: !mode.noEmit, inputs: [] };
    const first = createStockProgram(ts, {
      rootNames: [...config.fileNames, ...(job.components?.roots ?? [])],
      options,
      projectReferences: config.projectReferences,
      host,
      configFileParsingDiagnostics: configErrors,
    });
    const expanded = programToBuild(ts, first, host, job.project);
    // Build info would keep outputs that are gone from being made in memory.
    const needsEveryOutput = mode.noEmit && !outputsOf(ts, config).every((name) => system.fileExists(name));
    const program =
      options.incremental || options.composite
        ? ts.createEmitAndSemanticDiagnosticsBuilderProgram(
            expanded,
            host,
            needsEveryOutput || mode.force ? undefined : ts.readBuilderProgram(options, host),
            configErrors,
          )
        : expanded;
    const found = firstFindings(
      () => program.getSyntacticDiagnostics(),
      () => [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()],
      () => program.getSemanticDiagnostics(),
      () =>
        options.noEmit && (options.declaration || options.composite)
          ? program.getDeclarationDiagnostics()
          : [],
    );
    const { diagnostics, emitSkipped } = program.emit();
    return {
      diagnostics: [...configErrors, ...found, ...diagnostics],
      emitSkipped: emitSkipped && !mode.noEmit,
      inputs: first.getSourceFiles().map(({ fileName }) => fileName),
    };
  }

  return function* (jobs) {
    const memory = new MemoryFiles();
    for (const job of jobs) {
      const outputs: string[] = [];
      for (const [name, text] of job.components?.texts ?? []) memory.write(name, text);
      const outcome = build(job, mode.noEmit ? memorySystem(ts, memory) : diskSystem(ts, outputs));
      yield { ...outcome, outputs };
    }
  };
}
