// The checks of one project on TypeScript 7, in the compiler's stages.
import type ts from "typescript";
import { isMalformed } from "../../../findings/restore-diagnostics.js";
import { loadStrict, strictLevelOf, withStrictErrors } from "../../../findings/strict-errors.js";
import type { InstalledTypeScript } from "../../../project/find-typescript.js";
import type { StrictChecks } from "../../../strict/index.js";
import { isContainer } from "../jobs.js";
import { firstFindings, type Mode } from "../types.js";
import { apiModule, type NativeDiagnostic, type NativeProject } from "./api.js";
import { Diagnostics } from "./diagnostics.js";
import type { Sources } from "./sources.js";

export interface OpenProject<P extends NativeProject = NativeProject> {
  readonly installed: InstalledTypeScript;
  readonly project: P;
  readonly sources: Sources;
  /** Every file of the program. */
  readonly inputs: readonly string[];
  readonly mode: Mode;
}

export interface Findings {
  readonly diagnostics: readonly ts.Diagnostic[];
  /** No stage was left out for the errors of an earlier one. */
  readonly isComplete: boolean;
}

export const cannotOpen = ({ version }: InstalledTypeScript, configPath: string): Error =>
  new Error(`errchain: TypeScript ${version} could not open ${configPath}. Check that the file exists.`);

function strictChecksOf({ installed, project, sources }: OpenProject): StrictChecks {
  const modules = { sync: apiModule(installed, "sync"), ast: apiModule(installed, "ast") };
  return loadStrict().nativeChecks(
    modules,
    project,
    {
      expansionOf: sources.expansionOf,
      textOf: sources.compilerText,
    },
    strictLevelOf(sources.job.project),
  );
}

/** The compiler misses these before it checks a file. It finds other global errors along with the type errors. */
const BASIC_TYPE = /'(?:Array|Boolean|Function|IArguments|Number|Object|RegExp|String)'/;

/** What a project writes, given the errors of its check. */
export function emitKindOf(
  { project, sources, mode }: OpenProject,
  errors: readonly ts.Diagnostic[],
): "files" | "declarations in memory" | "held back" | "none" {
  const { noEmit, noEmitOnError } = project.program.getCompilerOptions();
  const hasErrors = errors.length > 0;
  if (isContainer(sources.job)) return hasErrors && !mode.noEmit ? "held back" : "none";
  if (noEmit) return "none";
  // Whatever the errors, or the projects that reference this one would fail for them too.
  if (mode.noEmit)
    return sources.job.isConsumed && sources.roots.size > 0 ? "declarations in memory" : "none";
  if (noEmitOnError && hasErrors) return "held back";
  return sources.roots.size > 0 ? "files" : "none";
}

export function declarationErrors(
  { project, sources }: OpenProject,
  only?: readonly string[],
): ts.Diagnostic[] {
  const { declaration, composite } = project.program.getCompilerOptions();
  if (!(declaration || composite) || only?.length === 0) return [];
  return new Diagnostics(sources).restore(project.program.getDeclarationDiagnostics(only));
}

/** Given `only`, the types of other files are not checked. */
export function check(open: OpenProject, only?: readonly string[]): Findings {
  const { sources, inputs } = open;
  const { program } = open.project;
  const options = program.getCompilerOptions();
  const diagnostics = new Diagnostics(sources);
  const configErrors = diagnostics.restore(program.getConfigFileParsingDiagnostics());
  if (isContainer(sources.job)) return { diagnostics: configErrors, isComplete: true };
  const ownFiles = only ?? inputs;
  const hasNothingToCheck = only?.length === 0;
  let isComplete = false;

  const syntaxErrors = (): ts.Diagnostic[] => {
    const found = program.getSyntacticDiagnostics();
    return found.length === 0
      ? []
      : [...diagnostics.restore(found), ...diagnostics.own(ownFiles, isMalformed)];
  };
  let globalErrors: readonly NativeDiagnostic[] = [];
  const programErrors = (): ts.Diagnostic[] => {
    // To find these, the API checks every file.
    if (!only) globalErrors = program.getGlobalDiagnostics();
    const basicErrors = globalErrors.some(({ text }) => BASIC_TYPE.test(text)) ? globalErrors : [];
    return diagnostics.restore([...program.getProgramDiagnostics(), ...basicErrors]);
  };
  const typeErrors = (): ts.Diagnostic[] => {
    isComplete = true;
    if (hasNothingToCheck) return [];
    const found = [
      ...diagnostics.restore([...globalErrors, ...program.getSemanticDiagnostics(only)]),
      ...diagnostics.own(ownFiles),
    ];
    if (!sources.job.project.strict) return found;
    const review = strictChecksOf(open).review(found, ownFiles);
    return withStrictErrors(
      review,
      () => sources.parser.load(),
      (name) => diagnostics.original(name),
    );
  };
  // Otherwise the emit reports them.
  const checksDeclarations = open.mode.noEmit
    ? !sources.job.isConsumed || options.noEmit
    : options.noEmit || options.noEmitOnError;
  const found = firstFindings(syntaxErrors, programErrors, typeErrors, () =>
    checksDeclarations ? declarationErrors(open, only) : [],
  );
  return { diagnostics: [...configErrors, ...found], isComplete };
}
