import { contains, firstIndex, type Span } from "./span.js";

/** A run of the expanded text. */
export interface Segment<Check = unknown> extends Span {
  /** The user's text that it copies, or that it was generated for. */
  readonly source: Span;
  readonly isCopy: boolean;
  readonly check: Check | undefined;
  /** The checker's view of this text is another copy of it. */
  readonly isUnchecked?: boolean;
  /** It never runs. */
  readonly isDead?: boolean;
}

/** A file before and after its edits. */
export interface RewrittenText<Check = unknown> {
  readonly source: string;
  readonly text: string;
  readonly map: PositionMap<Check>;
}

/** Relates the expanded text to the user's. */
export class PositionMap<Check = unknown> {
  private copies: Segment<Check>[] | undefined;

  /** The segments are in order and cover the expanded text. */
  constructor(readonly segments: readonly Segment<Check>[]) {}

  segmentAt(offset: number): Segment<Check> {
    return this.segments[Math.max(0, firstIndex(this.segments, ({ start }) => start > offset) - 1)]!;
  }

  toSource(offset: number): number {
    const { start, source, isCopy } = this.segmentAt(offset);
    return isCopy ? Math.min(source.start + offset - start, source.end) : source.start;
  }

  spanToSource(span: Span): Span {
    const start = this.toSource(span.start);
    if (span.end <= span.start) return { start, end: start };
    const last = this.segmentAt(span.end - 1);
    const end = last.isCopy ? this.toSource(span.end - 1) + 1 : last.source.end;
    return { start, end: end > start ? end : this.segmentAt(span.start).source.end };
  }

  /** Where a character of the user's text lies in the expanded text, unless that text was left out. */
  toExpanded(offset: number): number | undefined {
    this.copies ??= this.segments
      .filter(({ isCopy }) => isCopy)
      .sort((a, b) => a.source.start - b.source.start);
    // A format argument is a copy inside the copy of its comment, and the inner one is the code.
    let found: Segment<Check> | undefined;
    for (const copy of this.copies) {
      if (copy.source.start > offset) break;
      const isWorse = copy.isUnchecked && found && !found.isUnchecked;
      if (contains(copy.source, offset) && !isWorse) found = copy;
    }
    return found && found.start + offset - found.source.start;
  }
}
