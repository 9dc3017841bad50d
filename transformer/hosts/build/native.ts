// `errchain build` on TypeScript 7, which reads the expanded text through its file system callbacks.
import path from "node:path";
import type ts from "typescript";
import type { Compiler } from "../../expander/syntax/compiler.js";
import { isExpandable, type Expansion } from "../../expander/index.js";
import { Lines } from "../../expander/text/lines.js";
import { retargetOutput } from "../../expander/text/source-map.js";
import type { InstalledTypeScript } from "../shared/find-typescript.js";
import {
  ownDiagnostics,
  restoreDiagnostics,
  isMalformed,
  type ExpandedFile,
} from "../shared/restore-diagnostics.js";
import { expandInProject, projectOf } from "../shared/expand-in-project.js";
import { readConfig } from "../shared/read-tsconfig.js";
import type { FsModule, NativeDiagnostic, NativeOutput, NativeProgram, SyncModule } from "./native-api.js";
import { firstFindings, type Backend, type Job, type Outcome } from "./types.js";

/** One build's files, in the shapes that the shared handling of diagnostics takes. */
class Files {
  readonly expansions = new Map<string, Expansion>();
  private readonly seen = new Map<string, { file: ts.SourceFile; lines: Lines; expanded?: ExpandedFile }>();

  constructor(
    private readonly ts: Compiler,
    private readonly system: ts.System,
  ) {}

  get(fileName: string): { file: ts.SourceFile; lines: Lines; expanded?: ExpandedFile } {
    let entry = this.seen.get(fileName);
    if (!entry) {
      const expansion = this.expansions.get(fileName);
      const source = expansion?.source ?? this.system.readFile(fileName) ?? "";
      // Diagnostics are sorted and told apart by `path`, which only a program sets.
      const file = Object.assign(this.ts.createSourceFile(fileName, source, this.ts.ScriptTarget.Latest), {
        path: fileName,
      });
      entry = {
        file,
        lines: new Lines(expansion?.text ?? source),
        expanded: expansion && { expansion, original: file },
      };
      this.seen.set(fileName, entry);
    }
    return entry;
  }

  restore(diagnostics: readonly NativeDiagnostic[]): ts.Diagnostic[] {
    return restoreDiagnostics(
      this.ts,
      diagnostics.map((diagnostic) => this.convert(diagnostic)),
      ({ fileName }) => this.get(fileName).expanded,
    );
  }

  private convert(diagnostic: NativeDiagnostic): ts.Diagnostic {
    const chain = ({ text, code, category, messageChain }: NativeDiagnostic): ts.DiagnosticMessageChain => ({
      messageText: text,
      code,
      category,
      next: messageChain?.map(chain),
    });
    const {
      fileName,
      startPosition: from,
      endPosition: to = from,
      code,
      category,
      relatedInformation,
    } = diagnostic;
    const entry = fileName && from ? this.get(fileName) : undefined;
    const start = entry?.lines.offsetOf(from!.line, from!.character);
    const length = entry && entry.lines.offsetOf(to!.line, to!.character) - start!;
    const related = relatedInformation?.map((item) => this.convert(item));
    return {
      file: entry?.file,
      start,
      length,
      code,
      category,
      messageText: chain(diagnostic),
      relatedInformation: related,
    };
  }
}

function emit(program: NativeProgram, sources: readonly string[]): NativeOutput[] {
  const output = program.emitToString();
  const { noEmitOnError, emitDeclarationOnly, declaration, composite } = program.getCompilerOptions();
  if (!output.emitSkipped || !noEmitOnError) return [output];
  // The compiler held back for errors in generated text that are not the user's, and were dropped.
  return [
    ...(emitDeclarationOnly ? [] : [program.getJavaScriptEmit(sources)]),
    ...(declaration || composite ? [program.getDeclarationEmit(sources)] : []),
  ];
}

function checkAndEmit(ts: Compiler, program: NativeProgram, files: Files, { system, noEmit }: Job): Outcome {
  const options = program.getCompilerOptions();
  const inputs = program.getSourceFileNames();
  const own = (chosen: (file: ExpandedFile) => boolean): ts.Diagnostic[] =>
    inputs
      .filter((name) => files.expansions.get(name)?.diagnostics.length)
      .map((name) => files.get(name).expanded!)
      .filter(chosen)
      .flatMap((file) => ownDiagnostics(ts, file));
  const syntaxErrors = program.getSyntacticDiagnostics();
  const diagnostics = [
    ...files.restore(program.getConfigFileParsingDiagnostics()),
    ...firstFindings(
      () => (syntaxErrors.length === 0 ? [] : [...files.restore(syntaxErrors), ...own(isMalformed)]),
      () => files.restore([...program.getProgramDiagnostics(), ...program.getGlobalDiagnostics()]),
      () => [...files.restore(program.getSemanticDiagnostics()), ...own(() => true)],
      () =>
        options.declaration || options.composite ? files.restore(program.getDeclarationDiagnostics()) : [],
    ),
  ];
  if (noEmit || options.noEmit) return { diagnostics, emitSkipped: false, inputs };
  if (options.noEmitOnError && diagnostics.length > 0) return { diagnostics, emitSkipped: true, inputs };
  const outputs = emit(program, inputs);
  for (const { outputFiles, diagnostics: emitErrors } of outputs) {
    diagnostics.push(...files.restore(emitErrors));
    for (const [fileName, { text, sourceFileName = "" }] of outputFiles) {
      const expansion = files.expansions.get(sourceFileName);
      system.writeFile(fileName, expansion ? retargetOutput(fileName, text, () => expansion) : text);
    }
  }
  return { diagnostics, emitSkipped: outputs.some(({ emitSkipped }) => emitSkipped), inputs };
}

/** `ts` is the classic compiler that parses for the expander. */
export function nativeBackend(ts: Compiler, installed: InstalledTypeScript): Backend {
  const { API } = installed.require("typescript/sync") as SyncModule;
  const { useOS } = (installed.require("typescript/fs") as FsModule).serverFS;

  return (job) => {
    const { configPath, system } = job;
    const project = projectOf(readConfig(ts, configPath, { listFiles: false }).options);
    const files = new Files(ts, system);
    const readFile = (fileName: string): unknown => {
      const source = system.readFile(fileName);
      const expansion =
        source !== undefined && isExpandable(fileName)
          ? expandInProject(ts, project, fileName, source)
          : undefined;
      if (expansion) files.expansions.set(fileName, expansion);
      return expansion?.text ?? source ?? useOS;
    };
    const fs = {
      readFile,
      fileExists: (fileName: string): unknown => system.fileExists(fileName) || useOS,
      directoryExists: (directory: string): unknown => system.directoryExists(directory) || useOS,
      realpath: (name: string): unknown => system.realpath?.(name) ?? useOS,
      getAccessibleEntries: useOS,
      stat: useOS,
      writeFile: useOS,
      removeFile: useOS,
    };
    const api = new API({ cwd: path.dirname(configPath), fs });
    try {
      const program = api
        .createSnapshot({ openProjects: [configPath] })
        .getConfiguredProject(configPath)?.program;
      if (!program)
        throw new Error(
          `errchain: TypeScript ${installed.version} could not open ${configPath}. Check that the file exists.`,
        );
      return checkAndEmit(ts, program, files, job);
    } finally {
      api.close();
    }
  };
}
