// Splits code into items and statements by its tokens, so that only the few that matter need parsing.
import { Span, spanOf } from "./span.js";
import { groupFrom, tokenAt, tokensIn, type Token } from "./tokens.js";
import { nameOf } from "./tree.js";

const ENDED_BY_BRACES = ["mod", "enum", "struct", "union", "trait", "fn", "impl", "macro"] as const;
const ENDED_BY_SEMICOLON = ["const", "static", "type", "use", "crate", "let"] as const;

/** The keyword, for the most part: `crate` is `extern crate`, and `macro` the definition of a macro. */
export type Kind =
  | (typeof ENDED_BY_BRACES)[number]
  | (typeof ENDED_BY_SEMICOLON)[number]
  | "call"
  | "inner attribute"
  | "other";

export interface Statement {
  readonly kind: Kind;
  readonly name: string;
  /** The attributes and comments before it. */
  readonly prelude: Span;
  readonly span: Span;
  readonly tokens: readonly Token[];
}

interface Head {
  readonly kind: Kind;
  readonly name?: Token | undefined;
}

const QUALIFIERS = new Set(["pub", "default", "async", "unsafe", "safe", "auto", "extern"]);
const KEYWORDS = new Map([...ENDED_BY_BRACES, ...ENDED_BY_SEMICOLON].map((kind) => [kind as string, kind]));
const UNNAMED = new Set<Kind>(["impl", "use", "let"]);
const CONTINUATIONS = new Set(["else", ".", "?"]);

const wordOf = (token: Token | undefined): string => (token?.kind === "word" ? token.text : "");

function afterQualifiers(tokens: readonly Token[], first: number): number {
  let at = first;
  for (;;) {
    const [word, next] = [wordOf(tokens[at]), tokens[at + 1]];
    const isConstFunction = word === "const" && /^(?:fn|async|unsafe|extern|trait|impl)$/.test(wordOf(next));
    if (!QUALIFIERS.has(word) && !isConstFunction) return at;
    const hasArgument =
      (word === "pub" && next?.kind === "(") || (word === "extern" && next?.kind === "literal");
    at += hasArgument ? 2 : 1;
  }
}

function headAt(tokens: readonly Token[], first: number): Head {
  if (tokens[first]!.kind === "#") return { kind: "inner attribute" };
  let at = first;
  while (tokens[at]?.kind === "::" || tokens[at + 1]?.kind === "::") at++;
  const [word, bang, operand] = tokens.slice(at, at + 3);
  if (wordOf(word) === "macro_rules" && bang?.kind === "!") return { kind: "macro", name: operand };
  if (wordOf(word) && bang?.kind === "!" && operand?.isGroup) return { kind: "call", name: word };

  at = afterQualifiers(tokens, first);
  const kind = KEYWORDS.get(wordOf(tokens[at]));
  if (kind && UNNAMED.has(kind)) return { kind };
  const name = tokens[at + (wordOf(tokens[at + 1]) === "mut" ? 2 : 1)];
  return kind && wordOf(name) ? { kind, name } : { kind: "other" };
}

/** The index of a statement's last token. */
function lastOf(tokens: readonly Token[], first: number, kind: Kind): number {
  const endsAtBraces = ENDED_BY_BRACES.some((other) => other === kind);
  let angles = 0;
  for (let at = first; at < tokens.length; at++) {
    const token = tokens[at]!;
    if (token.kind === ";") return at;
    // Braces between angle brackets are a constant argument.
    angles += token.kind === "<" ? 1 : token.kind === ">" ? -1 : 0;
    if (endsAtBraces && token.kind === "{" && angles <= 0) return at;
    if ((kind === "call" || kind === "inner attribute") && token.isGroup) return at;
    if (kind !== "other") continue;
    const goesOn = token.kind !== "{" || CONTINUATIONS.has(tokens[at + 1]?.text ?? "");
    if (token.kind === "," || !goesOn) return at;
  }
  return tokens.length - 1;
}

export function statementsIn(code: Span): Statement[] {
  const tokens = tokensIn(code);
  const statements: Statement[] = [];
  for (let first = 0; ;) {
    while (tokens[first]?.kind === "#" && tokens[first + 1]?.kind === "[") first += 2;
    if (first >= tokens.length) return statements;
    const { kind, name } = headAt(tokens, first);
    const own = tokens.slice(first, lastOf(tokens, first, kind) + 1);
    const span = spanOf(own);
    const prelude = new Span(code.source, statements.at(-1)?.span.end ?? code.start, span.start);
    statements.push({ kind, name: nameOf(name), prelude, span, tokens: own });
    first += own.length;
  }
}

/** The calls of macros at any depth, without regard to what they stand in. */
export function callsIn(code: Span): Statement[] {
  const calls: Statement[] = [];
  let [name, bang]: (Token | undefined)[] = [];
  for (let token = tokenAt(code, code.start); token; token = tokenAt(code, token.end)) {
    if (token.kind === "comment") continue;
    if (name?.kind === "word" && bang?.kind === "!" && token.isGroup) {
      token = groupFrom(code, token);
      const tokens = [name, bang, token];
      const prelude = new Span(code.source, name.start, name.start);
      calls.push({ kind: "call", name: nameOf(name), prelude, span: spanOf(tokens), tokens });
    }
    [name, bang] = [bang, token];
  }
  return calls;
}
