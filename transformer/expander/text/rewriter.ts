import type { Part, Edit } from "./parts.js";
import type { PositionMap } from "./position-map.js";
import { Renderer } from "./renderer.js";
import type { Span } from "./span.js";

export type { Copy, Part } from "./parts.js";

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
  private readonly enclosing: Edit<Check>[] = [];

  constructor(private readonly source: string) {}

  get isEmpty(): boolean {
    return this.edits.length + this.enclosing.length === 0;
  }

  replace({ start, end }: Span, parts: readonly Part<Check>[]): void {
    this.edits.push({ start, end, parts });
  }

  /** Replaces a span as the outermost of its edits. */
  enclose({ start, end }: Span, parts: readonly Part<Check>[]): void {
    this.enclosing.push({ start, end, parts });
  }

  wrap(span: Span, before: readonly Part<Check>[], after: readonly Part<Check>[]): void {
    this.replace(span, [...before, { start: span.start, end: span.end }, ...after]);
  }

  /** Applies the edits and puts `header` at an offset that no edit straddles. */
  finish(headerAt: number, header: readonly Part<Check>[]): { text: string; map: PositionMap<Check> } {
    const edits = [...this.enclosing, ...this.edits].sort((a, b) => a.start - b.start || b.end - a.end);
    const parts = [{ start: 0, end: headerAt }, ...header, { start: headerAt, end: this.source.length }];
    return new Renderer(this.source, edits).renderAll(parts, { start: headerAt, end: headerAt });
  }
}
