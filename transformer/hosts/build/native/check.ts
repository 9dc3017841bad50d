// The checks of one project on TypeScript 7, in the compiler's stages.
import type ts from "typescript";
import type { StrictChecks } from "../../../strict/index.js";
import type { InstalledTypeScript } from "../../shared/find-typescript.js";
import { isMalformed } from "../../shared/restore-diagnostics.js";
import { loadStrict, strictLevelOf, withStrictErrors } from "../../shared/strict-errors.js";
import { firstFindings } from "../types.js";
import type { NativeProject } from "./api.js";
import { Diagnostics } from "./diagnostics.js";
import type { Sources } from "./sources.js";

export interface OpenProject<P extends NativeProject = NativeProject> {
  readonly installed: InstalledTypeScript;
  readonly project: P;
  readonly sources: Sources;
  /** Every file of the program. */
  readonly inputs: readonly string[];
}

export interface Findings {
  readonly diagnostics: readonly ts.Diagnostic[];
  /** No stage was left out for the errors of an earlier one. */
  readonly isComplete: boolean;
}

export const apiModule = ({ major, minor, require }: InstalledTypeScript, name: "sync" | "ast"): unknown =>
  require(major === 7 && minor === 0 ? `typescript/unstable/${name}` : `typescript/${name}`);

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

/** Given `only`, the types of other files are not checked. */
export function check(open: OpenProject, only?: readonly string[]): Findings {
  const { sources, inputs } = open;
  const { program } = open.project;
  const options = program.getCompilerOptions();
  const diagnostics = new Diagnostics(sources);
  const ownFiles = (only ?? inputs).filter(sources.owns);
  const hasNothingToCheck = only?.length === 0;
  let isComplete = false;

  const syntaxErrors = (): ts.Diagnostic[] => {
    const found = program.getSyntacticDiagnostics().filter(({ fileName = "" }) => sources.owns(fileName));
    return found.length === 0
      ? []
      : [...diagnostics.restore(found), ...diagnostics.own(ownFiles, isMalformed)];
  };
  // To find the global errors, the API checks every file.
  const programErrors = (): ts.Diagnostic[] =>
    diagnostics.restore([
      ...program.getProgramDiagnostics(),
      ...(only ? [] : program.getGlobalDiagnostics()),
    ]);
  const typeErrors = (): ts.Diagnostic[] => {
    isComplete = true;
    if (hasNothingToCheck) return [];
    const found = [
      ...diagnostics.restore(program.getSemanticDiagnostics(only)),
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
  const declarationErrors = (): ts.Diagnostic[] =>
    (options.declaration || options.composite) && !hasNothingToCheck
      ? diagnostics.restore(program.getDeclarationDiagnostics(only))
      : [];

  const configErrors = diagnostics.restore(program.getConfigFileParsingDiagnostics());
  const found = firstFindings(syntaxErrors, programErrors, () => [...typeErrors(), ...declarationErrors()]);
  return { diagnostics: [...configErrors, ...found], isComplete };
}
