// Rust's `write!`, with each argument that is not a literal shown as its source text.
import type { FormatSpec } from "../../../../runtime/format/styled.js";
import { Fault, unreadable } from "../syntax/fault.js";
import { literalOf, type Literal } from "../syntax/literals.js";
import { commaSeparated, type Span } from "../syntax/span.js";
import { nameOf, Syntax } from "../syntax/tree.js";
import { printLiteral, type RustSpec } from "./print-literal.js";

export interface Argument {
  readonly name?: string;
  readonly text: string;
  readonly literal?: Literal | undefined;
}

const NAME = String.raw`[\p{ID_Start}_]\p{ID_Continue}*`;
const COUNT = String.raw`(?:\d+|${NAME})\$|\d+`;
const SPEC = [
  String.raw`(?:(?<fill>[^])?(?<align>[<^>]))?`,
  String.raw`(?<sign>[+-])?(?<alternate>#)?(?<zero>0(?!\$))?`,
  String.raw`(?<width>${COUNT})?(?:\.(?<precision>${COUNT}|\*))?`,
  String.raw`(?<style>[xX]\?|[?xXboeEp])?`,
].join("");
const TOKEN = new RegExp(String.raw`\{\{|\}\}|\{(?<which>\d+|${NAME})?\s*(?::${SPEC})?\s*\}|[{}]`, "gu");

/** rustc's own limit. */
const MOST_COUNT = 0xffffn;

function literalIn(expression: Syntax): Literal | undefined {
  const [first, second] = expression.children;
  const isWrapper =
    expression.kind === "ParenthesizedExpression" || expression.kind === "ReferenceExpression";
  if (isWrapper) return second && literalIn(second);
  if (expression.kind !== "UnaryExpression" || first?.text !== "-") return literalOf(expression);
  const operand = second && literalIn(second);
  if (operand?.kind === "integer") return { ...operand, value: -operand.value };
  return operand?.kind === "float" ? { ...operand, value: -operand.value } : undefined;
}

/** The expressions between an attribute's brackets. */
export function readArguments(list: Syntax): Argument[] {
  const call = Syntax.of(list, "const A: u8 = f", ";");
  const expressions = call.descendants("ArgList")[0]?.inside;
  if (call.mistake || !expressions) throw unreadable(list);
  return commaSeparated(expressions).map((nodes) => {
    const written = nodes.at(-1)!;
    const named = written.kind === "AssignmentExpression" ? written.after("=") : undefined;
    const value = named ?? written;
    const text = value.text.replace(/\s*\n\s*/g, " ");
    return { ...(named && { name: nameOf(written.children[0]) }), text, literal: literalIn(value) };
  });
}

export interface Formatted {
  readonly text: string;
  /** What Rust would refuse. It stands in the text as it was written. */
  readonly mistake: { readonly token: string; readonly lacksArgument: boolean } | undefined;
}

/** `isInScope` says whether `{name}` can take a constant that is no argument. */
export function format(
  formatText: string,
  args: readonly Argument[],
  isInScope: (name: string) => boolean,
): Formatted {
  let next = 0;
  let mistake: Formatted["mistake"];
  const argumentFor = (which: string): Argument | undefined => {
    if (/^\d/.test(which)) return args[Number(which)];
    return args.find(({ name }) => name === which) ?? (isInScope(which) ? { text: which } : undefined);
  };
  const countOf = (written: string | undefined): number | undefined => {
    if (written === undefined) return undefined;
    if (/^\d+$/.test(written)) return BigInt(written) <= MOST_COUNT ? Number(written) : NaN;
    const literal = (written === "*" ? args[next++] : argumentFor(written.slice(0, -1)))?.literal;
    return literal?.kind === "integer" && literal.value >= 0n ? countOf(String(literal.value)) : NaN;
  };

  const text = formatText.replace(TOKEN, (token: string, ...rest: unknown[]) => {
    if (token === "{{" || token === "}}") return token[0]!;
    const {
      which,
      fill,
      align,
      sign,
      alternate,
      zero,
      width,
      precision,
      style = "",
    } = rest.at(-1) as Partial<Record<string, string>>;
    const spec: RustSpec = {
      fill,
      align: align as FormatSpec["align"],
      plus: sign === "+",
      alternate: alternate !== undefined,
      zero: zero !== undefined,
      width: countOf(width),
      precision: countOf(precision),
      radix: /[xXbo]/.exec(style)?.[0] as FormatSpec["radix"],
      exponent: /[eE]/.exec(style)?.[0] as RustSpec["exponent"],
      debug: style.endsWith("?"),
    };
    const isPlaceholder = token.length > 1;
    const argument = isPlaceholder ? argumentFor(which ?? String(next++)) : undefined;
    if (!argument) {
      if (!mistake?.lacksArgument) mistake = { token, lacksArgument: isPlaceholder };
      return token;
    }
    const isKnown = style !== "p" && !Number.isNaN(spec.width) && !Number.isNaN(spec.precision);
    return argument.literal && isKnown ? printLiteral(argument.literal, spec) : argument.text;
  });
  return { text, mistake };
}

export const missingArgument = (at: Span, token: string): Fault =>
  new Fault(at, `${token} in this format has no argument. Add one, or write {{ and }} for braces.`);
