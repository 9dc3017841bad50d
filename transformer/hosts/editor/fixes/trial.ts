// Compiles a fix before it is offered.
import type ts from "typescript";
import { contains, type Span } from "../../../expander/text/span.js";
import type { Draft } from "./draft.js";
import type { Errors } from "./errors.js";
import type { Edit } from "./layout.js";

const edited = (source: string, edits: readonly Edit[]): string =>
  edits.reduceRight((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), source);

/** Where a span lies after the edits, with what they add at its edges. */
function moved({ start, end }: Span, edits: readonly Edit[]): Span {
  const growth = (before: readonly Edit[]): number =>
    before.reduce((sum, edit) => sum + edit.text.length - (edit.end - edit.start), 0);
  return {
    start: start + growth(edits.filter((edit) => edit.start < start)),
    end: end + growth(edits.filter((edit) => edit.start <= end)),
  };
}

const countOf = (codes: readonly number[], code: number): number =>
  codes.filter((each) => each === code).length;

/** Whether the draft's error goes, and no other comes, in its own file and in the one that it edits. */
export function compiles({ site, file, scope }: Draft, edits: readonly Edit[], errors: Errors): boolean {
  const { fileName } = file.file;
  const fileNames = [...new Set([site.file.file.fileName, fileName])];
  const isInImport = (at: ts.SourceFile | undefined, start: number): boolean =>
    at?.statements.some(
      (node) => site.ts.isImportDeclaration(node) && node.pos <= start && start < node.end,
    ) ?? false;
  const codesOf = (found: readonly ts.Diagnostic[], span: Span | undefined): number[] =>
    found
      .filter(({ start = 0, file: at }) => !span || contains(span, start) || isInImport(at, start))
      .map(({ code }) => code);

  const before = codesOf(
    fileNames.flatMap((name) => errors.asWritten(name)),
    scope,
  );
  const onTrial = site.shadow.withText(fileName, edited(file.source, edits), () =>
    fileNames.flatMap((name) => errors.onTrial(name)),
  );
  const after = codesOf(onTrial, scope && moved(scope, edits));
  const isMended = countOf(after, site.code) < countOf(before, site.code);
  return isMended && after.every((code) => countOf(after, code) <= countOf(before, code));
}
