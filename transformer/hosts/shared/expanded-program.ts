// Builds a second program over expanded files, which reports and maps as if it were the first.
import { createHash } from "node:crypto";
import type ts from "typescript";
import type { Compiler } from "../../expander/syntax/compiler.js";
import type { Problem } from "../../expander/diagnostics/problem.js";
import { retargetOutput } from "../../expander/text/source-map.js";
import { isMalformed, ownDiagnostics, restoreDiagnostics, type ExpandedFile } from "./restore-diagnostics.js";
import { expandInProject, type Project } from "./expand-in-project.js";
import { globalDiagnostic } from "./plugin-entry.js";

type Diagnose = (file?: ts.SourceFile, ...rest: unknown[]) => readonly ts.Diagnostic[];

/** Members that the compiler's incremental builder uses and its public types leave out. */
type VersionedFile = ts.SourceFile & { version?: string };
type InternalProgram = ts.Program & { getBindAndCheckDiagnostics: Diagnose; getProgramDiagnostics: Diagnose };

const expandedFiles = new WeakMap<ts.SourceFile, ExpandedFile>();
const replacements = new WeakMap<ts.SourceFile, ts.SourceFile>();
const find = (file: ts.SourceFile): ExpandedFile | undefined => expandedFiles.get(file);

function replacementFor(
  ts: Compiler,
  project: Project,
  original: VersionedFile,
  host: ts.CompilerHost,
): ts.SourceFile | undefined {
  if (original.isDeclarationFile) return undefined;
  if (expandedFiles.has(original)) return original;
  const expansion = expandInProject(ts, project, original.fileName, original.text);
  if (!expansion) return undefined;
  const last = replacements.get(original);
  if (last && find(last)?.expansion === expansion) return last;

  const { languageVersion, impliedNodeFormat, setExternalModuleIndicator } = original as ts.SourceFile &
    ts.CreateSourceFileOptions;
  const options = {
    languageVersion,
    impliedNodeFormat,
    setExternalModuleIndicator,
    jsDocParsingMode: host.jsDocParsingMode,
  };
  const file: VersionedFile = ts.createSourceFile(original.fileName, expansion.text, options);
  // Build info left by a stock `tsc`, other plugin options or another errchain must not count as up to date.
  file.version =
    original.version &&
    `${original.version}-${createHash("sha256").update(expansion.text).digest("hex").slice(0, 16)}`;
  expandedFiles.set(file, { expansion, original });
  replacements.set(original, file);
  return file;
}

export function addOptionProblems(ts: Compiler, program: ts.Program, found: readonly Problem[]): void {
  const inner = program.getOptionsDiagnostics.bind(program);
  program.getOptionsDiagnostics = (token) => [
    ...inner(token),
    ...found.map((problem) => globalDiagnostic(ts, problem)),
  ];
}

/**
 * Diagnostics in build info have the user's offsets, and the builder looks their files up as it starts.
 * Until the program's first real use, that lookup gives the user's text.
 */
function showOriginalsToBuilder(program: ts.Program): () => void {
  const inner = program.getSourceFileByPath.bind(program);
  let isStarting = true;
  program.getSourceFileByPath = (path) => {
    const file = inner(path);
    return (isStarting && file && find(file)?.original) || file;
  };
  return () => void (isStarting = false);
}

function restoreDiagnosticsOf(ts: Compiler, program: InternalProgram, onUse: () => void): void {
  const { noCheck } = program.getCompilerOptions() as { noCheck?: boolean };
  const patch = (method: string, addsOwn: (file: ExpandedFile) => boolean = () => false): void => {
    const methods = program as unknown as Record<string, Diagnose>;
    const inner = methods[method]!;
    methods[method] = (file, ...rest) => {
      onUse();
      const own = (file ? [file] : program.getSourceFiles())
        .flatMap((each) => find(each) ?? [])
        .filter(addsOwn);
      return [
        ...restoreDiagnostics(ts, inner.call(program, file, ...rest), find),
        ...own.flatMap((each) => ownDiagnostics(ts, each)),
      ];
    };
  };
  const syntaxErrors = program.getSyntacticDiagnostics.bind(program);
  // Ours go with the type errors, unless those will not be asked for.
  const isSyntactic = (file: ExpandedFile): boolean =>
    noCheck === true || (isMalformed(file) && syntaxErrors(replacements.get(file.original)).length > 0);
  patch("getSyntacticDiagnostics", isSyntactic);
  for (const method of ["getSemanticDiagnostics", "getBindAndCheckDiagnostics"])
    patch(method, (file) => !isSyntactic(file));
  for (const method of ["getDeclarationDiagnostics", "getProgramDiagnostics"]) patch(method);
  const optionsErrors = program.getOptionsDiagnostics.bind(program);
  program.getOptionsDiagnostics = (token) => restoreDiagnostics(ts, optionsErrors(token), find);
}

function restoreOutputOf(ts: Compiler, program: ts.Program, host: ts.CompilerHost, onUse: () => void): void {
  const inner = program.emit.bind(program);
  program.emit = (target, writeFile = host.writeFile.bind(host), ...rest) => {
    onUse();
    const write: ts.WriteFileCallback = (fileName, text, hasBom, onError, sources = [], data) => {
      const files = sources.map((file) => find(ts.getOriginalNode(file) as ts.SourceFile));
      const named = (source: string): ExpandedFile | undefined =>
        files.length === 1
          ? files[0]
          : files.find(
              (file) =>
                file && `/${file.original.fileName}`.endsWith(`/${source.replace(/^(?:\.\.\/)+/, "")}`),
            );
      const restored = files.some(Boolean)
        ? retargetOutput(fileName, text, (source) => named(source)?.expansion)
        : text;
      writeFile(fileName, restored, hasBom, onError, sources, data);
    };
    const result = inner(target, write, ...rest);
    return { ...result, diagnostics: restoreDiagnostics(ts, result.diagnostics, find) };
  };
}

/** The program with its files expanded; the same program when none uses errchain. */
export function expandProgram(
  ts: Compiler,
  program: ts.Program,
  host: ts.CompilerHost,
  project: Project,
): ts.Program {
  const replaced = new Map<ts.SourceFile, ts.SourceFile>();
  for (const file of program.getSourceFiles()) {
    const replacement = replacementFor(ts, project, file, host);
    if (replacement) replaced.set(file, replacement);
  }
  if (replaced.size === 0) return program;

  const getSourceFile: ts.CompilerHost["getSourceFile"] = (fileName, ...rest) => {
    const known = program.getSourceFile(fileName);
    // A redirect stands for a duplicate of a package, and the new program makes its own.
    const isReusable =
      known && known.fileName === fileName && !("redirectInfo" in known && known.redirectInfo);
    return (known && replaced.get(known)) || (isReusable ? known : host.getSourceFile(fileName, ...rest));
  };
  // ts-patch's own `createProgram` would run the other program transformers a second time.
  const createProgram =
    (ts as Compiler & { originalCreateProgram?: Compiler["createProgram"] }).originalCreateProgram ??
    ts.createProgram;
  const expanded = createProgram({
    rootNames: program.getRootFileNames(),
    options: program.getCompilerOptions(),
    projectReferences: program.getProjectReferences(),
    configFileParsingDiagnostics: program.getConfigFileParsingDiagnostics(),
    host: Object.assign(Object.create(host) as ts.CompilerHost, { getSourceFile }),
  });
  const onUse = showOriginalsToBuilder(expanded);
  restoreDiagnosticsOf(ts, expanded as InternalProgram, onUse);
  restoreOutputOf(ts, expanded, host, onUse);
  return expanded;
}
