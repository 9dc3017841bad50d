import { WriteStream } from "node:tty";
import type ts from "typescript";
import type { Compiler } from "../../expander/syntax/compiler.js";
import { slashed } from "../shared/paths.js";

/** Node's own view, which heeds FORCE_COLOR, NO_COLOR and TERM. */
function wantsColour(): boolean {
  const mayHaveColour = process.stdout.isTTY || process.env.FORCE_COLOR !== undefined;
  return mayHaveColour && WriteStream.prototype.hasColors();
}

export function printDiagnostics(
  ts: Compiler,
  diagnostics: readonly ts.Diagnostic[],
  isPretty: boolean = wantsColour(),
): void {
  const host: ts.FormatDiagnosticsHost = {
    getCurrentDirectory: () => slashed(process.cwd()),
    getCanonicalFileName: (name) => (ts.sys.useCaseSensitiveFileNames ? name : name.toLowerCase()),
    getNewLine: () => ts.sys.newLine,
  };
  const format = isPretty ? ts.formatDiagnosticsWithColorAndContext : ts.formatDiagnostics;
  process.stdout.write(format(diagnostics, host));
}
