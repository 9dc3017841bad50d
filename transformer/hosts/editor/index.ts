// The tsserver plugin.
import type ts from "typescript";
import type { Compiler } from "../../expander/syntax/compiler.js";
import { colourMethods } from "./colours.js";
import { completionMethods } from "./completions.js";
import { diagnosticMethods } from "./diagnostics.js";
import { editingMethods } from "./editing.js";
import { Errors } from "./fixes/errors.js";
import { fixMethods } from "./fixes/index.js";
import { Shadow } from "./shadow.js";
import { answerToSource, cursorToExpanded, type ExpansionOf } from "./spans.js";

type Method = (fileName: string, ...rest: unknown[]) => unknown;

/** Questions about a position, whose answers hold spans and no edits. */
const POSITION_METHODS = [
  "getQuickInfoAtPosition",
  "getSignatureHelpItems",
  "getDefinitionAtPosition",
  "getDefinitionAndBoundSpan",
  "getTypeDefinitionAtPosition",
  "getImplementationAtPosition",
  "getReferencesAtPosition",
  "findReferences",
  "getDocumentHighlights",
  "getRenameInfo",
  "findRenameLocations",
  "getCompletionsAtPosition",
  "getCompletionEntryDetails",
] as const;

/** tsserver sets a project's plugins up again, on top of the last, whenever its tsconfig changes. */
const decorated = new WeakSet<ts.server.Project>();

export function decorate(ts: Compiler, info: ts.server.PluginCreateInfo): ts.LanguageService {
  if (decorated.has(info.project)) return info.languageService;
  decorated.add(info.project);
  const shadow = new Shadow(ts, info);
  const expansionOf: ExpansionOf = (fileName) => shadow.find(fileName)?.expansion;
  const editor = info.languageService;
  const [ofEditor, ofShadow] = [editor, shadow.service] as unknown as [
    Record<string, Method>,
    Record<string, Method>,
  ];
  const methods: Record<string, Method> = {};

  for (const name of POSITION_METHODS) {
    methods[name] = (fileName, cursor, ...rest): unknown => {
      const isActive = shadow.update();
      const expansion = expansionOf(fileName);
      const position = expansion ? cursorToExpanded(expansion, cursor as number) : cursor;
      if (!isActive || position === undefined) return ofEditor[name]!(fileName, cursor, ...rest);
      return answerToSource(ofShadow[name]!(fileName, position, ...rest), fileName, expansionOf);
    };
  }

  const diagnostics = diagnosticMethods(ts, info, shadow);
  const errors = new Errors(editor, diagnostics);
  const proxy: ts.LanguageService = {
    ...editor,
    ...methods,
    ...diagnostics,
    getSemanticDiagnostics: (fileName) => [...errors.semantic(fileName)],
    ...fixMethods(ts, editor, shadow, errors),
    ...completionMethods(editor, methods as unknown as ts.LanguageService),
    ...colourMethods(editor, shadow),
    ...editingMethods(ts, info),
  };
  // The editor asks first for the visible region alone, which its own service would answer from the unexpanded text.
  Object.assign(proxy, { getRegionSemanticDiagnostics: (): undefined => undefined });
  proxy.dispose = (): void => {
    shadow.service.dispose();
    editor.dispose();
  };
  return proxy;
}
