// Turns the compiler's diagnostics about expanded text into diagnostics about the user's.
import type ts from "typescript";
import { explain } from "../checks.js";
import type { Compiler } from "../compiler.js";
import type { Expansion } from "../expand.js";
import { GENERATED_PREFIX } from "../helpers.js";
import { MALFORMED_ANNOTATION, type Diagnostic } from "../problems.js";
import { firstIndex } from "../text/span.js";

/** A file that the compiler sees expanded. */
export interface ExpandedFile {
  readonly expansion: Expansion;
  /** Holds the user's text. */
  readonly original: ts.SourceFile;
}

export type FindExpanded = (file: ts.SourceFile) => ExpandedFile | undefined;

const GENERATED_NAME = new RegExp(String.raw`${GENERATED_PREFIX}_+[A-Za-z]+\d*`, "g");

export function toCompilerDiagnostic(ts: Compiler, { code, message, start, end }: Diagnostic, file: ts.SourceFile): ts.DiagnosticWithLocation {
  return { file, start, length: end - start, code, category: ts.DiagnosticCategory.Error, messageText: message };
}

export const ownDiagnostics = (ts: Compiler, { expansion, original }: ExpandedFile): ts.DiagnosticWithLocation[] =>
  expansion.diagnostics.map((diagnostic) => toCompilerDiagnostic(ts, diagnostic, original));

/** What the compiler makes of the text around an unclosed annotation is noise. */
export const isMalformed = ({ expansion }: ExpandedFile): boolean => expansion.diagnostics.some(({ code }) => code === MALFORMED_ANNOTATION);

function withoutGeneratedNames<T extends string | ts.DiagnosticMessageChain>(message: T): T;
function withoutGeneratedNames(message: string | ts.DiagnosticMessageChain): string | ts.DiagnosticMessageChain {
  if (typeof message === "string") return message.replace(GENERATED_NAME, (name) => (name.includes("result") ? "orReturn(...)" : "..."));
  return { ...message, messageText: withoutGeneratedNames(message.messageText), next: message.next?.map(withoutGeneratedNames) };
}

function moved<T extends ts.DiagnosticRelatedInformation & Pick<ts.Diagnostic, "relatedInformation">>(diagnostic: T, find: FindExpanded): T {
  const related = diagnostic.relatedInformation && { relatedInformation: diagnostic.relatedInformation.map((item) => moved(item, find)) };
  const expanded = diagnostic.file && find(diagnostic.file);
  if (!expanded || diagnostic.start === undefined) return related ? { ...diagnostic, ...related } : diagnostic;
  const { start, end } = expanded.expansion.map.spanToSource({ start: diagnostic.start, end: diagnostic.start + (diagnostic.length ?? 0) });
  return { ...diagnostic, ...related, file: expanded.original, start, length: end - start, messageText: withoutGeneratedNames(diagnostic.messageText) };
}

interface Findings {
  /** Where the compiler found fault with the user's own text. */
  readonly faults: number[];
  /** By the start of what was checked. */
  readonly explained: Map<number, Diagnostic>;
}

export function restoreDiagnostics<T extends ts.Diagnostic>(ts: Compiler, diagnostics: readonly T[], find: FindExpanded): T[] {
  const restored: T[] = [];
  const findings = new Map<ExpandedFile, Findings>();
  for (const diagnostic of diagnostics) {
    const expanded = diagnostic.file && find(diagnostic.file);
    if (!expanded || diagnostic.start === undefined) {
      restored.push(moved(diagnostic, find));
      continue;
    }
    const { check, isCopy } = expanded.expansion.map.segmentAt(diagnostic.start);
    if (check?.kind === "ignore" || isMalformed(expanded)) continue;
    const found: Findings = findings.get(expanded) ?? { faults: [], explained: new Map() };
    findings.set(expanded, found);
    const problem = check && explain(check, diagnostic.code, ts.flattenDiagnosticMessageText(diagnostic.messageText, "\n"));
    if (problem) {
      // An enum that is no category is the root of whatever else its call is faulted for.
      if (check.kind === "category" || !found.explained.has(check.at.start)) found.explained.set(check.at.start, { ...problem, start: check.at.start, end: check.at.end });
    } else if (isCopy || check?.kind !== "link") {
      const kept = moved(diagnostic, find);
      restored.push(kept);
      if (check?.kind !== "settled" && check?.kind !== "return") found.faults.push(kept.start!);
    }
  }
  for (const [{ original }, { faults, explained }] of findings) {
    faults.sort((a, b) => a - b);
    for (const diagnostic of explained.values()) {
      const isEcho = (faults[firstIndex(faults, (fault) => fault >= diagnostic.start)] ?? Infinity) < diagnostic.end;
      if (!isEcho) restored.push(toCompilerDiagnostic(ts, diagnostic, original) as T);
    }
  }
  return restored;
}
