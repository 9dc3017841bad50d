// Finds where annotations end. The parser cannot, as it rejects a decorator on an enum member.
import type ts from "typescript";
import type { Compiler } from "./compiler.js";
import type { Span } from "../text/span.js";

/** `@name` or `@name(...)`, in either spelling. */
export interface Annotation extends Span {
  readonly name: string;
  /** The parentheses and what is in them. */
  readonly args?: Span;
  readonly isUnclosed?: boolean;
  readonly isTag?: boolean;
}

const NAME = /@([\p{ID_Start}$_][\p{ID_Continue}$]*(?:\.[\p{ID_Start}$_][\p{ID_Continue}$]*)?)?(\s*\()?/uy;
const ENUM_START = /(?:export\s+)?(?:(?:declare|const)\s+)*enum\s+[\p{ID_Start}$_]/uy;

const matchAt = (pattern: RegExp, text: string, offset: number): RegExpExecArray | null => {
  pattern.lastIndex = offset;
  return pattern.exec(text);
};

export const startsEnum = (text: string, offset: number): boolean =>
  matchAt(ENUM_START, text, offset) !== null;

/**
 * Reads on from inside a bracket that `closer` ends. It stops after that closer, or before what cannot
 * be inside: another closer, an `@`, an enum, a broken string, the end.
 */
function scanToCloser(
  ts: Compiler,
  text: string,
  start: number,
  closer: ts.SyntaxKind,
): { end: number; isClosed: boolean } {
  const Kind = ts.SyntaxKind;
  const scanner = ts.createScanner(
    ts.ScriptTarget.Latest,
    true,
    ts.LanguageVariant.Standard,
    text,
    undefined,
    start,
  );
  const closers = [closer];
  let followsValue = false;
  for (;;) {
    let token = scanner.scan();
    const stop = { end: scanner.getTokenStart(), isClosed: false };
    if (token === Kind.CloseBraceToken && closers.at(-1) === Kind.TemplateTail)
      token = scanner.reScanTemplateToken(false);
    if (!followsValue && (token === Kind.SlashToken || token === Kind.SlashEqualsToken))
      token = scanner.reScanSlashToken();
    if (
      token === Kind.EndOfFileToken ||
      token === Kind.AtToken ||
      scanner.isUnterminated() ||
      startsEnum(text, stop.end)
    )
      return stop;

    if (token === Kind.OpenParenToken) closers.push(Kind.CloseParenToken);
    else if (token === Kind.OpenBracketToken) closers.push(Kind.CloseBracketToken);
    else if (token === Kind.OpenBraceToken) closers.push(Kind.CloseBraceToken);
    else if (token === Kind.TemplateHead) closers.push(Kind.TemplateTail);
    const isCloser =
      token === Kind.CloseParenToken ||
      token === Kind.CloseBracketToken ||
      token === Kind.CloseBraceToken ||
      token === Kind.TemplateTail;
    if (isCloser && closers.pop() !== token) return stop;
    if (closers.length === 0) return { end: scanner.getTokenEnd(), isClosed: true };

    const isWordOrLiteral =
      token >= Kind.Identifier || (token >= Kind.FirstLiteralToken && token <= Kind.LastLiteralToken);
    const keepsValue: boolean =
      followsValue &&
      (token === Kind.ExclamationToken || token === Kind.PlusPlusToken || token === Kind.MinusMinusToken);
    followsValue = isCloser || isWordOrLiteral || keepsValue;
  }
}

/** The annotation whose `@` is at `start`. An unclosed one is taken to end with its line. */
export function scanAnnotation(ts: Compiler, text: string, start: number): Annotation {
  const [head, name = "", opening] = matchAt(NAME, text, start)!;
  const headEnd = start + head.length;
  if (opening === undefined) return { name, start, end: headEnd };
  const { end, isClosed } = scanToCloser(ts, text, headEnd, ts.SyntaxKind.CloseParenToken);
  if (isClosed) return { name, start, end, args: { start: headEnd - 1, end } };
  const lineEnd = headEnd + matchAt(/[^\r\n]*/y, text, headEnd)![0].length;
  const isAtString = /["'`]/.test(text.charAt(end));
  return { name, start, end: isAtString ? lineEnd : Math.min(end, lineEnd), isUnclosed: true };
}

/** The decorators in the body of an enum, which starts at `start`. */
export function scanEnumBody(ts: Compiler, text: string, start: number): Annotation[] {
  const found: Annotation[] = [];
  for (let at = start; ;) {
    const { end, isClosed } = scanToCloser(ts, text, at, ts.SyntaxKind.CloseBraceToken);
    if (isClosed || text[end] !== "@") return found;
    const annotation = scanAnnotation(ts, text, end);
    found.push(annotation);
    at = annotation.end;
  }
}
