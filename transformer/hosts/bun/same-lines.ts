// Bun takes no source map with a plugin's TypeScript. So the expanded text is laid out again, with each of the
// user's tokens on its own line, and in its own column where nothing generated stands before it.
import type ts from "typescript";
import type { Compiler } from "../../expander/syntax/compiler.js";
import { Lines } from "../../expander/text/lines.js";
import type { RewrittenText } from "../../expander/text/position-map.js";

const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;

/** After these a line break never ends a statement. */
const OPENERS = new Set([";", ",", "(", "[", "{", "="]);

interface Token {
  readonly start: number;
  readonly end: number;
  /** It ends a statement or a member that has no semicolon, so a line break after it must stay. */
  readonly endsByLineBreak: boolean;
}

function tokensOf(ts: Compiler, file: ts.SourceFile): Token[] {
  const tokens: Token[] = [];
  const statementEnds = new Set<number>();
  const pending: ts.Node[] = [file];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (ts.isStatement(node) || ts.isClassElement(node) || ts.isTypeElement(node))
      statementEnds.add(node.end);
    if (!ts.isToken(node)) {
      for (const child of node.getChildren(file).toReversed()) pending.push(child);
      continue;
    }
    const start = ts.isJsxText(node) ? node.pos : node.getStart(file);
    const endsByLineBreak = statementEnds.has(node.end) && file.text[node.end - 1] !== ";";
    tokens.push({ start, end: node.end, endsByLineBreak });
  }
  return tokens;
}

/** Text that knows where it has got to. */
class Output {
  text = "";
  line = 0;
  column = 0;

  write(text: string): void {
    const lines = text.split(LINE_BREAK);
    this.text += text;
    this.line += lines.length - 1;
    this.column = (lines.length > 1 ? 0 : this.column) + lines.at(-1)!.length;
  }
}

export function onSameLines(ts: Compiler, { source, text, map }: RewrittenText, fileName: string): string {
  const options = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  const file = ts.createSourceFile(fileName, text, options, true);
  const sourceLines = new Lines(source);
  const out = new Output();
  const isWritten = (offset: number): boolean => map.segmentAt(offset).isCopy;

  function writeGap(previous: Token, next: Token): void {
    const gap = text.slice(previous.end, next.start);
    const hasOwnBreak = [...gap.matchAll(new RegExp(LINE_BREAK, "g"))].some(({ index }) =>
      isWritten(previous.end + index),
    );
    const mayBreak = hasOwnBreak || OPENERS.has(text.slice(previous.start, previous.end));
    const wanted = sourceLines.positionOf(map.toSource(next.start));
    const fewestBreaks = hasOwnBreak && previous.endsByLineBreak ? 1 : 0;
    const breaks = mayBreak ? Math.max(fewestBreaks, wanted.line - out.line) : 0;
    out.write("\n".repeat(breaks));
    if (gap === "" && breaks === 0) return;
    const isInPlace = wanted.line === out.line && isWritten(next.start);
    out.write(" ".repeat(Math.max(breaks === 0 ? 1 : 0, isInPlace ? wanted.column - out.column : 0)));
  }

  let previous: Token | undefined;
  for (const token of tokensOf(ts, file)) {
    // The first comments may hold a shebang and JSX pragmas.
    if (previous) writeGap(previous, token);
    else out.write(text.slice(0, token.start));
    out.write(text.slice(token.start, token.end));
    previous = token;
  }
  return out.text;
}
