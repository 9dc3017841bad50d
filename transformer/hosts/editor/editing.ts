// Formatting, "organize imports", the outline and folding. Their answers must fit the user's text, so they are worked
// out on a copy of the same length, in which something that parses stands in for each decorator.
import type ts from "typescript";
import { expand, isExpandable, mayUseErrchain } from "../../expander/index.js";
import type { Compiler } from "../../expander/syntax/compiler.js";
import { parseFile, type ParsedFile } from "../../expander/syntax/parse.js";
import { contains, type Span } from "../../expander/text/span.js";

type Editing = Pick<
  ts.LanguageService,
  | "getFormattingEditsForDocument"
  | "getFormattingEditsForRange"
  | "getFormattingEditsAfterKeystroke"
  | "getIndentationAtPosition"
  | "organizeImports"
  | "getNavigationTree"
  | "getOutliningSpans"
>;

const EMPTY_COMMENT = "/**/";

/** In an enum's body a made-up member stands in, since the formatter indents one wherever it starts a line. */
function withStandIns(ts: Compiler, { file, nodes, decorators }: ParsedFile): string {
  const bodies = nodes.filter(ts.isEnumDeclaration).map(({ members, end }) => ({ start: members.pos, end }));
  let text = "";
  for (const { start, end } of decorators) {
    const length = end - start;
    text += file.text.slice(text.length, start);
    if (bodies.some((body) => contains(body, start))) text += ",".padStart(length, "_");
    else if (length >= EMPTY_COMMENT.length) text += "/*".padEnd(length - "*/".length, "-") + "*/";
  }
  return text + file.text.slice(text.length);
}

/** The names that annotations use: those that only the expanded text shows as code. */
function namesInAnnotations(ts: Compiler, source: string, { file, nodes }: ParsedFile): string[] {
  const expansion = expand(ts, source, file.fileName);
  if (!expansion) return [];
  const inCode = new Set(nodes.filter(ts.isIdentifier).map((name) => name.getStart()));
  const isFromAnnotation = (offset: number): boolean =>
    expansion.map.segmentAt(offset).isCopy && !inCode.has(expansion.map.toSource(offset));
  const isKey = (name: ts.Identifier): boolean =>
    ts.isPropertyAccessExpression(name.parent) && name.parent.name === name;
  return parseFile(ts, expansion.text, file.fileName)
    .nodes.filter(ts.isIdentifier)
    .filter((name) => isFromAnnotation(name.getStart()) && !isKey(name))
    .map(({ text }) => text);
}

const touches = ({ start, length }: ts.TextSpan, span: Span): boolean =>
  start < span.end && start + length > span.start;

export function editingMethods(
  ts: Compiler,
  { languageService, project }: ts.server.PluginCreateInfo,
): Editing {
  function serviceOver(fileName: string, text: string): ts.LanguageService {
    const readFile = (name: string): string | undefined => (name === fileName ? text : undefined);
    return ts.createLanguageService({
      getCompilationSettings: () => ({
        ...project.getCompilationSettings(),
        noLib: true,
        noResolve: true,
        types: [],
      }),
      getScriptFileNames: () => [fileName],
      getScriptVersion: () => "only",
      getScriptSnapshot: (name) => (name === fileName ? ts.ScriptSnapshot.fromString(text) : undefined),
      getCurrentDirectory: () => project.getCurrentDirectory(),
      getDefaultLibFileName: () => project.getDefaultLibFileName(),
      fileExists: (name) => name === fileName,
      readFile,
    });
  }

  /** Asks the editor's own service unless the file may have annotations. */
  function ask<T>(
    fileName: string,
    question: (service: ts.LanguageService, decorators: readonly Span[]) => T,
    copyOf: (parsed: ParsedFile, source: string) => string = (parsed) => withStandIns(ts, parsed),
  ): T {
    const snapshot = isExpandable(fileName) ? project.getScriptSnapshot(fileName) : undefined;
    const source = snapshot?.getText(0, snapshot.getLength()) ?? "";
    if (!mayUseErrchain(source)) return question(languageService, []);
    const parsed = parseFile(ts, source, fileName);
    const copy = copyOf(parsed, source);
    if (copy === source) return question(languageService, []);
    const service = serviceOver(fileName, copy);
    try {
      return question(service, parsed.decorators);
    } finally {
      service.dispose();
    }
  }

  const format = (
    fileName: string,
    editsOf: (service: ts.LanguageService) => ts.TextChange[],
  ): ts.TextChange[] =>
    ask(fileName, (service, decorators) =>
      editsOf(service).filter(({ span }) => !decorators.some((decorator) => touches(span, decorator))),
    );

  const blanked = ({ file }: ParsedFile): string => file.text;

  const withUsesOfNames = (parsed: ParsedFile, source: string): string =>
    withStandIns(ts, parsed) +
    namesInAnnotations(ts, source, parsed)
      .map((name) => `\n;${name};`)
      .join("");

  return {
    getFormattingEditsForDocument: (...args) =>
      format(args[0], (service) => service.getFormattingEditsForDocument(...args)),
    getFormattingEditsForRange: (...args) =>
      format(args[0], (service) => service.getFormattingEditsForRange(...args)),
    getFormattingEditsAfterKeystroke: (...args) =>
      format(args[0], (service) => service.getFormattingEditsAfterKeystroke(...args)),
    getIndentationAtPosition: (...args) =>
      ask(args[0], (service) => service.getIndentationAtPosition(...args)),
    organizeImports: (...args) =>
      ask(args[0].fileName, (service) => service.organizeImports(...args), withUsesOfNames),
    getNavigationTree: (fileName) => ask(fileName, (service) => service.getNavigationTree(fileName), blanked),
    getOutliningSpans: (fileName) => ask(fileName, (service) => service.getOutliningSpans(fileName), blanked),
  };
}
