// Copies a log, with the chain of each word under its line.
import { encode, linePartsOf } from "./lines.js";

/** A longer line is searched a window at a time. */
const WINDOW = 1 << 16;
/** What one window shares with the next, and so the longest match that is sure to be found. */
const OVERLAP = 1 << 12;
const MOST_WORDS_IN_A_LINE = 10_000;

const INDENT = "    ";

export interface LogOptions {
  /** With the `g` flag. */
  readonly pattern: RegExp;
  /** Throws for a bad word. */
  chainOf(word: string): string;
  complain(lineNumber: number, word: string, problem: string): void;
}

/** The group named `word`, else the first group that took part, else the whole match. */
const wordOf = (match: RegExpExecArray): string =>
  match.groups && "word" in match.groups
    ? (match.groups.word ?? "")
    : (match.slice(1).find(Boolean) ?? match[0]);

/** Finds the words of one line in bounded memory. */
class LineSearch {
  readonly words: string[] = [];
  private text = "";
  private searchFrom = 0;

  constructor(private readonly pattern: RegExp) {}

  add(text: string): void {
    this.text += text;
    if (this.text.length < WINDOW) return;
    const resumeAt = this.search(this.text.length - OVERLAP);
    // What stays before the place to resume at keeps `^`, `\b` and lookbehinds right.
    this.searchFrom = Math.min(resumeAt, OVERLAP);
    this.text = this.text.slice(resumeAt - this.searchFrom);
  }

  /** Gives the line's own end. */
  finish(): string {
    const ending = this.text.endsWith("\r\n") ? "\r\n" : this.text.endsWith("\n") ? "\n" : "";
    this.text = this.text.slice(0, this.text.length - ending.length);
    this.search(Infinity);
    return ending;
  }

  /** Takes the matches that start before `limit`, and gives the place to go on from. */
  private search(limit: number): number {
    let resumeAt = limit;
    this.pattern.lastIndex = this.searchFrom;
    for (const match of this.text.matchAll(this.pattern)) {
      if (match.index >= limit) break;
      resumeAt = Math.max(limit, match.index + match[0].length);
      const word = wordOf(match).trim();
      // A slice would keep its whole window alive.
      if (word !== "" && this.words.length <= MOST_WORDS_IN_A_LINE) this.words.push(structuredClone(word));
    }
    return resumeAt;
  }
}

function chainLines(words: readonly string[], lineNumber: number, options: LogOptions): string[] {
  const extra = words[MOST_WORDS_IN_A_LINE];
  if (extra !== undefined)
    options.complain(
      lineNumber,
      extra,
      `only ${MOST_WORDS_IN_A_LINE} words of a line are decoded. Break it up.`,
    );
  return words.slice(0, MOST_WORDS_IN_A_LINE).flatMap((word) => {
    try {
      return options.chainOf(word).split("\n");
    } catch (error) {
      options.complain(lineNumber, word, (error as Error).message);
      return [];
    }
  });
}

export async function* withChains(input: AsyncIterable<Buffer>, options: LogOptions): AsyncGenerator<Buffer> {
  let line = new LineSearch(options.pattern);
  let lineNumber = 1;
  let newline = "\n";
  for await (const parts of linePartsOf(input)) {
    const output: Buffer[] = [];
    for (const { bytes, text, encoding, endsLine } of parts) {
      output.push(bytes);
      line.add(text);
      if (!endsLine) continue;
      const ending = line.finish();
      newline = ending || newline;
      const added = chainLines(line.words, lineNumber++, options).map((chain) => INDENT + chain + newline);
      if (added.length > 0) output.push(encode((ending ? "" : newline) + added.join(""), encoding));
      line = new LineSearch(options.pattern);
    }
    yield Buffer.concat(output);
  }
}
