// `errchain/transformer`
import type ts from "typescript";
import type { Compiler } from "../../expander/syntax/compiler.js";
import { addOptionProblems, expandProgram } from "../shared/expanded-program.js";
import { projectOf } from "../shared/expand-in-project.js";
import { checkPluginOptions, setUpProblems } from "../shared/plugin-entry.js";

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
  const compilerHost = (host as ts.CompilerHost | undefined) ?? compiler.createCompilerHost(options);
  const expanded = expandProgram(compiler, first, compilerHost, projectOf(options, config as object));
  addOptionProblems(compiler, expanded, checkPluginOptions(config as object));
  return expanded;
}

export = transformer;
