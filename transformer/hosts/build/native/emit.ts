// The outputs of one project on TypeScript 7.1.
import type { Outcome } from "../types.js";
import type { NativeOutput, OutputFile, Project71 } from "./api.js";
import type { OpenProject } from "./check.js";
import { Diagnostics } from "./diagnostics.js";
import type { Sources } from "./sources.js";
import { keepDeclaration, writeOutput, type Writer } from "./write-output.js";

export type Emitted = Omit<Outcome, "inputs">;

export const NOTHING_EMITTED: Emitted = { diagnostics: [], emitSkipped: false, outputs: [] };

/** The API gives the declarations of a file in spite of errors in them, where the compiler writes none. */
function soundOutputs({ outputFiles, diagnostics }: NativeOutput): [string, OutputFile][] {
  const faulty = new Set(diagnostics.map(({ fileName }) => fileName));
  return [...outputFiles].filter(([, { sourceFileName }]) => !sourceFileName || !faulty.has(sourceFileName));
}

function store(sources: Sources, results: readonly NativeOutput[], write: Writer): Emitted {
  const outputs = results.flatMap(soundOutputs);
  const unchanged: string[] = [];
  for (const [fileName, { text, sourceFileName = "" }] of outputs)
    if (!write(fileName, text, sources.expansionOf(sourceFileName))) unchanged.push(fileName);
  return {
    diagnostics: new Diagnostics(sources).restore(results.flatMap(({ diagnostics }) => diagnostics)),
    emitSkipped: results.some(({ emitSkipped, diagnostics }) => emitSkipped || diagnostics.length > 0),
    outputs: outputs.map(([fileName]) => fileName),
    unchanged,
  };
}

/** Brings the outputs of these files into this process, and writes them from here. */
export function emitFiles({ project, sources }: OpenProject<Project71>, files: readonly string[]): Emitted {
  if (files.length === 0) return NOTHING_EMITTED;
  const { program } = project;
  const { emitDeclarationOnly, declaration, composite } = program.getCompilerOptions();
  const results = [
    ...(emitDeclarationOnly ? [] : [program.getJavaScriptEmit(files)]),
    ...(declaration || composite ? [program.getDeclarationEmit(files)] : []),
  ];
  return store(sources, results, writeOutput);
}

/** Keeps in memory what other projects read of these files: declarations, and the JSON that those import. */
export function declareFiles(
  { project, sources }: OpenProject<Project71>,
  files: readonly string[],
): Emitted {
  const own = files.filter((name) => sources.roots.has(name));
  if (own.length === 0) return NOTHING_EMITTED;
  const json = own.filter((name) => name.endsWith(".json"));
  const results = [
    project.program.getDeclarationEmit(own),
    ...(json.length > 0 ? [project.program.getJavaScriptEmit(json)] : []),
  ];
  return store(sources, results, keepDeclaration(sources));
}

/** Lets the compiler write, which spares the way through this process. */
export function emitAll(open: OpenProject<Project71>): Emitted {
  const { project, sources, inputs } = open;
  const { noEmitOnError, sourceMap, inlineSourceMap, declarationMap } = project.program.getCompilerOptions();
  const { emitSkipped, diagnostics, emittedFiles } = project.program.emit();
  // The compiler held back for errors in generated text that are not the user's, and were dropped.
  if (emitSkipped && noEmitOnError) return emitFiles(open, inputs);
  const hasMaps = sourceMap || inlineSourceMap || declarationMap;
  if (hasMaps) emitFiles(open, inputs.filter(sources.expansionOf));
  return { diagnostics: new Diagnostics(sources).restore(diagnostics), emitSkipped, outputs: emittedFiles };
}
