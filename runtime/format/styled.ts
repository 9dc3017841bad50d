import { debug, debugNumber } from "./debug.js";
import { display } from "./display.js";

/** What follows the colon in a placeholder. */
export interface FormatSpec {
  fill?: string;
  align?: "<" | "^" | ">";
  plus?: boolean;
  alternate?: boolean;
  zero?: boolean;
  width?: number;
  precision?: number;
  radix?: "x" | "X" | "b" | "o";
  debug?: boolean;
}

const BASES = { x: 16, X: 16, b: 2, o: 8 } as const;

function padded(text: string, { fill = " ", align, width = 0 }: FormatSpec, defaultAlign: "<" | ">"): string {
  const room = Math.max(0, width - [...text].length);
  const before = { "<": 0, "^": room >> 1, ">": room }[align ?? defaultAlign];
  return fill.repeat(before) + text + fill.repeat(room - before);
}

/** Rounds the exact value, a tie to even, as Rust does. `toFixed` rounds a tie up and stops at 1e21. */
function fixed(size: number, precision: number): string {
  let whole = size;
  let denominator = 1n;
  for (; !Number.isInteger(whole); whole *= 2) denominator *= 2n;
  const numerator = BigInt(whole) * 10n ** BigInt(precision);
  let rounded = numerator / denominator;
  const twiceRest = (numerator % denominator) * 2n;
  if (twiceRest > denominator || (twiceRest === denominator && rounded % 2n === 1n)) rounded++;
  const digits = rounded.toString().padStart(precision + 1, "0");
  return precision === 0 ? digits : `${digits.slice(0, -precision)}.${digits.slice(-precision)}`;
}

/** A negative number shows in two's complement, in the first of 32, 64, 128... bits that holds it. */
function inRadix(value: number | bigint, radix: keyof typeof BASES): string {
  const integer = BigInt(value);
  let bits = typeof value === "bigint" ? 64 : 32;
  while (BigInt.asIntN(bits, integer) !== integer) bits *= 2;
  const digits = BigInt.asUintN(bits, integer).toString(BASES[radix]);
  return radix === "X" ? digits.toUpperCase() : digits;
}

function magnitude(size: number | bigint, spec: FormatSpec): string {
  if (typeof size === "bigint" || !Number.isFinite(size)) return display(size);
  if (spec.precision !== undefined) return fixed(size, spec.precision);
  return spec.debug ? debugNumber(size) : display(size);
}

function numeric(value: number | bigint, spec: FormatSpec): string {
  const radix = typeof value === "bigint" || Number.isInteger(value) ? spec.radix : undefined;
  const isNegative = !radix && (value < 0 || Object.is(value, -0));
  const sign = isNegative ? "-" : spec.plus && !Number.isNaN(value) ? "+" : "";
  const prefix = sign + (radix && spec.alternate ? `0${radix.toLowerCase()}` : "");
  const digits = radix ? inRadix(value, radix) : magnitude(isNegative ? -value : value, spec);
  return spec.zero
    ? prefix + digits.padStart((spec.width ?? 0) - prefix.length, "0")
    : padded(prefix + digits, spec, ">");
}

/** The printer for a placeholder that has a spec. */
export function styled(spec: FormatSpec): (value: unknown) => string {
  const scalar = (value: unknown): string =>
    typeof value === "number" || typeof value === "bigint"
      ? numeric(value, spec)
      : padded([...String(value)].slice(0, spec.precision).join(""), spec, "<");
  return spec.debug ? (value): string => debug(value, spec.alternate ?? false, scalar) : scalar;
}
