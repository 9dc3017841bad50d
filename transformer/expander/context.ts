import type ts from "typescript";
import type { Compiler } from "./syntax/compiler.js";
import { GeneratedNames } from "./generated-names.js";
import type { Check } from "./diagnostics/explain-type-errors.js";
import type { Diagnostic, Problem } from "./diagnostics/problem.js";
import { parseFile, type Decorator } from "./syntax/parse.js";
import type { Scopes } from "./syntax/scopes.js";
import { Lines } from "./text/lines.js";
import { Rewriter, type Part as CheckedPart } from "./text/rewriter.js";
import type { Span } from "./text/span.js";

/** A piece of the output. */
export type Part = CheckedPart<Check>;

export interface ExpandOptions {
  /** The file's name in the locations of reports. Without it there are none. */
  readonly locationName?: string;
  /** The file is CommonJS and may not use `import` statements. */
  readonly needsRequire?: boolean;
  /** No type checker will read the result, so the text that only a checker needs is left out. */
  readonly isTranspileOnly?: boolean;
}

/** What the stages of one expansion share. */
export class Context {
  readonly file: ts.SourceFile;
  readonly nodes: readonly ts.Node[];
  readonly scopes: Scopes;
  readonly decorators: readonly Decorator[];
  readonly out: Rewriter<Check>;
  readonly generated: GeneratedNames;
  readonly diagnostics: Diagnostic[] = [];
  readonly strictDiagnostics: Diagnostic[] = [];
  /** For each enum of this file that is a category, the local alias of its links where it can have no namespace. */
  readonly categories = new Map<ts.EnumDeclaration, string | undefined>();
  /** The imports that annotations link, which the tree does not show. */
  readonly linkedImports = new Set<ts.Node>();
  #lines: Lines | undefined;

  constructor(
    readonly ts: Compiler,
    readonly source: string,
    fileName: string,
    readonly options: ExpandOptions,
  ) {
    ({
      file: this.file,
      nodes: this.nodes,
      scopes: this.scopes,
      decorators: this.decorators,
    } = parseFile(ts, source, fileName));
    this.out = new Rewriter(source);
    this.generated = new GeneratedNames(ts, this.file, options.needsRequire ?? false);
  }

  get lines(): Lines {
    return (this.#lines ??= new Lines(this.source));
  }

  report({ start, end }: Span, problem: Problem): void {
    this.diagnostics.push({ ...problem, start, end });
  }

  reportIfStrict({ start, end }: Span, problem: Problem): void {
    this.strictDiagnostics.push({ ...problem, start, end });
  }
}
