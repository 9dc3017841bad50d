// The format language: from a format string to literal text, numbered arguments and fields.
import { distance } from "fastest-levenshtein";
import type { FormatSpec } from "../../../runtime/format/styled.js";
import { styled } from "../../../runtime/format/styled.js";
import { MAX_PRECISION, MAX_WIDTH, problems } from "../diagnostics/messages.js";
import type { Problem } from "../diagnostics/problem.js";
import type { Span } from "../text/span.js";
import type { Piece } from "./model.js";

/** The placeholders that are filled at compile time. */
export type Fills = Readonly<Record<"category" | "variant" | "summary" | "details", string>>;

/** A mistake, and where it lies in the format string. */
export interface FormatError extends Span {
  readonly problem: Problem;
}

// A fill character may be a brace, so a placeholder is not simply the text up to the next one.
const TOKEN =
  /\{\{|\}\}|<(category|variant|summary|details)>|\{([^{}:]*)(?::((?:[^][<^>])?[^{}]*))?\}|[{}]/gu;
const SPEC = /^(?:([^])?([<^>]))?([+-])?(#)?(0)?(\d+)?(?:\.(\d+))?([xXbo])?(\?)?\s*$/u;

const FIELD_NAME = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

/** One letter wrong, or two swapped. `detail` and `variant2` are likelier fields than slips. */
function isSlipFor(name: string, builtIn: string): boolean {
  if (name.startsWith(builtIn) || builtIn.startsWith(name)) return false;
  const letters = (word: string): string => [...word].sort().join("");
  return distance(name, builtIn) <= (letters(name) === letters(builtIn) ? 2 : 1);
}

function parseSpec(text: string): FormatSpec | Problem {
  const match = SPEC.exec(text);
  if (!match) return problems.unsupportedSpec(text);
  const [, fill, align, sign, alternate, zero, width, precision, radix, debug] = match;
  if (Number(width) > MAX_WIDTH) return problems.specTooLarge("width", MAX_WIDTH);
  if (Number(precision) > MAX_PRECISION) return problems.specTooLarge("precision", MAX_PRECISION);
  return {
    ...(fill && { fill }),
    ...(align && { align: align as FormatSpec["align"] }),
    ...(sign === "+" && { plus: true }),
    ...(alternate && { alternate: true }),
    ...(zero && { zero: true }),
    ...(width && { width: Number(width) }),
    ...(precision && { precision: Number(precision) }),
    ...(radix && { radix: radix as FormatSpec["radix"] }),
    ...(debug && { debug: true }),
  };
}

/** The pieces of a format, or its first mistake. What fills a placeholder is never read as a format. */
export function parseFormat(format: string, fills: Fills, argumentCount: number): Piece[] | FormatError {
  const pieces: Piece[] = [];
  let at = 0;
  let nextArgument = 0;
  let firstMissing: Span | undefined;
  for (const match of format.matchAll(TOKEN)) {
    const [token, angled, written, specText = ""] = match;
    const span = { start: match.index, end: match.index + token.length };
    pieces.push(format.slice(at, span.start));
    at = span.end;
    const name = (angled ?? written)?.trim();
    if (name === undefined) {
      if (token.length === 1) return { ...span, problem: problems.strayBrace(token) };
      pieces.push(token[0]!);
      continue;
    }
    const spec = parseSpec(specText);
    if ("code" in spec) return { ...span, problem: spec };
    if (Object.hasOwn(fills, name)) {
      if (spec.radix) return { ...span, problem: problems.notAnInteger() };
      pieces.push(styled(spec)(fills[name as keyof Fills]));
    } else if (name === "") {
      if (nextArgument >= argumentCount) firstMissing ??= span;
      pieces.push({ argument: nextArgument++, spec });
    } else if (/^\d+$/.test(name)) {
      if (Number(name) >= argumentCount)
        return { ...span, problem: problems.noSuchArgument(name, argumentCount) };
      pieces.push({ argument: Number(name), spec });
    } else {
      const meant = Object.keys(fills).find((builtIn) => isSlipFor(name, builtIn));
      if (meant) return { ...span, problem: problems.misspeltPlaceholder(name, meant) };
      if (!FIELD_NAME.test(name)) return { ...span, problem: problems.unknownPlaceholder(name) };
      pieces.push({ field: name, spec, written: token });
    }
  }
  if (firstMissing)
    return { ...firstMissing, problem: problems.tooFewArguments(nextArgument, argumentCount) };
  return [...pieces, format.slice(at)];
}
