import path from "node:path";
import type { Diagnostic } from "../expander/diagnostics/problem.js";
import type { Expansion } from "../expander/index.js";
import { Lines } from "../expander/text/lines.js";

/** Diagnostics as the compiler prints them, for hosts that have no compiler to do it. */
export function describeDiagnostics(
  fileName: string,
  { source, diagnostics }: Expansion,
  chosen: readonly Diagnostic[] = diagnostics,
): string {
  const shownName = path.relative(process.cwd(), fileName).replaceAll(path.sep, "/");
  const lines = new Lines(source);
  return chosen
    .map(({ start, code, message }) => {
      const { line, column } = lines.positionOf(start);
      return `${shownName}(${line + 1},${column + 1}): error TS${code}: ${message}`;
    })
    .join("\n");
}
