import { WriteStream } from "node:tty";
import type ts from "typescript";
import type { Compiler } from "../../expander/syntax/compiler.js";
import type { Config } from "../../project/config/summarize.js";
import { slashed } from "../../system/paths.js";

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
  for (const diagnostic of diagnostics) {
    const { code, source = "TS" } = diagnostic;
    process.stdout.write(format([diagnostic], host).replace(`TS${code}: `, () => `${source}${code}: `));
  }
}

/** What `listEmittedFiles` and `listFiles` ask for. */
export function printFileLists(
  { options }: Config,
  emitted: readonly string[],
  inputs: readonly string[],
): void {
  const lines = [
    ...(options.listEmittedFiles ? emitted.map((name) => `TSFILE: ${name}`) : []),
    ...(options.listFiles ? inputs : []),
  ];
  if (lines.length > 0) console.log(lines.join("\n"));
}
