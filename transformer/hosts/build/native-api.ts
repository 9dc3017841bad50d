// The part of TypeScript 7.1's API that the build uses. The package is the user's, so its types are not at hand.

export interface NativeDiagnostic {
  readonly fileName?: string;
  readonly startPosition?: { readonly line: number; readonly character: number };
  readonly endPosition?: { readonly line: number; readonly character: number };
  readonly code: number;
  readonly category: number;
  readonly text: string;
  readonly messageChain?: readonly NativeDiagnostic[];
  readonly relatedInformation?: readonly NativeDiagnostic[];
}

export interface NativeOutput {
  readonly emitSkipped: boolean;
  readonly diagnostics: readonly NativeDiagnostic[];
  readonly outputFiles: ReadonlyMap<string, { readonly text: string; readonly sourceFileName?: string }>;
}

type Stage = "ConfigFileParsing" | "Syntactic" | "Program" | "Global" | "Semantic" | "Declaration";

export type NativeProgram = { [S in Stage as `get${S}Diagnostics`]: () => readonly NativeDiagnostic[] } & {
  getCompilerOptions(): Partial<
    Record<
      "noEmit" | "noEmitOnError" | "noCheck" | "declaration" | "composite" | "emitDeclarationOnly",
      boolean
    >
  >;
  getSourceFileNames(): readonly string[];
  emitToString(): NativeOutput;
  getJavaScriptEmit(files: readonly string[]): NativeOutput;
  getDeclarationEmit(files: readonly string[]): NativeOutput;
};

export interface SyncModule {
  readonly API: new (options: { cwd: string; fs: Record<string, unknown> }) => {
    createSnapshot(params: { openProjects: string[] }): {
      getConfiguredProject(configPath: string): { program: NativeProgram } | undefined;
    };
    close(): void;
  };
}

export interface FsModule {
  readonly serverFS: { readonly useOS: unknown };
}
