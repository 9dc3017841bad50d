// One TypeScript file as JavaScript that Node can run. Nothing is type-checked.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type ts from "typescript";
import type { Compiler } from "../../expander/syntax/compiler.js";
import { isExpandable } from "../../expander/index.js";
import { inlineMapComment, retargetOutput, type SourceMap } from "../../expander/text/source-map.js";
import { describeDiagnostics } from "../shared/print-diagnostics.js";
import { restoreDiagnostics } from "../shared/restore-diagnostics.js";
import { expandInProject } from "../shared/expand-in-project.js";
import { ProjectFinder } from "../shared/project-finder.js";

export type Format = "module" | "commonjs";

const projects = new ProjectFinder();

function packageType(directory: string): unknown {
  const manifest = path.join(directory, "package.json");
  if (existsSync(manifest))
    return (JSON.parse(readFileSync(manifest, "utf8").replace(/^\uFEFF/, "")) as { type?: unknown }).type;
  return path.dirname(directory) === directory ? undefined : packageType(path.dirname(directory));
}

/** As Node decides; where package.json is silent, by the tsconfig, and then by the file's syntax. */
export function formatOf(fileName: string): Format {
  if (/\.[cm]ts$/.test(fileName)) return fileName.endsWith(".mts") ? "module" : "commonjs";
  const type = packageType(path.dirname(fileName));
  if (type === "module" || type === "commonjs") return type;
  const { ts, project } = projects.find(fileName);
  const { module = ts.ModuleKind.ESNext } = project.options;
  if (
    module === ts.ModuleKind.CommonJS ||
    (module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext)
  )
    return "commonjs";
  const file = ts.createSourceFile(fileName, ts.sys.readFile(fileName) ?? "", ts.ScriptTarget.Latest);
  return ts.isExternalModule(file) && !file.statements.some(ts.isImportEqualsDeclaration)
    ? "module"
    : "commonjs";
}

/** The project's options that bear on what a file means. Those about output do not apply. */
function transpileOptions(
  ts: Compiler,
  options: ts.CompilerOptions,
  format: Format,
  isJsx: boolean,
): ts.CompilerOptions {
  const {
    experimentalDecorators,
    emitDecoratorMetadata,
    useDefineForClassFields,
    jsxFactory,
    jsxFragmentFactory,
    jsxImportSource,
    strict,
  } = options;
  const isJsxKept =
    options.jsx === undefined ||
    options.jsx === ts.JsxEmit.Preserve ||
    options.jsx === ts.JsxEmit.ReactNative;
  return {
    experimentalDecorators,
    emitDecoratorMetadata,
    useDefineForClassFields,
    jsxFactory,
    jsxFragmentFactory,
    jsxImportSource,
    strict,
    jsx: isJsxKept ? ts.JsxEmit.ReactJSX : options.jsx,
    verbatimModuleSyntax: format === "module" && options.verbatimModuleSyntax,
    target: Math.min(Math.max(options.target ?? Infinity, ts.ScriptTarget.ES2020), ts.ScriptTarget.ES2022),
    module: !isJsx
      ? ts.ModuleKind.NodeNext
      : format === "module"
        ? ts.ModuleKind.ESNext
        : ts.ModuleKind.CommonJS,
    esModuleInterop: true,
    sourceMap: true,
    inlineSources: true,
  };
}

/** A mistake in the user's file. Our own stack would only hide it. */
function compileError(text: string): SyntaxError {
  return Object.assign(new SyntaxError(text), { stack: text });
}

export function compile(fileName: string, format: Format): string {
  const { ts, project } = projects.find(fileName);
  const source = ts.sys.readFile(fileName);
  if (source === undefined) throw new Error(`errchain: cannot read ${fileName}`);
  const expansion = expandInProject(ts, project, fileName, source);
  if (expansion?.diagnostics.length) throw compileError(describeDiagnostics(fileName, expansion));

  const isJsx = fileName.endsWith(".tsx");
  const {
    outputText,
    sourceMapText = "",
    diagnostics = [],
  } = ts.transpileModule(expansion?.text ?? source, {
    // The extension tells the compiler which kind of module to write.
    fileName: isJsx ? fileName : fileName.replace(/\.[cm]?ts$/, format === "module" ? ".mts" : ".cts"),
    compilerOptions: transpileOptions(ts, project.options, format, isJsx),
    reportDiagnostics: true,
  });
  const errors = diagnostics.filter(({ file }) => file);
  if (errors.length > 0) {
    const original = ts.createSourceFile(fileName, source, ts.ScriptTarget.Latest);
    const restored = restoreDiagnostics(ts, errors, () => expansion && { expansion, original }).map(
      (error) => ({ ...error, file: original }),
    );
    throw compileError(ts.formatDiagnostics(restored, ts.createCompilerHost({})).trimEnd());
  }
  const map = JSON.parse(retargetOutput(".map", sourceMapText, () => expansion)) as SourceMap;
  return (
    outputText.slice(0, outputText.lastIndexOf("//# sourceMappingURL=")) +
    inlineMapComment(JSON.stringify({ ...map, sources: [pathToFileURL(fileName).href] }))
  );
}

/** The source file that the compiler finds where Node finds nothing: `./a.js` for `a.ts`, `./a`, a `paths` alias. */
export function resolveSource(specifier: string, importer: string): string | undefined {
  if (!isExpandable(importer)) return undefined;
  const { ts, project } = projects.find(importer);
  const options = {
    ...project.options,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  const found = ts.resolveModuleName(specifier, importer, options, ts.sys).resolvedModule?.resolvedFileName;
  return found !== undefined && (isExpandable(found) || /\.[cm]?js$/.test(found))
    ? path.resolve(found)
    : undefined;
}
