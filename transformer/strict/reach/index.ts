// Which statements can see a failure's type. Asking the checker about the others would be most of the checks' cost.
// A type gets into a file by an import or a global declaration, so it is enough to follow names out from
// errchain. Every doubt counts as a yes.
import type ts from "typescript";
import type { Checker, Program } from "../compiler/checker.js";
import { namesErrchain, packagesUseErrchain } from "../own-files.js";
import { isDeclarationFile, isInPackage, isJavaScript, isStandardLibrary } from "../syntax/file-names.js";
import type { Results } from "../types/results.js";
import { importsIn, type Imports } from "./imports.js";
import { outlineOf, type Outline, type Sources, type Step } from "./outline.js";

interface File {
  readonly fileName: string;
  readonly namesErrchain: boolean;
  readonly imports: Imports;
  readonly isLibrary: boolean;
  readonly locals: Set<string>;
  readonly taken: Set<Step>;
  outline?: Outline;
}

class Reach {
  isEverywhere = false;
  private readonly modules = new Set<string | undefined>();
  private readonly exported = new Set<string>();
  /** A package cannot import the project, so the project's names mean nothing in it. */
  private readonly exportedByPackages = new Set<string>();
  private stepsTaken = 0;

  constructor(
    private readonly program: Program,
    private readonly checker: Checker,
    files: readonly File[],
  ) {
    for (let before = -1; before < this.stepsTaken && !this.isEverywhere;) {
      before = this.stepsTaken;
      for (const file of files) if (!this.isEverywhere) this.follow(file);
    }
  }

  /** The top-level statements of a file that a failure's type can get into. */
  statementsOf(file: File | undefined): ts.Node[] {
    const code = [...(file?.outline?.code ?? [])];
    return code.flatMap(([statement, sources]) => (this.reaches(file!, sources) ? statement : []));
  }

  private exportedTo({ isLibrary }: File): ReadonlySet<string> {
    return isLibrary ? this.exportedByPackages : this.exported;
  }

  private reaches(file: File, { isFromErrchain, fromImports, fromLocals, fromModules }: Sources): boolean {
    return Boolean(
      isFromErrchain ||
      fromImports?.some((name) => this.exportedTo(file).has(name)) ||
      (file.locals.size > 0 && fromLocals?.some((name) => file.locals.has(name))) ||
      fromModules?.some((specifier) => this.modules.has(file.outline!.modules.get(specifier))),
    );
  }

  private follow(file: File): void {
    const { program, checker } = this;
    const { names, hasOthers } = file.imports;
    if (!file.namesErrchain && !hasOthers && !names.some((name) => this.exportedTo(file).has(name))) return;
    const { steps } = (file.outline ??= outlineOf(
      program.syntax,
      checker,
      program.treeOf(file.fileName)!,
      hasOthers,
    ));
    const isOpen = (step: Step): boolean => !file.taken.has(step) && this.reaches(file, step);
    for (let open = steps.filter(isOpen); open.length > 0; open = steps.filter(isOpen))
      for (const step of open) this.take(file, step, steps);
  }

  private take(file: File, step: Step, steps: readonly Step[]): void {
    this.stepsTaken++;
    file.taken.add(step);

    this.isEverywhere ||= step.isGlobal === true;
    const { locals = [], exports = [] } = step;
    for (const name of locals) file.locals.add(name);
    // A statement may add to the type of what another one exports.
    const alsoExported = locals.filter((name) =>
      steps.some((other) => other.exports?.includes(name) && other.locals?.includes(name)),
    );
    for (const name of [...exports, ...alsoExported]) {
      this.exported.add(name);
      if (file.isLibrary) this.exportedByPackages.add(name);
      this.modules.add(file.fileName.toLowerCase());
    }
  }
}

/** For each file, the statements in which a value may have a type with a failure in it. Nothing, where any may. */
export function reachOfFailures(
  program: Program,
  { checker, isOwnFile }: Results,
): ((fileName: string) => ts.Node[]) | undefined {
  const fileNames = program.fileNames.filter(
    (name) => !name.endsWith(".json") && !isStandardLibrary(name) && !isOwnFile(name),
  );
  // JavaScript declares types in comments and exports by assignment, and neither is followed here.
  if (fileNames.some(isJavaScript)) return undefined;
  const texts = fileNames.map((fileName) => ({
    fileName,
    text: program.textOf(fileName) ?? "",
    isLibrary: isInPackage(fileName) && (isDeclarationFile(fileName) || program.isForeign(fileName)),
  }));
  const doPackagesUseIt = packagesUseErrchain(program, isOwnFile);
  const files = texts
    .filter(({ isLibrary }) => doPackagesUseIt || !isLibrary)
    .map(({ fileName, text, isLibrary }) => ({
      fileName,
      isLibrary,
      namesErrchain: namesErrchain(text),
      imports: importsIn(text),
      locals: new Set<string>(),
      taken: new Set<Step>(),
    }));
  const reach = new Reach(program, checker, files);
  const byName = new Map(files.map((file) => [file.fileName, file]));
  return reach.isEverywhere ? undefined : (fileName) => reach.statementsOf(byName.get(fileName));
}
