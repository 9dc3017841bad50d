// The part of TypeScript 7's API that the build uses. The package is the user's, so its types are not at hand.

export interface NativeDiagnostic {
  readonly fileName?: string;
  /** UTF-16 offsets. */
  readonly pos: number;
  readonly end: number;
  readonly code: number;
  readonly category: number;
  readonly text: string;
  readonly messageChain?: readonly NativeDiagnostic[];
  readonly relatedInformation?: readonly NativeDiagnostic[];
}

type Flag =
  | "noEmit"
  | "noEmitOnError"
  | "noCheck"
  | "declaration"
  | "composite"
  | "emitDeclarationOnly"
  | "sourceMap"
  | "inlineSourceMap"
  | "declarationMap"
  | "stripInternal";

/** Paths are absolute, but for the targets of `paths`, which start at `pathsBasePath`. */
export type NativeOptions = Partial<
  Record<Flag, boolean> &
    Record<"rootDir" | "outDir" | "declarationDir" | "pathsBasePath", string> & {
      rootDirs: string[];
      paths: Record<string, string[]>;
    }
>;

type Stage = "ConfigFileParsing" | "Syntactic" | "Program" | "Global";
type FileStage = "Semantic" | "Declaration";

/** Only 7.1 takes a list of files. */
export type NativeProgram = { [S in Stage as `get${S}Diagnostics`]: () => readonly NativeDiagnostic[] } & {
  [S in FileStage as `get${S}Diagnostics`]: (files?: readonly string[]) => readonly NativeDiagnostic[];
} & {
  getCompilerOptions(): NativeOptions;
  getSourceFileNames(): readonly string[];
};

export interface NativeProject {
  readonly program: NativeProgram;
}

export interface Project70 extends NativeProject {
  readonly rootFiles: readonly string[];
}

export interface Sync70 {
  readonly API: new (options: { cwd: string; fs: { readFile(fileName: string): string | undefined } }) => {
    updateSnapshot(params: { openProjects: string[] }): { getProject(path: string): Project70 | undefined };
    close(): void;
  };
}

interface EmitResult {
  readonly emitSkipped: boolean;
  readonly diagnostics: readonly NativeDiagnostic[];
}

export interface NativeOutput extends EmitResult {
  readonly outputFiles: ReadonlyMap<string, { readonly text: string; readonly sourceFileName?: string }>;
}

export interface NativeSourceFile {
  readonly path: string;
  readonly text: string;
  readonly imports: readonly unknown[];
  readonly moduleAugmentations: readonly unknown[];
  readonly externalModuleIndicator: unknown;
}

export interface Project71 extends NativeProject {
  readonly program: NativeProgram & {
    getSourceFile(fileName: string): NativeSourceFile | undefined;
    /** Writes to disk. */
    emit(): EmitResult & { readonly emittedFiles: readonly string[] };
    getJavaScriptEmit(files: readonly string[]): NativeOutput;
    getDeclarationEmit(files: readonly string[]): NativeOutput;
  };
  readonly checker: {
    getSymbolAtLocation(
      nodes: readonly unknown[],
    ): readonly ({ readonly declarations: readonly { readonly path: string }[] } | undefined)[];
  };
}

export interface SnapshotParams {
  readonly openProjects?: readonly string[];
  readonly ensurePrograms?: true;
  readonly fileNotifications?: { readonly invalidateAll?: true; readonly changed?: readonly string[] };
  /** Files that stand in for those on disk. */
  readonly fileSystem?: { readonly kind: "layer"; readonly files: Record<string, string> };
}

export interface Snapshot {
  getConfiguredProject(configPath: string): Project71 | undefined;
  update(params: SnapshotParams): Snapshot;
  dispose(): void;
}

export interface Api71 {
  parseConfigFile(configPath: string): { readonly fileNames: readonly string[] };
  createSnapshot(params: SnapshotParams): Snapshot;
  close(): void;
}

export interface Sync71 {
  readonly API: new (options: { cwd: string }) => Api71;
}
