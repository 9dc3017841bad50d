// Makes an expanded program report on the user's text, with errchain's own errors among the compiler's.
import type ts from "typescript";
import type { Compiler } from "../expander/syntax/compiler.js";
import {
  isMalformed,
  ownDiagnostics,
  restoreDiagnostics,
  type ExpandedFile,
} from "../findings/restore-diagnostics.js";
import { loadStrict, strictLevelOf, withStrictErrors } from "../findings/strict-errors.js";
import type { PluginOptions } from "../project/plugin-options.js";
import type { StrictChecks } from "../strict/index.js";
import { findExpanded } from "./files.js";

type Diagnose = (file?: ts.SourceFile, ...rest: unknown[]) => readonly ts.Diagnostic[];

/** The compiler's incremental builder asks with the second, and keeps the answer in its build info. */
const TYPE_ERRORS = ["getSemanticDiagnostics", "getBindAndCheckDiagnostics"] as const;
const OTHER_ERRORS = ["getDeclarationDiagnostics", "getProgramDiagnostics"] as const;

/** The methods of a program that take a file, or none for all. */
export const DIAGNOSING_METHODS = ["getSyntacticDiagnostics", ...TYPE_ERRORS, ...OTHER_ERRORS] as const;
export type DiagnosingProgram = Record<(typeof DIAGNOSING_METHODS)[number], Diagnose>;

/** `transpileModule` and its copies ask for syntax errors alone, and before 5.5 they do not set `noCheck`. */
const skipsTypeErrors = (options: ts.CompilerOptions): boolean =>
  options.noCheck === true || (options.noResolve === true && options.suppressOutputPathCheck === true);

export function restoreDiagnosticsOf(ts: Compiler, program: ts.Program): void {
  const methods = program as unknown as DiagnosingProgram;
  const patch = (method: keyof DiagnosingProgram, addsOwn: (file: ExpandedFile) => boolean): void => {
    const inner = methods[method];
    methods[method] = (file, ...rest) => {
      const own = (file ? [file] : program.getSourceFiles())
        .flatMap((each) => findExpanded(each) ?? [])
        .filter(addsOwn);
      return [
        ...restoreDiagnostics(ts, inner.call(program, file, ...rest), findExpanded),
        ...own.flatMap((each) => ownDiagnostics(ts, each)),
      ];
    };
  };
  const syntaxErrors = program.getSyntacticDiagnostics.bind(program);
  // Ours go with the type errors, unless those will not be asked for.
  const isSyntactic = (file: ExpandedFile): boolean =>
    skipsTypeErrors(program.getCompilerOptions()) ||
    (isMalformed(file) && syntaxErrors(program.getSourceFile(file.original.fileName)).length > 0);
  patch("getSyntacticDiagnostics", isSyntactic);
  for (const method of TYPE_ERRORS) patch(method, (file) => !isSyntactic(file));
  for (const method of OTHER_ERRORS) patch(method, () => false);
  const optionsErrors = program.getOptionsDiagnostics.bind(program);
  program.getOptionsDiagnostics = (token) => restoreDiagnostics(ts, optionsErrors(token), findExpanded);
}

export function addStrictErrorsTo(ts: Compiler, program: ts.Program, options: PluginOptions): void {
  if (skipsTypeErrors(program.getCompilerOptions())) return;
  const expandedFile = (name: string): ExpandedFile | undefined => findExpanded(program.getSourceFile(name));
  const originalOf = (name: string): ts.SourceFile =>
    expandedFile(name)?.original ?? program.getSourceFile(name)!;
  let checks: StrictChecks | undefined;

  const methods = program as unknown as DiagnosingProgram;
  for (const method of TYPE_ERRORS) {
    const inner = methods[method];
    // Under `noEmitOnError`, the compiler asks again as it emits.
    const answers = new Map<ts.SourceFile | undefined, readonly ts.Diagnostic[]>();
    methods[method] = (file, ...rest) => {
      if (!answers.has(file)) {
        checks ??= loadStrict().classicChecks(
          ts,
          program,
          (name) => expandedFile(name)?.expansion,
          strictLevelOf(options),
        );
        const review = checks.review(inner.call(program, file, ...rest), file?.fileName);
        answers.set(
          file,
          withStrictErrors(review, () => ts, originalOf),
        );
      }
      return [...answers.get(file)!];
    };
  }
}
