// The part of VS Code's API that the extension uses.
declare module "vscode" {
  export class CodeActionKind {
    static readonly QuickFix: CodeActionKind;
    readonly value: string;
  }

  export interface CodeAction {
    readonly title: string;
    readonly kind?: CodeActionKind;
    readonly edit?: unknown;
  }

  export interface ExtensionContext {
    readonly subscriptions: { dispose(): void }[];
  }

  interface CodeActionProvider {
    provideCodeActions(
      document: { readonly uri: unknown },
      range: unknown,
      context: {
        readonly only?: CodeActionKind;
        readonly diagnostics: readonly { readonly code?: unknown }[];
      },
    ): Promise<CodeAction[]>;
  }

  export const commands: {
    executeCommand<T>(command: string, ...args: unknown[]): PromiseLike<T>;
  };

  export const languages: {
    registerCodeActionsProvider(
      languageIds: readonly string[],
      provider: CodeActionProvider,
      metadata: { readonly providedCodeActionKinds: readonly CodeActionKind[] },
    ): { dispose(): void };
  };
}
