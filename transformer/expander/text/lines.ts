import { firstIndex } from "./span.js";

/** Converts between offsets and zero-based lines and columns, breaking lines where TypeScript does. */
export class Lines {
  private readonly starts: number[] = [0];

  constructor(text: string) {
    for (const match of text.matchAll(/\r\n|[\n\r\u2028\u2029]/g))
      this.starts.push(match.index + match[0].length);
  }

  positionOf(offset: number): { line: number; column: number } {
    const line = firstIndex(this.starts, (start) => start > offset) - 1;
    return { line, column: offset - this.starts[line]! };
  }

  offsetOf(line: number, column: number): number {
    return this.starts[Math.min(line, this.starts.length - 1)]! + column;
  }
}
