// The part of TypeScript 7's API that the build uses. The package is the user's, so its types are not at hand.
import type { InstalledTypeScript } from "../../../project/find-typescript.js";

export const apiModule = ({ major, minor, require }: InstalledTypeScript, name: "sync" | "ast"): unknown =>
  require(major === 7 && minor === 0 ? `typescript/unstable/${name}` : `typescript/${name}`);

export const DEFAULT_LIBRARY = /\/typescript[^/]*\/lib\/lib\.[^/]*d\.ts$/;

export interface NativeDiagnostic {
  readonly fileName?: string;
  /** UTF-16 offsets. */
  readonly pos: number;
  readonly end: number;
  readonly code: number;
  readonly category: number;
  /** What a content mapper's codes start with, in place of `TS`. */
  readonly source?: string;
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
      typeRoots: string[];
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

/** An answer of `undefined` leaves the question to the disk. */
export interface Callbacks70 {
  readFile(fileName: string): string | undefined;
  fileExists?(fileName: string): boolean | undefined;
  directoryExists?(name: string): boolean | undefined;
  realpath?(name: string): string | undefined;
}

export interface Api70 {
  parseConfigFile(configPath: string): {
    readonly fileNames: readonly string[];
    readonly options: NativeOptions;
  };
  updateSnapshot(params: { openProjects: string[] }): { getProject(path: string): Project70 | undefined };
  close(): void;
}

export interface Sync70 {
  readonly API: new (options: { cwd: string; fs: Callbacks70 }) => Api70;
}

interface EmitResult {
  readonly emitSkipped: boolean;
  readonly diagnostics: readonly NativeDiagnostic[];
}

export interface OutputFile {
  readonly text: string;
  readonly sourceFileName?: string;
}

export interface NativeOutput extends EmitResult {
  readonly outputFiles: ReadonlyMap<string, OutputFile>;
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
  readonly fileSystem?: {
    readonly kind: "layer";
    readonly files: Record<string, string>;
    readonly symlinks?: Record<string, { readonly target: string }>;
  };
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
  readonly API: new (options: { cwd: string; runExternalCode?: boolean }) => Api71;
}
