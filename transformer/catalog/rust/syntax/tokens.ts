// Rust's tokens. They are enough to find the items of a file, whatever syntax those use.
import { unreadable } from "./fault.js";
import { Span } from "./span.js";

/** Its kind is `word`, `literal`, `comment`, a punctuation mark, or the opening bracket of a whole group. */
export class Token extends Span {
  constructor(
    { source }: Span,
    start: number,
    end: number,
    readonly kind: string,
  ) {
    super(source, start, end);
  }

  get isGroup(): boolean {
    return CLOSERS.has(this.kind);
  }

  /** What is between the brackets of a group. */
  get inside(): Span {
    return new Span(this.source, this.start + 1, this.end - 1);
  }
}

const CLOSERS = new Map(Object.entries({ "(": ")", "[": "]", "{": "}" }));

const SPACE = String.raw`[\s\x85\u200e\u200f]*`;
const COMMENT = String.raw`\/\/[^\n]*|\/\*`;
const RAW_STRING_START = String.raw`[bc]?r(#*)"`;
const STRING = String.raw`"[^"\\]*(?:\\[^][^"\\]*)*"`;
const CHAR = String.raw`'(?:[^'\\]|\\(?:u\{\w*\}|x\w\w|[^]))'`;
const WORD = String.raw`'?(?:r#)?\p{ID_Continue}+`;
const MARK = String.raw`::|[-=]>|[^]`;
const TOKEN = new RegExp(
  `${SPACE}(?:(${COMMENT})|(${RAW_STRING_START}|${STRING}|${CHAR})|(${WORD})|(${MARK})|$)`,
  "uy",
);

function endOfBlockComment(text: string, afterOpener: number): number | undefined {
  const delimiter = /\/\*|\*\//g;
  delimiter.lastIndex = afterOpener;
  for (let depth = 1; depth > 0;) {
    const found = delimiter.exec(text);
    if (!found) return undefined;
    depth += found[0] === "/*" ? 1 : -1;
  }
  return delimiter.lastIndex;
}

function endOfRawString(text: string, afterOpener: number, hashes: string): number | undefined {
  const closer = text.indexOf(`"${hashes}`, afterOpener);
  return closer < 0 ? undefined : closer + hashes.length + 1;
}

/** The next token from an offset on. A bracket is taken alone. */
export function tokenAt(span: Span, offset: number): Token | undefined {
  const { text } = span.source;
  TOKEN.lastIndex = offset;
  const [, comment, literal, hashes, word, mark] = TOKEN.exec(text)!;
  const matched = comment ?? literal ?? word ?? mark;
  let end: number | undefined = TOKEN.lastIndex;
  if (matched === undefined || end > span.end) return undefined;
  const start = end - matched.length;
  if (comment === "/*") end = endOfBlockComment(text, end);
  else if (hashes !== undefined) end = endOfRawString(text, end, hashes);
  if (end === undefined || mark === '"') throw unreadable(new Span(span.source, start, start));
  return new Token(span, start, end, mark ?? (comment ? "comment" : literal ? "literal" : "word"));
}

const isCloser = ({ kind }: Token): boolean => kind === ")" || kind === "]" || kind === "}";

/** From an opening bracket to the one that closes it. */
export function groupFrom(span: Span, opener: Token): Token {
  const open = [opener];
  let token: Token | undefined = opener;
  while (open.length > 0) {
    token = tokenAt(span, token.end);
    if (!token) throw unreadable(open.at(-1)!);
    if (token.isGroup) open.push(token);
    else if (isCloser(token) && token.kind !== CLOSERS.get(open.pop()!.kind)) throw unreadable(token);
  }
  return new Token(span, opener.start, token.end, opener.kind);
}

export function tokensAndCommentsIn(span: Span): Token[] {
  const tokens: Token[] = [];
  for (let token = tokenAt(span, span.start); token; token = tokenAt(span, tokens.at(-1)!.end)) {
    if (isCloser(token)) throw unreadable(token);
    tokens.push(token.isGroup ? groupFrom(span, token) : token);
  }
  return tokens;
}

export const tokensIn = (span: Span): Token[] =>
  tokensAndCommentsIn(span).filter(({ kind }) => kind !== "comment");

/** The tokens at every depth, with each bracket alone. */
export function flatTokensIn(span: Span): Token[] {
  const tokens: Token[] = [];
  for (let token = tokenAt(span, span.start); token; token = tokenAt(span, token.end))
    if (token.kind !== "comment") tokens.push(token);
  return tokens;
}
