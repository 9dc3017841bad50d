// Turns the compiler's diagnostics about expanded text into diagnostics about the user's.
import type ts from "typescript";
import { TS_ERROR } from "../expander/diagnostics/compiler-codes.js";
import { explain } from "../expander/diagnostics/explain-type-errors.js";
import { MALFORMED_ANNOTATION } from "../expander/diagnostics/messages.js";
import type { Diagnostic } from "../expander/diagnostics/problem.js";
import { GENERATED_PREFIX } from "../expander/generated-names.js";
import type { Expansion } from "../expander/index.js";
import type { Compiler } from "../expander/syntax/compiler.js";
import { Findings } from "./findings.js";

/** A file that the compiler sees expanded. */
export interface ExpandedFile {
  readonly expansion: Expansion;
  /** Holds the user's text. */
  readonly original: ts.SourceFile;
}

export type FindExpanded = (file: ts.SourceFile) => ExpandedFile | undefined;

const GENERATED_NAME = new RegExp(String.raw`${GENERATED_PREFIX}_+[A-Za-z]+\d*`, "g");

export function toCompilerDiagnostic(
  ts: Compiler,
  { code, message, start, end }: Diagnostic,
  file: ts.SourceFile,
): ts.DiagnosticWithLocation {
  return {
    file,
    start,
    length: end - start,
    code,
    category: ts.DiagnosticCategory.Error,
    messageText: message,
  };
}

export const ownDiagnostics = (
  ts: Compiler,
  { expansion, original }: ExpandedFile,
): ts.DiagnosticWithLocation[] =>
  expansion.diagnostics.map((diagnostic) => toCompilerDiagnostic(ts, diagnostic, original));

/** What the compiler makes of the text around an unclosed annotation is noise. */
export const isMalformed = ({ expansion }: ExpandedFile): boolean =>
  expansion.diagnostics.some(({ code }) => code === MALFORMED_ANNOTATION);

function withoutGeneratedNames<T extends string | ts.DiagnosticMessageChain>(message: T): T;
function withoutGeneratedNames(
  message: string | ts.DiagnosticMessageChain,
): string | ts.DiagnosticMessageChain {
  if (typeof message === "string")
    return message.replace(GENERATED_NAME, (name) => (name.includes("result") ? "orReturn(...)" : "..."));
  return {
    ...message,
    messageText: withoutGeneratedNames(message.messageText),
    next: message.next?.map(withoutGeneratedNames),
  };
}

function moved<T extends ts.DiagnosticRelatedInformation & Pick<ts.Diagnostic, "relatedInformation">>(
  diagnostic: T,
  find: FindExpanded,
): T {
  const related = diagnostic.relatedInformation && {
    relatedInformation: diagnostic.relatedInformation.map((item) => moved(item, find)),
  };
  const expanded = diagnostic.file && find(diagnostic.file);
  if (!expanded || diagnostic.start === undefined)
    return related ? { ...diagnostic, ...related } : diagnostic;
  const { start, end } = expanded.expansion.map.spanToSource({
    start: diagnostic.start,
    end: diagnostic.start + (diagnostic.length ?? 0),
  });
  return {
    ...diagnostic,
    ...related,
    file: expanded.original,
    start,
    length: end - start,
    messageText: withoutGeneratedNames(diagnostic.messageText),
  };
}

export function restoreDiagnostics<T extends ts.Diagnostic>(
  ts: Compiler,
  diagnostics: readonly T[],
  find: FindExpanded,
): T[] {
  const candidates: { diagnostic: T; isSuperseded?: () => boolean }[] = [];
  const findingsByFile = new Map<ExpandedFile, Findings>();
  for (const diagnostic of diagnostics) {
    const expanded = diagnostic.file && find(diagnostic.file);
    if (!expanded || diagnostic.start === undefined) {
      candidates.push({ diagnostic: moved(diagnostic, find) });
      continue;
    }
    const { check, isCopy } = expanded.expansion.map.segmentAt(diagnostic.start);
    if (isMalformed(expanded)) continue;
    const findings = findingsByFile.get(expanded) ?? new Findings(expanded.expansion);
    findingsByFile.set(expanded, findings);
    if (check?.kind === "ignore") {
      findings.addIgnored(diagnostic.code, diagnostic.start);
      continue;
    }
    if (diagnostic.code !== TS_ERROR.unusedDirective && findings.claimByDirective(diagnostic.start)) continue;

    const message = ts.flattenDiagnosticMessageText(diagnostic.messageText, "\n");
    const problem = check && explain(check, diagnostic.code, message);
    if (problem) {
      findings.addExplained(check, problem);
      continue;
    }
    const isInGeneratedCast = !isCopy && check?.kind === "link";
    if (isInGeneratedCast) continue;

    const kept = moved(diagnostic, find);
    const fault = { code: kept.code, start: kept.start!, check };
    findings.addFault(fault);
    candidates.push({ diagnostic: kept, isSuperseded: () => findings.isSuperseded(fault) });
  }
  const restored = candidates
    .filter(({ isSuperseded }) => !isSuperseded?.())
    .map(({ diagnostic }) => diagnostic);
  for (const [{ original }, findings] of findingsByFile) {
    for (const error of findings.ownErrors()) restored.push(toCompilerDiagnostic(ts, error, original) as T);
  }
  return restored;
}
