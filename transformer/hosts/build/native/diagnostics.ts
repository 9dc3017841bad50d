// TypeScript 7's diagnostics, in the shapes that the shared code restores and prints.
import type ts from "typescript";
import {
  ownDiagnostics,
  restoreDiagnostics,
  type ExpandedFile,
} from "../../../findings/restore-diagnostics.js";
import type { NativeDiagnostic } from "./api.js";
import type { Sources } from "./sources.js";

const chainOf = ({ text, code, category, messageChain }: NativeDiagnostic): ts.DiagnosticMessageChain => ({
  messageText: text,
  code,
  category,
  next: messageChain?.map(chainOf),
});

/** For one build. It loads the parser only when there is a diagnostic. */
export class Diagnostics {
  private readonly originals = new Map<string, ts.SourceFile>();
  private readonly expanded = new Map<string, ExpandedFile>();

  constructor(private readonly sources: Sources) {}

  restore(diagnostics: readonly NativeDiagnostic[]): ts.Diagnostic[] {
    if (diagnostics.length === 0) return [];
    return restoreDiagnostics(
      this.sources.parser.load(),
      diagnostics.map((diagnostic) => this.convert(diagnostic)),
      ({ fileName }) => this.expandedFile(fileName),
    );
  }

  /** What the expander found in these files. */
  own(fileNames: readonly string[], chosen: (file: ExpandedFile) => boolean = () => true): ts.Diagnostic[] {
    return fileNames
      .filter((name) => this.sources.expansionOf(name)?.diagnostics.length)
      .map((name) => this.expandedFile(name)!)
      .filter(chosen)
      .flatMap((file) => ownDiagnostics(this.sources.parser.load(), file));
  }

  /** A file of the user's text. */
  original(fileName: string): ts.SourceFile {
    if (!this.originals.has(fileName)) {
      const ts = this.sources.parser.load();
      const file = ts.createSourceFile(
        fileName,
        this.sources.userText(fileName) ?? "",
        ts.ScriptTarget.Latest,
      );
      // Diagnostics are sorted and told apart by `path`, which only a program sets.
      this.originals.set(fileName, Object.assign(file, { path: fileName }));
    }
    return this.originals.get(fileName)!;
  }

  private expandedFile(fileName: string): ExpandedFile | undefined {
    const expansion = this.sources.expansionOf(fileName);
    if (expansion && !this.expanded.has(fileName))
      this.expanded.set(fileName, { expansion, original: this.original(fileName) });
    return this.expanded.get(fileName);
  }

  private convert(diagnostic: NativeDiagnostic): ts.Diagnostic {
    const { fileName, pos, end, code, category, source, relatedInformation } = diagnostic;
    const file = fileName && pos >= 0 ? this.original(fileName) : undefined;
    return {
      file,
      start: file && pos,
      length: file && end - pos,
      code,
      category,
      source,
      messageText: chainOf(diagnostic),
      relatedInformation: relatedInformation?.map((item) => this.convert(item)),
    };
  }
}
