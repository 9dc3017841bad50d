// A second language service over the expanded files. The editor's own keeps the user's text, so whatever
// edits files works on that. Files that need no expansion are shared between the two.
import type ts from "typescript";
import { expandInProject, projectOf } from "../../expanded-file/expand-in-project.js";
import type { Compiler } from "../../expander/syntax/compiler.js";
import type { ExpandedFile } from "../../findings/restore-diagnostics.js";
import { optionsOf } from "./options.js";

type VersionedFile = ts.SourceFile & { version: string };

export class Shadow {
  readonly service: ts.LanguageService;
  private program: ts.Program | undefined;
  private version = 0;
  private hasOtherFiles = false;
  /** A text that stands in for one of the user's files, for the length of a `withText`. */
  private trial: ts.SourceFile | undefined;
  private expanded = new Map<string, ExpandedFile>();

  constructor(
    private readonly ts: Compiler,
    private readonly info: ts.server.PluginCreateInfo,
  ) {
    this.service = ts.createLanguageService(this.createHost(), this.createRegistry());
  }

  /** Catches up with the editor, and says whether any file is expanded. */
  update(): boolean {
    const program = this.info.languageService.getProgram();
    if (program && program !== this.program) {
      const files = program.getSourceFiles();
      const before = this.program?.getSourceFiles() ?? [];
      this.hasOtherFiles ||=
        files.length !== before.length ||
        files.some((file, index) => file.fileName !== before[index]!.fileName);
      this.expanded = new Map();
      this.program = program;
      this.take(files);
    }
    if (this.expanded.size === 0 && !this.trial) return false;
    this.service.getProgram();
    this.hasOtherFiles = false;
    return true;
  }

  /** Answers a question about the program as it would be if one file had another text. */
  withText<T>(fileName: string, text: string, question: () => T): T {
    const original = this.userFile(fileName)!;
    const trial = this.ts.createSourceFile(original.fileName, text, original.languageVersion);
    try {
      this.trial = Object.assign(trial, { version: `trial ${this.version}` });
      this.take([trial]);
      return question();
    } finally {
      this.trial = undefined;
      this.take([original]);
    }
  }

  /** The file that holds the user's text. */
  userFile(fileName: string): ts.SourceFile | undefined {
    const file = this.program?.getSourceFile(fileName);
    return this.trial && this.trial.fileName === file?.fileName ? this.trial : file;
  }

  find(fileName: string): ExpandedFile | undefined {
    return this.expanded.get(this.program?.getSourceFile(fileName)?.fileName ?? fileName);
  }

  private take(files: readonly ts.SourceFile[]): void {
    const project = projectOf(this.program!.getCompilerOptions(), optionsOf(this.info));
    for (const original of files) {
      const expansion = expandInProject(this.ts, project, original.fileName, original.text);
      if (expansion) this.expanded.set(original.fileName, { expansion, original });
      else this.expanded.delete(original.fileName);
    }
    this.version++;
  }

  private createHost(): ts.LanguageServiceHost {
    const { project, serverHost } = this.info;
    const textOf = (fileName: string): string | undefined =>
      this.find(fileName)?.expansion.text ?? this.userFile(fileName)?.text ?? serverHost.readFile(fileName);
    const host: ts.LanguageServiceHost = {
      getProjectVersion: () => String(this.version),
      getCompilationSettings: () => project.getCompilationSettings(),
      getProjectReferences: () => project.getProjectReferences(),
      getScriptFileNames: () => project.getScriptFileNames(),
      getScriptKind: (fileName) =>
        this.program?.getSourceFile(fileName) ? project.getScriptKind(fileName) : this.ts.ScriptKind.Unknown,
      getScriptVersion: (fileName) =>
        (this.userFile(fileName) as VersionedFile | undefined)?.version ?? "on disk",
      getScriptSnapshot: (fileName) => {
        const text = textOf(fileName);
        return text === undefined ? undefined : this.ts.ScriptSnapshot.fromString(text);
      },
      getCancellationToken: () => project.getCancellationToken(),
      getCurrentDirectory: () => project.getCurrentDirectory(),
      getDefaultLibFileName: () => project.getDefaultLibFileName(),
      useCaseSensitiveFileNames: () => serverHost.useCaseSensitiveFileNames,
      fileExists: (fileName) =>
        this.program?.getSourceFile(fileName)?.fileName === fileName || serverHost.fileExists(fileName),
      readFile: (fileName) => serverHost.readFile(fileName),
      readDirectory: (...args) => serverHost.readDirectory(...args),
      directoryExists: (directory) => serverHost.directoryExists(directory),
      getDirectories: (directory) => serverHost.getDirectories(directory),
      realpath: serverHost.realpath?.bind(serverHost),
    };
    // Both are read by the language service, and missing from its public types.
    const { useSourceOfProjectReferenceRedirect } = project as {
      useSourceOfProjectReferenceRedirect?: () => boolean;
    };
    return Object.assign(host, {
      useSourceOfProjectReferenceRedirect: useSourceOfProjectReferenceRedirect?.bind(project),
      hasInvalidatedResolutions: (): boolean => this.hasOtherFiles,
    });
  }

  private createRegistry(): ts.DocumentRegistry {
    const parsed = new Map<string, { key: string; file: ts.SourceFile }>();
    const acquire: ts.DocumentRegistry["acquireDocumentWithKey"] = (
      fileName,
      _path,
      _settings,
      key,
      snapshot,
      version,
      kind,
      options,
    ) => {
      const isOwn = this.find(fileName) !== undefined || fileName === this.trial?.fileName;
      const shared = isOwn ? undefined : this.program?.getSourceFile(fileName);
      if (shared?.fileName === fileName && !("redirectInfo" in shared && shared.redirectInfo)) return shared;
      const last = parsed.get(fileName);
      if (last?.key === key && (last.file as VersionedFile).version === version) return last.file;
      const file = this.ts.createLanguageServiceSourceFile(
        fileName,
        snapshot,
        options ?? this.ts.ScriptTarget.Latest,
        version,
        true,
        kind,
      );
      parsed.set(fileName, { key, file });
      return file;
    };
    return {
      ...this.ts.createDocumentRegistry(),
      acquireDocumentWithKey: acquire,
      updateDocumentWithKey: acquire,
      releaseDocumentWithKey: (): void => {},
    };
  }
}
