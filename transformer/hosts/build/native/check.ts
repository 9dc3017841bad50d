// The checks of one project on TypeScript 7, in the compiler's stages.
import type ts from "typescript";
import type { InstalledTypeScript } from "../../shared/find-typescript.js";
import { isMalformed } from "../../shared/restore-diagnostics.js";
import { firstFindings } from "../types.js";
import type { NativeProject } from "./api.js";
import { Diagnostics } from "./diagnostics.js";
import type { Sources } from "./sources.js";

export interface OpenProject<P extends NativeProject = NativeProject> {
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

export const cannotOpen = ({ version }: InstalledTypeScript, configPath: string): Error =>
  new Error(`errchain: TypeScript ${version} could not open ${configPath}. Check that the file exists.`);

/** Given `only`, the types of other files are not checked. */
export function check({ project, sources, inputs }: OpenProject, only?: readonly string[]): Findings {
  const { program } = project;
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
    const hasDeclarations = options.declaration || options.composite;
    return [
      ...found,
      ...(hasDeclarations ? diagnostics.restore(program.getDeclarationDiagnostics(only)) : []),
    ];
  };

  const configErrors = diagnostics.restore(program.getConfigFileParsingDiagnostics());
  const found = firstFindings(syntaxErrors, programErrors, typeErrors);
  return { diagnostics: [...configErrors, ...found], isComplete };
}
