// Which files can see a failure's type. Asking the checker about the others would be most of the checks' cost.
// A type gets into a file by an import or a global declaration, so it is enough to follow names out from
// errchain. Every doubt counts as a yes.
import type ts from "typescript";
import type { Checker, Program } from "../compiler/checker.js";
import { isDeclarationFile, isJavaScript } from "../syntax/file-names.js";
import type { Results } from "../types/results.js";
import { importsIn, namesErrchain, type Imports } from "./imports.js";
import { outlineOf, type Outline, type Step } from "./outline.js";

interface File {
  readonly fileName: string;
  readonly namesErrchain: boolean;
  readonly imports: Imports;
  readonly isLibrary: boolean;
  readonly locals: Set<string>;
  readonly taken: Set<Step>;
  outline?: Outline;
}

const isInPackage = (fileName: string): boolean => fileName.includes("/node_modules/");
const isStandardLibrary = (fileName: string): boolean =>
  /typescript[^]*\/lib\.[\w.]*d\.ts$|^bundled:/.test(fileName);

class Reach {
  readonly fileNames = new Set<string>();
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

  private follow(file: File): void {
    const exported = file.isLibrary ? this.exportedByPackages : this.exported;
    const isNamed = file.namesErrchain || file.imports.names.some((name) => exported.has(name));
    if (!isNamed && !file.imports.hasOthers) return;
    const { program, checker } = this;
    const { steps, modules } = (file.outline ??= outlineOf(
      program.syntax,
      checker,
      program.treeOf(file.fileName)!,
      file.imports.hasOthers,
    ));
    const isReached = (specifier: ts.Node): boolean => this.modules.has(modules.get(specifier));
    if (isNamed || [...modules.keys()].some(isReached)) this.fileNames.add(file.fileName);
    const isOpen = (step: Step): boolean =>
      !file.taken.has(step) &&
      Boolean(
        step.isFromErrchain ||
        step.fromImports?.some((name) => exported.has(name)) ||
        (file.locals.size > 0 && step.fromLocals?.some((name) => file.locals.has(name))) ||
        step.fromModules?.some(isReached),
      );
    for (let open = steps.filter(isOpen); open.length > 0; open = steps.filter(isOpen))
      for (const step of open) this.take(file, step, steps);
  }

  private take(file: File, step: Step, steps: readonly Step[]): void {
    this.stepsTaken++;
    file.taken.add(step);
    this.fileNames.add(file.fileName);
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

/** Gives a test of whether a file may hold a value whose type has a failure in it. */
export function reachOfFailures(
  program: Program,
  { checker, isOwnFile }: Results,
): (fileName: string) => boolean {
  const fileNames = program.fileNames.filter(
    (name) => !name.endsWith(".json") && !isStandardLibrary(name) && !isOwnFile(name),
  );
  // JavaScript declares types in comments and exports by assignment, and neither is followed here.
  if (fileNames.some(isJavaScript)) return () => true;
  const texts = fileNames.map((fileName) => ({
    fileName,
    text: program.textOf(fileName) ?? "",
    isLibrary: isInPackage(fileName) && (isDeclarationFile(fileName) || program.isForeign(fileName)),
  }));
  const doPackagesUseIt = texts.some(({ text, isLibrary }) => isLibrary && namesErrchain(text));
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
  return (fileName) => reach.isEverywhere || reach.fileNames.has(fileName);
}
