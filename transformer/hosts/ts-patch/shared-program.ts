// A patched TypeScript serves linters and editors as well as compilers, and does not say which is calling.
// So the program keeps the user's text, and only its errors and its output come from the expansion.
import type ts from "typescript";
import type { Project } from "../../expanded-file/expand-in-project.js";
import { DIAGNOSING_METHODS, type DiagnosingProgram } from "../../expanded-program/diagnostics.js";
import { markVersions } from "../../expanded-program/incremental.js";
import { expandProgram } from "../../expanded-program/index.js";
import type { Compiler } from "../../expander/syntax/compiler.js";

type Methods = Record<string, (...args: unknown[]) => unknown>;

/** Other transformers get expanded nodes, so during an emit they need the checker that knows them. */
const READING_METHODS = ["getTypeChecker", "getSourceFile", "getSourceFileByPath", "getSourceFiles"];

function whileReadingFrom<T>(program: ts.Program, expanded: ts.Program, work: () => T): T {
  const [methods, expandedMethods] = [program, expanded] as unknown as [Methods, Methods];
  const own = READING_METHODS.map((name) => [name, methods[name]]);
  for (const name of READING_METHODS) methods[name] = expandedMethods[name]!;
  try {
    return work();
  } finally {
    Object.assign(program, Object.fromEntries(own));
  }
}

function forwardEmit(program: ts.Program, expanded: ts.Program): void {
  let emit: ts.Program["emit"] = (file, ...rest) => {
    // An incremental builder leaves this on the program that it was given.
    Object.assign(expanded, { getBuildInfo: (program as unknown as Methods).getBuildInfo });
    return expanded.emit(file && expanded.getSourceFile(file.fileName), ...rest);
  };
  // ts-patch wraps `emit` next, and its wrapper makes the other plugins' transformers.
  Object.defineProperty(program, "emit", {
    configurable: true,
    enumerable: true,
    get: () => emit,
    set(wrapper: ts.Program["emit"]) {
      emit = (...args) => whileReadingFrom(program, expanded, () => wrapper(...args));
    },
  });
}

function forwardDiagnostics(program: ts.Program, expanded: ts.Program): void {
  const [methods, expandedMethods] = [program, expanded] as unknown as [DiagnosingProgram, DiagnosingProgram];
  for (const name of DIAGNOSING_METHODS)
    methods[name] = (file, ...rest) =>
      expandedMethods[name](file && expanded.getSourceFile(file.fileName), ...rest);
  program.getOptionsDiagnostics = (token) => expanded.getOptionsDiagnostics(token);
  program.getGlobalDiagnostics = (token) => expanded.getGlobalDiagnostics(token);
}

/** A language service or a linter would take a marked version for an edit, and start again at each question. */
const mayBeBuiltIncrementally = (program: ts.Program): boolean =>
  !program.getCompilerOptions().noEmit &&
  !program.getSourceFiles().some((file) => "scriptSnapshot" in file && file.scriptSnapshot);

export function shareProgram(
  ts: Compiler,
  program: ts.Program,
  host: ts.CompilerHost,
  project: Project,
): ts.Program {
  const expanded = expandProgram(ts, program, host, project);
  if (mayBeBuiltIncrementally(program))
    markVersions(
      [...new Set([...program.getSourceFiles(), ...expanded.getSourceFiles()])],
      expanded,
      project,
    );
  if (expanded !== program) {
    forwardDiagnostics(program, expanded);
    forwardEmit(program, expanded);
  }
  return program;
}
