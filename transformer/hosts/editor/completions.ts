// Only the editor's service knows what can be imported, and only the shadow knows every enum's members.
import type ts from "typescript";
import { GENERATED_PREFIX } from "../../expander/generated-names.js";

type Completions = Pick<ts.LanguageService, "getCompletionsAtPosition" | "getCompletionEntryDetails">;

const isGenerated = ({ name }: ts.CompletionEntry): boolean =>
  name.startsWith(GENERATED_PREFIX) || /^(?:\$Links|\$Catalog|~\w+)$/.test(name);

export function completionMethods(editor: Completions, shadow: Completions): Completions {
  return {
    getCompletionsAtPosition(
      fileName,
      cursor,
      preferences,
      ...rest
    ): ReturnType<Completions["getCompletionsAtPosition"]> {
      const inScopeOnly = { ...preferences, includeCompletionsForModuleExports: false };
      const known = shadow.getCompletionsAtPosition(fileName, cursor, inScopeOnly, ...rest);
      const plain = known?.isMemberCompletion
        ? undefined
        : editor.getCompletionsAtPosition(fileName, cursor, preferences, ...rest);
      const plainEntries = plain?.entries ?? [];
      const names = new Set(plainEntries.map(({ name }) => name));
      const added = known?.entries.filter((entry) => !names.has(entry.name) && !isGenerated(entry)) ?? [];
      const list = plain ?? known;
      return list && { ...list, entries: [...plainEntries, ...added] };
    },
    getCompletionEntryDetails(...args): ts.CompletionEntryDetails | undefined {
      const [, , , , moduleToImport] = args;
      const known = moduleToImport === undefined ? shadow.getCompletionEntryDetails(...args) : undefined;
      return known ?? editor.getCompletionEntryDetails(...args);
    },
  };
}
