// Expands one file and strips its types. This loads the expander and the parser, so it is loaded on demand.
import type ts from "typescript";
import type { SourceMap } from "../expanded-file/transform-result.js";
import type { ExpandOptions } from "../expander/context.js";
import { expand, type Expansion } from "../expander/index.js";
import type { Compiler } from "../expander/syntax/compiler.js";
import { retargetOutput } from "../expander/text/source-map.js";
import { describeDiagnostics } from "../findings/print-diagnostics.js";
import { restoreDiagnostics } from "../findings/restore-diagnostics.js";
import type { Format } from "../project/module-format.js";
import type { FoundProject } from "../project/project-finder.js";
import { slashed } from "../system/paths.js";
import { transpileOptions } from "./options.js";

export interface Transpiled {
  /** JavaScript, with no comment that names a map. */
  readonly code: string;
  /** To the user's text; its one source is the file's path. */
  readonly map: SourceMap;
}

export interface Adjustments {
  readonly overrides?: (ts: Compiler) => ts.CompilerOptions;
  readonly transformers?: (ts: Compiler) => ts.CustomTransformers;
}

export interface Job extends Adjustments {
  readonly source: string;
  readonly fileName: string;
  readonly format: Format;
  readonly found: FoundProject;
  readonly expandOptions: ExpandOptions;
}

/** A mistake in the user's file. Our own stack would only hide it. */
const compileError = (text: string): SyntaxError => Object.assign(new SyntaxError(text), { stack: text });

function describeSyntaxErrors(
  { found: { ts }, fileName, source }: Job,
  errors: readonly ts.Diagnostic[],
  expansion: Expansion | undefined,
): string {
  const original = ts.createSourceFile(slashed(fileName), source, ts.ScriptTarget.Latest);
  const restored = restoreDiagnostics(ts, errors, () => expansion && { expansion, original });
  const placed = restored.map((error) => ({ ...error, file: original }));
  return ts.formatDiagnostics(placed, ts.createCompilerHost({})).trimEnd();
}

/** `transpileModule` reads no package.json, so it cannot tell which kind of module to write. */
function imposeFormat(ts: Compiler, format: Format): ts.TransformerFactory<ts.SourceFile> {
  const impliedNodeFormat = format === "module" ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS;
  return () => (file) => Object.assign(file, { impliedNodeFormat });
}

export function compile(job: Job): Transpiled {
  const { source, fileName, format, found } = job;
  const { ts } = found;
  const expansion = expand(ts, source, fileName, job.expandOptions);
  if (expansion?.diagnostics.length) throw compileError(describeDiagnostics(fileName, expansion));

  const transformers = job.transformers?.(ts);
  const output = ts.transpileModule(expansion?.text ?? source, {
    fileName: slashed(fileName),
    compilerOptions: { ...transpileOptions(ts, found, fileName, format), ...job.overrides?.(ts) },
    transformers: { ...transformers, before: [imposeFormat(ts, format), ...(transformers?.before ?? [])] },
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    reportDiagnostics: true,
  });
  const { outputText, sourceMapText = "", diagnostics = [] } = output;
  const errors = diagnostics.filter(({ file }) => file);
  if (errors.length > 0) throw compileError(describeSyntaxErrors(job, errors, expansion));

  const mapText = expansion ? retargetOutput(".map", sourceMapText, () => expansion) : sourceMapText;
  return {
    code: outputText.slice(0, outputText.lastIndexOf("//# sourceMappingURL=")),
    map: { ...(JSON.parse(mapText) as SourceMap), sources: [fileName] },
  };
}
