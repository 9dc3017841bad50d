import type ts from "typescript";
import type { Compiler } from "../expander/syntax/compiler.js";
import { retargetOutput } from "../expander/text/source-map.js";
import { restoreDiagnostics, type ExpandedFile } from "../findings/restore-diagnostics.js";
import { findExpanded } from "./files.js";

/** Points the source maps and errors of `program.emit` at the user's text. */
export function restoreOutputOf(ts: Compiler, program: ts.Program, host: ts.CompilerHost): void {
  const inner = program.emit.bind(program);
  program.emit = (target, writeFile = host.writeFile.bind(host), ...rest) => {
    const write: ts.WriteFileCallback = (fileName, text, hasBom, onError, sources = [], data) => {
      const files = sources.map((file) => findExpanded(ts.getOriginalNode(file) as ts.SourceFile));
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
    return { ...result, diagnostics: restoreDiagnostics(ts, result.diagnostics, findExpanded) };
  };
}
