import type ts from "typescript";

type Diagnostics = Pick<ts.LanguageService, "getSyntacticDiagnostics" | "getSemanticDiagnostics">;

/** A file's errors, kept until the user edits: a trial costs the checker all that it knew. */
export class Errors {
  readonly #byProgram = new WeakMap<ts.Program, Map<string, readonly ts.Diagnostic[]>>();

  constructor(
    private readonly editor: ts.LanguageService,
    private readonly diagnostics: Diagnostics,
  ) {}

  areKnown(fileName: string): boolean {
    return this.#known().has(fileName);
  }

  semantic(fileName: string): readonly ts.Diagnostic[] {
    const known = this.#known();
    if (!known.has(fileName)) known.set(fileName, this.diagnostics.getSemanticDiagnostics(fileName));
    return known.get(fileName)!;
  }

  asWritten(fileName: string): ts.Diagnostic[] {
    return [...this.diagnostics.getSyntacticDiagnostics(fileName), ...this.semantic(fileName)];
  }

  onTrial(fileName: string): ts.Diagnostic[] {
    return [
      ...this.diagnostics.getSyntacticDiagnostics(fileName),
      ...this.diagnostics.getSemanticDiagnostics(fileName),
    ];
  }

  #known(): Map<string, readonly ts.Diagnostic[]> {
    const program = this.editor.getProgram()!;
    if (!this.#byProgram.has(program)) this.#byProgram.set(program, new Map());
    return this.#byProgram.get(program)!;
  }
}
