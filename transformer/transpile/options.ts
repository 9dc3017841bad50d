// The options with which one file alone compiles to what the project's build would make of it.
import path from "node:path";
import type ts from "typescript";
import type { Compiler } from "../expander/syntax/compiler.js";
import { followsNode, MODULE, type Format } from "../project/module-format.js";
import type { FoundProject } from "../project/project-finder.js";
import { DENO_CONFIGS } from "../system/deno.js";

const ES5_TARGET = 1;

/** These say where output goes or what goes with it, or belong to a whole program. */
const LEFT_OUT = new Set([
  ...["outDir", "outFile", "out", "rootDir", "declarationDir", "emitDeclarationOnly", "noEmit", "emitBOM"],
  ...["sourceRoot", "mapRoot", "inlineSourceMap", "importHelpers", "noEmitHelpers"],
  ...["rewriteRelativeImportExtensions", "moduleResolution", "configFilePath", "plugins"],
]);

/** Up to TypeScript 5, what a tsconfig leaves unsaid means ES5, CommonJS and nothing strict. */
function hasOldDefaults({ parser, project }: FoundProject): boolean {
  const { configFilePath } = project.options;
  const hasTsconfig =
    typeof configFilePath === "string" && !DENO_CONFIGS.includes(path.basename(configFilePath));
  return hasTsconfig && (parser.projectMajor ?? Infinity) <= 5;
}

/** The `module` that the build goes by. */
export function moduleOf(found: FoundProject): number {
  const { module } = found.project.options;
  const target: number = found.project.options.target ?? ES5_TARGET;
  return module ?? (hasOldDefaults(found) && target <= ES5_TARGET ? MODULE.commonJs : MODULE.esNext);
}

/** Where the compiler writes nothing that could run, another tool builds the file, with defaults of its own. */
function isBuiltByCompiler(found: FoundProject, format: Format): boolean {
  const { noEmit, emitDeclarationOnly } = found.project.options;
  return !noEmit && !emitDeclarationOnly && (format === "commonjs" || moduleOf(found) >= MODULE.es2015);
}

function languageOptions(ts: Compiler, found: FoundProject, format: Format): ts.CompilerOptions {
  const { target, module, useDefineForClassFields, jsx, strict, alwaysStrict } = found.project.options;
  const { ES2022 } = ts.ScriptTarget;
  const isOld = hasOldDefaults(found);
  const definesFields = target === undefined ? !isOld || followsNode(module) : target >= ES2022;
  const defaultsToEs5 = isOld && !followsNode(module) && isBuiltByCompiler(found, format);
  const isJsxKept = jsx === undefined || jsx === ts.JsxEmit.Preserve || jsx === ts.JsxEmit.ReactNative;
  return {
    // Above this, decorators and `using` would reach a runtime that may lack them.
    target: Math.min(target ?? (defaultsToEs5 ? ES5_TARGET : ES2022), ES2022),
    useDefineForClassFields: useDefineForClassFields ?? definesFields,
    // Without it, a loop that the build would refuse runs wrongly in silence.
    downlevelIteration: true,
    jsx: isJsxKept ? ts.JsxEmit.ReactJSX : jsx,
    strict: strict ?? !isOld,
    alwaysStrict: alwaysStrict ?? (!isOld || strict),
  };
}

function moduleOptions(
  ts: Compiler,
  found: FoundProject,
  fileName: string,
  format: Format,
): ts.CompilerOptions {
  const { esModuleInterop, moduleDetection } = found.project.options;
  const { Auto, Force } = ts.ModuleDetectionKind;
  const module = moduleOf(found);
  const buildsCommonJs = module < MODULE.es2015;
  const turnsImportIntoRequire =
    format === "commonjs" && (buildsCommonJs || (module <= MODULE.esNext && fileName.endsWith(".cts")));
  return {
    module: turnsImportIntoRequire ? ts.ModuleKind.CommonJS : ts.ModuleKind.NodeNext,
    esModuleInterop: esModuleInterop ?? !(buildsCommonJs && hasOldDefaults(found)),
    moduleDetection: format === "module" ? Force : (moduleDetection ?? (followsNode(module) ? Force : Auto)),
  };
}

export function transpileOptions(
  ts: Compiler,
  found: FoundProject,
  fileName: string,
  format: Format,
): ts.CompilerOptions {
  const kept = Object.entries(found.project.options).filter(([name]) => !LEFT_OUT.has(name));
  return {
    ...Object.fromEntries(kept),
    ...languageOptions(ts, found, format),
    ...moduleOptions(ts, found, fileName, format),
    sourceMap: true,
    inlineSources: true,
  };
}
