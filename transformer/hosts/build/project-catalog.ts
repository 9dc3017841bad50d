import path from "node:path";
import type ts from "typescript";
import type { Catalog } from "../../catalog/format.js";
import { catalogOfProgram } from "../../catalog/from-typescript.js";
import { expandInProject, projectOf } from "../../expanded-file/expand-in-project.js";
import { createStockProgram } from "../../expanded-program/index.js";
import { FIRST_SEMANTIC_ERROR } from "../../expander/diagnostics/compiler-codes.js";
import type { Compiler } from "../../expander/syntax/compiler.js";
import { describeDiagnostics } from "../../findings/print-diagnostics.js";
import { readConfig } from "../../project/config/read.js";
import { classicCompiler } from "../../project/find-typescript.js";
import { planJobs } from "./jobs.js";

function loadProgram(ts: Compiler, configPath: string): ts.Program {
  const configs = planJobs([configPath]).map(({ config }) => readConfig(ts, config.configPath));
  const { options, projectReferences } = configs.at(-1)!;
  const formatHost = ts.createCompilerHost({});
  // Other faults of a config may be options that only a newer compiler knows.
  const unreadable = configs.flatMap((config) => [
    ...ts.getConfigFileParsingDiagnostics(config).filter(({ code }) => code < FIRST_SEMANTIC_ERROR),
    ...(config.fileNames.length === 0 && !config.projectReferences ? config.errors : []),
  ]);
  if (unreadable.length > 0) throw new Error(ts.formatDiagnostics(unreadable, formatHost).trimEnd());

  const project = { ...projectOf(options), locations: false };
  const mistakes: string[] = [];
  const host = Object.assign(ts.createCompilerHost(options, true), {
    useSourceOfProjectReferenceRedirect: (): boolean => true,
  });
  host.readFile = (fileName): string | undefined => {
    const source = ts.sys.readFile(fileName);
    const expansion = source === undefined ? undefined : expandInProject(ts, project, fileName, source);
    if (expansion?.diagnostics.length) mistakes.push(describeDiagnostics(fileName, expansion));
    return expansion?.text ?? source;
  };
  // Left unset, resolution is what TypeScript 6 and 7 default to, and finds all that the older default does.
  const resolution =
    options.moduleResolution === undefined && (options.module ?? 0) < ts.ModuleKind.Node16
      ? { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler }
      : {};
  const rootNames = configs.flatMap(({ fileNames }) => fileNames);
  const program = createStockProgram(ts, {
    rootNames,
    options: { ...options, ...resolution, noLib: true, lib: undefined, types: [] },
    projectReferences,
    host,
  });
  if (mistakes.length > 0) throw new Error(mistakes.join("\n"));
  return program;
}

/** The categories of a project and of those that it references. */
export function collectCatalog(configPath: string): Catalog {
  const root = path.dirname(configPath);
  const ts = classicCompiler(root);
  return catalogOfProgram(ts, loadProgram(ts, configPath), root);
}
