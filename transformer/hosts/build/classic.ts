// `errchain build` on TypeScript 5 and 6.
import type ts from "typescript";
import type { Compiler } from "../../expander/syntax/compiler.js";
import { expandProgram } from "../shared/expanded-program.js";
import { projectOf } from "../shared/expand-in-project.js";
import { readConfig } from "../shared/read-tsconfig.js";
import { firstFindings, type Backend } from "./types.js";

export function classicBackend(ts: Compiler): Backend {
  // Under --watch, a file is parsed again only when its text or its options change.
  const parsed = new Map<string, ts.SourceFile>();

  return ({ configPath, system, noEmit }) => {
    const config = readConfig(ts, configPath);
    const options = Object.assign(config.options, noEmit && { noEmit });
    const host = ts.createIncrementalCompilerHost(options, system);
    const parse = host.getSourceFile.bind(host);
    const optionsKey = JSON.stringify(options);
    host.getSourceFile = (fileName, how, ...rest) => {
      const key = `${fileName} ${typeof how === "object" ? how.impliedNodeFormat : ""} ${optionsKey}`;
      const last = parsed.get(key);
      const file = last && last.text === system.readFile(fileName) ? last : parse(fileName, how, ...rest);
      if (file) parsed.set(key, file);
      return file;
    };
    const configErrors = ts.getConfigFileParsingDiagnostics(config);
    const first = ts.createProgram({
      rootNames: config.fileNames,
      options,
      projectReferences: config.projectReferences,
      host,
    });
    const expanded = expandProgram(ts, first, host, projectOf(options));
    const program =
      options.incremental || options.composite
        ? ts.createEmitAndSemanticDiagnosticsBuilderProgram(
            expanded,
            host,
            ts.readBuilderProgram(options, host),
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
      emitSkipped,
      inputs: first.getSourceFiles().map(({ fileName }) => fileName),
    };
  };
}
