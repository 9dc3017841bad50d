// The strict checks, as hosts call them. docs/strict.md says what they catch.
import type ts from "typescript";
import type { Compiler } from "../expander/syntax/compiler.js";
import { classicProgram } from "./compiler/classic.js";
import { nativeProgram, type NativeModules } from "./compiler/native.js";
import type { StrictLevel } from "./context.js";
import { StrictChecks, type ExpansionOf } from "./review.js";

export type { StrictLevel } from "./context.js";
export type { ExpansionOf, Review, StrictChecks, StrictDiagnostic } from "./review.js";

/**
 * The checks for an expanded program of TypeScript 5.4 to 6. Keep one for each program.
 *
 * @example
 * const { kept, added } = classicChecks(ts, program, expansionOf, 1).review(diagnostics, file.fileName);
 */
export const classicChecks = (
  ts: Compiler,
  program: ts.Program,
  expansionOf: ExpansionOf,
  level: StrictLevel,
): StrictChecks => new StrictChecks(classicProgram(ts, program), expansionOf, level);

/**
 * The checks for a `Project` of TypeScript 7's API. `textOf` gives a file as the compiler read it.
 *
 * @example
 * const { kept, added } = nativeChecks({ sync, ast }, project, { expansionOf, textOf }, 1).review(diagnostics);
 */
export const nativeChecks = (
  modules: NativeModules,
  project: unknown,
  files: { readonly expansionOf: ExpansionOf; readonly textOf: (fileName: string) => string | undefined },
  level: StrictLevel,
): StrictChecks => new StrictChecks(nativeProgram(modules, project, files.textOf), files.expansionOf, level);
