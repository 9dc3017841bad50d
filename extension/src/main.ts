// The entry point. Without one, VS Code would not keep the extension out of an untrusted workspace.
//
// Ctrl+. and the light bulb list errchain's fixes by themselves, as tsserver's refactorings. An error's hover and
// the Problems panel ask for quick fixes alone, so for those the refactorings are fetched and relabelled here.
import { CodeActionKind, commands, languages, type CodeAction, type ExtensionContext } from "vscode";

const REFACTOR_KIND = "refactor.rewrite.errchain";
/** How many of the actions come with their edits. It is more than one error ever has. */
const RESOLVED = 10;

const isOwnCode = (code: unknown): boolean => /^77\d{3}$/.test(String(code));

export function activate({ subscriptions }: ExtensionContext): void {
  const registration = languages.registerCodeActionsProvider(
    ["typescript", "typescriptreact"],
    {
      async provideCodeActions({ uri }, range, { only, diagnostics }): Promise<CodeAction[]> {
        if (!only || !diagnostics.some(({ code }) => isOwnCode(code))) return [];
        const command = "vscode.executeCodeActionProvider";
        const actions = await commands.executeCommand<CodeAction[]>(
          command,
          uri,
          range,
          REFACTOR_KIND,
          RESOLVED,
        );
        return actions.map(({ title, edit }) => ({ title, edit, kind: CodeActionKind.QuickFix }));
      },
    },
    { providedCodeActionKinds: [CodeActionKind.QuickFix] },
  );
  subscriptions.push(registration);
}
