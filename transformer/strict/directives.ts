// `@ts-ignore` and `@ts-expect-error`, which the compiler applies to its own errors alone.
import { Lines } from "../expander/text/lines.js";

const DIRECTIVE = /(?:\/\/\/?|\/\*+|^\s*\*+)\s*@ts-(?:ignore|expect-error)/;
const BLANK_OR_COMMENT = /^\s*(?:\/\/.*)?\s*$/;

/** The directives in the user's text of one file. */
export class Directives {
  private readonly lines: Lines;
  private readonly usedLines = new Set<number>();

  constructor(
    private readonly source: string,
    private readonly isInComment: (offset: number) => boolean,
  ) {
    this.lines = new Lines(source);
  }

  /** As in the compiler, a directive covers the next line that is neither blank nor a `//` comment. */
  suppress(offset: number): boolean {
    for (let line = this.lines.positionOf(offset).line - 1; line >= 0; line--) {
      const start = this.lines.offsetOf(line, 0);
      const text = this.source.slice(start, this.lines.offsetOf(line + 1, 0));
      const directive = DIRECTIVE.exec(text);
      if (directive && this.isInComment(start + text.indexOf("@ts-", directive.index))) {
        this.usedLines.add(line);
        return true;
      }
      if (!BLANK_OR_COMMENT.test(text)) break;
    }
    return false;
  }

  /** Whether the directive that ends at this offset has suppressed anything. */
  isUsed(end: number): boolean {
    return this.usedLines.has(this.lines.positionOf(end).line);
  }
}

const LEADING_COMMENTS = /^(?:#!.*)?(?:\s|\/\/.*|\/\*[^]*?\*\/)*/;

/** What `// @ts-check` or `// @ts-nocheck` at the top of a file asks for. */
export function asksForCheck(source: string): boolean | undefined {
  if (!source.includes("@ts-")) return undefined;
  const pragmas = LEADING_COMMENTS.exec(source)![0].matchAll(/^\s*\/\/\/?\s*@ts-(no)?check(?![\w-])/gm);
  const last = [...pragmas].at(-1);
  return last && last[1] === undefined;
}
