// Builds a second program over expanded files, which reports and maps as if it were the first.
import type ts from "typescript";
import type { Project } from "../expanded-file/expand-in-project.js";
import type { Compiler } from "../expander/syntax/compiler.js";
import { addStrictErrorsTo, restoreDiagnosticsOf } from "./diagnostics.js";
import { replacementFor } from "./files.js";
import { markVersions, showOriginalsToBuilder } from "./incremental.js";
import { restoreOutputOf } from "./outputs.js";

/** A patched TypeScript's `createProgram` would run the tsconfig's plugins. */
export function createStockProgram(
  ts: Compiler & { originalCreateProgram?: Compiler["createProgram"] },
  options: ts.CreateProgramOptions,
): ts.Program {
  return (ts.originalCreateProgram ?? ts.createProgram)(options);
}

function programWith(
  ts: Compiler,
  program: ts.Program,
  host: ts.CompilerHost,
  replaced: ReadonlyMap<ts.SourceFile, ts.SourceFile>,
): ts.Program {
  const getSourceFile: ts.CompilerHost["getSourceFile"] = (fileName, ...rest) => {
    const known = program.getSourceFile(fileName);
    // A redirect stands for a duplicate of a package, and the new program makes its own.
    const isReusable =
      known && known.fileName === fileName && !("redirectInfo" in known && known.redirectInfo);
    return (known && replaced.get(known)) || (isReusable ? known : host.getSourceFile(fileName, ...rest));
  };
  return createStockProgram(ts, {
    rootNames: program.getRootFileNames(),
    options: program.getCompilerOptions(),
    projectReferences: program.getProjectReferences(),
    configFileParsingDiagnostics: program.getConfigFileParsingDiagnostics(),
    host: Object.assign(Object.create(host) as ts.CompilerHost, { getSourceFile }),
  });
}

/** The program with its files expanded, and its strict checks; the same program when no file uses errchain. */
export function expandProgram(
  ts: Compiler,
  program: ts.Program,
  host: ts.CompilerHost,
  project: Project,
): ts.Program {
  const replaced = new Map<ts.SourceFile, ts.SourceFile>();
  for (const file of program.getSourceFiles()) {
    const replacement = replacementFor(ts, project, file, host);
    if (replacement) replaced.set(file, replacement);
  }
  const expanded = replaced.size === 0 ? program : programWith(ts, program, host, replaced);
  if (expanded !== program) {
    restoreDiagnosticsOf(ts, expanded);
    restoreOutputOf(ts, expanded, host);
  }
  if (project.strict) addStrictErrorsTo(ts, expanded, project);
  return expanded;
}

/** As `expandProgram`, for a compiler that uses the result in place of the first program, incrementally or not. */
export function programToBuild(
  ts: Compiler,
  program: ts.Program,
  host: ts.CompilerHost,
  project: Project,
): ts.Program {
  const expanded = expandProgram(ts, program, host, project);
  markVersions(expanded.getSourceFiles(), expanded, project);
  if (expanded !== program) showOriginalsToBuilder(expanded);
  return expanded;
}
