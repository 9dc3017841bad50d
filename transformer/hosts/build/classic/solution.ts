// `errchain build -b` on TypeScript 5.6 to 6, through the compiler's own solution builder.
import { statSync } from "node:fs";
import path from "node:path";
import type ts from "typescript";
import { createStockProgram, programToBuild } from "../../../expanded-program/index.js";
import type { Compiler } from "../../../expander/syntax/compiler.js";
import { readConfig } from "../../../project/config/read.js";
import { slashed } from "../../../system/paths.js";
import { buildInfoPathOf, errchainFingerprint, isIncremental } from "../build-info-path.js";
import type { Job, Mode } from "../types.js";
import { outputsOf } from "./systems.js";

const modifiedAt = (name: string): number => statSync(name, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** `tsc -p` replaces the outputs of a project that is not incremental, and leaves its build info. */
function wasOverwritten(ts: Compiler, { config }: Job): boolean {
  if (isIncremental(config)) return false;
  const builtAt = modifiedAt(buildInfoPathOf(config));
  return outputsOf(ts, readConfig(ts, config.configPath)).some((name) => modifiedAt(name) > builtAt);
}

/** Signs the build info that it writes, and hides any other: the builder would go by file times alone. */
function signingSystem(ts: Compiler, jobs: readonly Job[]): ts.System {
  const owners = new Map(jobs.map((job) => [buildInfoPathOf(job.config), job]));
  const signature = `,"errchain":"${errchainFingerprint()}"}`;
  return {
    ...ts.sys,
    readFile(name, encoding): string | undefined {
      const text = ts.sys.readFile(name, encoding);
      const owner = owners.get(name);
      return !owner || (text?.endsWith(signature) && !wasOverwritten(ts, owner)) ? text : undefined;
    },
    writeFile: (name, text, hasBom) =>
      ts.sys.writeFile(name, owners.has(name) ? text.replace(/\}\s*$/, signature) : text, hasBom),
  };
}

/** Gives the exit code of `tsc -b`. */
export function buildSolution(
  ts: Compiler,
  configPaths: readonly string[],
  jobs: readonly Job[],
  { force }: Mode,
  report: ts.DiagnosticReporter,
): number {
  const projects = new Map(jobs.map(({ config, project }) => [slashed(config.configPath), project]));
  const createProgram: ts.CreateProgram<ts.EmitAndSemanticDiagnosticsBuilderProgram> = (
    rootNames = [],
    options = {},
    host,
    oldProgram,
    configFileParsingDiagnostics,
    projectReferences,
  ) => {
    const first = createStockProgram(ts, {
      rootNames,
      options,
      projectReferences,
      host,
      configFileParsingDiagnostics,
    });
    const expanded = programToBuild(ts, first, host!, projects.get(options.configFilePath as string)!);
    return ts.createEmitAndSemanticDiagnosticsBuilderProgram(
      expanded,
      host!,
      oldProgram,
      configFileParsingDiagnostics,
    );
  };
  const host = ts.createSolutionBuilderHost(signingSystem(ts, jobs), createProgram, report);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const roots = configPaths.map((name) => slashed(path.resolve(name)));
  return ts.createSolutionBuilder(host, roots, { force }).build();
}
