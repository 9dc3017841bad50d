// `errchain/transformer`
import type ts from "typescript";
import { projectOf } from "../../expanded-file/expand-in-project.js";
import { programToBuild } from "../../expanded-program/index.js";
import type { Compiler } from "../../expander/syntax/compiler.js";
import { checkPluginOptions, globalDiagnostic, setUpProblems } from "../../project/plugin-entry.js";
import { shareProgram } from "./shared-program.js";

/** Another plugin that makes a program runs this one on it, and then ts-patch does. */
const finished = new WeakSet<ts.Program>();

/** The `tsc` command is a build of TypeScript without the services that other tools use. */
const isCommandLine = (compiler: Compiler): boolean => typeof compiler.createLanguageService !== "function";

/** Only the hosts of tsserver's projects have this method. There, expanding is the editor plugin's job. */
const isInEditor = (host: unknown): boolean =>
  (host as { getSymlinkCache?: unknown } | undefined)?.getSymlinkCache !== undefined;

function addOptionProblems(compiler: Compiler, program: ts.Program, entry: object): void {
  const problems = checkPluginOptions(entry).map((problem) => globalDiagnostic(compiler, problem));
  const inner = program.getOptionsDiagnostics.bind(program);
  program.getOptionsDiagnostics = (token) => [...inner(token), ...problems];
}

/** Without `transformProgram`, ts-patch calls a plugin at emit time, too late to expand and on the brink of writing unexpanded files. */
function stopMisconfigured(library: unknown): never {
  const { code, message } = setUpProblems.notProgramTransformer();
  if (library !== "tsc") throw new Error(message);
  console.log(`error TS${code}: ${message}`);
  process.exit(1);
}

function transformer(program: unknown, host: unknown, config?: unknown, extras?: unknown): unknown {
  const compiler = (extras as { ts?: Compiler } | undefined)?.ts;
  if (!compiler) return stopMisconfigured((config as { library?: unknown } | undefined)?.library);
  const first = program as ts.Program;
  const options = first.getCompilerOptions();
  if (isInEditor(host) || finished.has(first)) return first;
  const compilerHost = (host as ts.CompilerHost | undefined) ?? compiler.createCompilerHost(options);
  const prepare = isCommandLine(compiler) ? programToBuild : shareProgram;
  const prepared = prepare(compiler, first, compilerHost, projectOf(options, config as object));
  addOptionProblems(compiler, prepared, config as object);
  finished.add(prepared);
  return prepared;
}

export = transformer;
