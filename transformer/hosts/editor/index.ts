// The tsserver plugin.
import type ts from "typescript";
import type { Compiler } from "../../expander/syntax/compiler.js";
import { completionMethods } from "./completions.js";
import { diagnosticMethods } from "./diagnostics.js";
import { editingMethods } from "./editing.js";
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

export function decorate(ts: Compiler, info: ts.server.PluginCreateInfo): ts.LanguageService {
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

  const proxy: ts.LanguageService = {
    ...editor,
    ...methods,
    ...diagnosticMethods(ts, info, shadow),
    ...completionMethods(editor, methods as unknown as ts.LanguageService),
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
