// New text is laid out as the text around it.
import type ts from "typescript";
import type { Span } from "../../../expander/text/span.js";

export interface Edit extends Span {
  readonly text: string;
}

export interface Layout {
  readonly newLine: string;
  /** One level of indentation. */
  readonly step: string;
  /** A line break, and the indentation of the line that holds an offset. */
  breakAt(offset: number): string;
  startsLine(offset: number): boolean;
  /** What goes between this item of a list and its neighbour. */
  separatorAt(item: ts.Node): string;
}

export function layoutOf(source: string): Layout {
  const newLine = source.includes("\r\n") ? "\r\n" : "\n";
  const lineBefore = (offset: number): string =>
    source.slice(source.lastIndexOf("\n", offset - 1) + 1, offset);
  const breakAt = (offset: number): string => newLine + /^[ \t]*/.exec(lineBefore(offset))![0];
  const startsLine = (offset: number): boolean => lineBefore(offset).trim() === "";
  return {
    newLine,
    step: /^(?:\t| {2,4})(?=[^\s*])/m.exec(source)?.[0] ?? "  ",
    breakAt,
    startsLine,
    separatorAt: (item) => (startsLine(item.getStart()) ? `,${breakAt(item.getStart())}` : ", "),
  };
}
