import { PositionMap, type Segment } from "./position-map.js";
import { firstIndex, type Span } from "./span.js";

/** The user's text with the edits inside it; or, with `text`, a stand-in of the same length. */
export interface Copy extends Span {
  readonly text?: string;
}

/** Generated text that stands for `at`, and whose compile errors mean what `check` says. */
export interface Marked<Check> {
  readonly parts: readonly Part<Check>[];
  readonly at?: Span;
  readonly check?: Check;
}

export type Part<Check> = string | Copy | Marked<Check>;

interface Edit<Check> extends Span {
  readonly parts: readonly Part<Check>[];
}

export const joinParts = <Check>(
  items: readonly (readonly Part<Check>[])[],
  separator: string,
): Part<Check>[] => items.flatMap((parts, index) => (index === 0 ? parts : [separator, ...parts]));

/**
 * Collects edits and applies them at once. Edits may nest, and an edit may copy, move or repeat the
 * text it covers. Of two edits of one span, the earlier is the outer. A string library such as
 * magic-string can neither repeat a range nor say what a generated run stands for.
 */
export class Rewriter<Check> {
  private readonly edits: Edit<Check>[] = [];

  constructor(private readonly source: string) {}

  get isEmpty(): boolean {
    return this.edits.length === 0;
  }

  replace({ start, end }: Span, parts: readonly Part<Check>[]): void {
    this.edits.push({ start, end, parts });
  }

  wrap(span: Span, before: readonly Part<Check>[], after: readonly Part<Check>[]): void {
    this.replace(span, [...before, { start: span.start, end: span.end }, ...after]);
  }

  /** Applies the edits and puts `header` at an offset that no edit straddles. */
  finish(headerAt: number, header: readonly Part<Check>[]): { text: string; map: PositionMap<Check> } {
    const edits = this.edits.sort((a, b) => a.start - b.start || b.end - a.end);
    const chunks: string[] = [];
    const segments: Segment<Check>[] = [];
    let length = 0;

    const write = (text: string, source: Span, isCopy: boolean, check: Check | undefined): void => {
      if (text === "") return;
      chunks.push(text);
      segments.push({ start: length, end: length + text.length, source, isCopy, check });
      length += text.length;
    };
    const writeSource = (start: number, end: number, check: Check | undefined): void =>
      write(this.source.slice(start, end), { start, end }, true, check);

    const copy = (span: Span, outerEdit: number, check: Check | undefined): void => {
      let at = span.start;
      let index = Math.max(
        outerEdit + 1,
        firstIndex(edits, ({ start }) => start >= span.start),
      );
      for (; index < edits.length && edits[index]!.start < span.end; index++) {
        const edit = edits[index]!;
        if (edit.start < at || edit.end > span.end) continue;
        writeSource(at, edit.start, check);
        render(edit.parts, index, edit, undefined);
        at = edit.end;
      }
      writeSource(at, span.end, check);
    };
    const render = (
      parts: readonly Part<Check>[],
      edit: number,
      anchor: Span,
      check: Check | undefined,
    ): void => {
      for (const part of parts) {
        if (typeof part === "string") write(part, anchor, false, check);
        else if ("parts" in part) render(part.parts, edit, part.at ?? anchor, part.check ?? check);
        else if (part.text === undefined) copy(part, edit, check);
        else write(part.text, part, true, check);
      }
    };

    const parts = [{ start: 0, end: headerAt }, ...header, { start: headerAt, end: this.source.length }];
    render(parts, -1, { start: headerAt, end: headerAt }, undefined);
    return { text: chunks.join(""), map: new PositionMap(segments) };
  }
}
