// The outputs of one project on TypeScript 7.1.
import type { Outcome } from "../types.js";
import type { Project71 } from "./api.js";
import type { OpenProject } from "./check.js";
import { Diagnostics } from "./diagnostics.js";
import { writeOutput } from "./write-output.js";

export type Emitted = Omit<Outcome, "inputs">;

/** Brings the outputs of these files into this process, and writes them from here. */
export function emitFiles({ project, sources }: OpenProject<Project71>, files: readonly string[]): Emitted {
  if (files.length === 0) return { diagnostics: [], emitSkipped: false, outputs: [] };
  const { program } = project;
  const { emitDeclarationOnly, declaration, composite } = program.getCompilerOptions();
  const results = [
    ...(emitDeclarationOnly ? [] : [program.getJavaScriptEmit(files)]),
    ...(declaration || composite ? [program.getDeclarationEmit(files)] : []),
  ];
  const outputs = results.flatMap(({ outputFiles }) => [...outputFiles]);
  for (const [fileName, { text, sourceFileName = "" }] of outputs)
    writeOutput(fileName, text, sources.expansionOf(sourceFileName));
  return {
    diagnostics: new Diagnostics(sources).restore(results.flatMap(({ diagnostics }) => diagnostics)),
    emitSkipped: results.some(({ emitSkipped }) => emitSkipped),
    outputs: outputs.map(([fileName]) => fileName),
  };
}

/** Lets the compiler write, which it does in parallel. */
export function emitAll(open: OpenProject<Project71>): Emitted {
  const { project, sources } = open;
  const { noEmitOnError, sourceMap, inlineSourceMap, declarationMap } = project.program.getCompilerOptions();
  const ownFiles = open.inputs.filter(sources.owns);
  const { emitSkipped, diagnostics, emittedFiles } = project.program.emit();
  // The compiler held back for errors in generated text that are not the user's, and were dropped.
  if (emitSkipped && noEmitOnError) return emitFiles(open, ownFiles);
  const hasMaps = sourceMap || inlineSourceMap || declarationMap;
  if (hasMaps) emitFiles(open, ownFiles.filter(sources.expansionOf));
  return { diagnostics: new Diagnostics(sources).restore(diagnostics), emitSkipped, outputs: emittedFiles };
}
