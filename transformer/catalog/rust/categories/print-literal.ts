// A literal format argument as Rust prints it. The runtime prints what JavaScript has a type for.
import { styled, type FormatSpec } from "../../../../runtime/format/styled.js";
import { bitsOf, type Literal } from "../syntax/literals.js";

export interface RustSpec extends FormatSpec {
  exponent?: "e" | "E";
}

const SINGLE_DIGITS = 9;
const MOST_DIGITS = 100;

/** The double with the fewest digits that stands for this `f32`. */
function shortestSingle(value: number): number {
  const rounded = Array.from({ length: SINGLE_DIGITS }, (_, index) => Number(value.toPrecision(index + 1)));
  return rounded.find((near) => Math.fround(near) === value) ?? value;
}

/** Keeps that many digits, rounding a tie to even. The result is one longer after a carry. */
function roundDigits(digits: string, count: number): string {
  const kept = BigInt(digits.slice(0, count).padEnd(count, "0"));
  const dropped = digits.slice(count).replace(/0+$/, "");
  const goesUp = dropped === "5" ? kept % 2n === 1n : dropped > "5";
  return String(goesUp ? kept + 1n : kept).padStart(count, "0");
}

function scientific(size: number | bigint, { precision, exponent = "e" }: RustSpec): string {
  const exact = (value: number): string =>
    value.toExponential(precision === undefined ? undefined : MOST_DIGITS);
  const [mantissa = "", power = mantissa.length - 1] = (
    typeof size === "bigint" ? String(size) : exact(size)
  ).split("e");
  const significant = mantissa.replace(".", "").replace(/(?<=.)0+$/, "");
  const count = precision === undefined ? significant.length : precision + 1;
  const digits = roundDigits(significant, count);
  const fraction = count > 1 ? `.${digits.slice(1, count)}` : "";
  return `${digits[0]}${fraction}${exponent}${Number(power) + digits.length - count}`;
}

/** Signs and pads a number's digits. */
function asNumber(
  value: number | bigint,
  digitsOf: (size: number | bigint) => string,
  spec: RustSpec,
): string {
  const isNegative = value < 0 || Object.is(value, -0);
  const sign = isNegative ? "-" : spec.plus ? "+" : "";
  const digits = digitsOf(isNegative ? -value : value);
  if (spec.zero) return sign + digits.padStart((spec.width ?? 0) - sign.length, "0");
  return styled({ fill: spec.fill, align: spec.align ?? ">", width: spec.width })(sign + digits);
}

function printFloat(exact: number, isSingle: boolean, spec: RustSpec): string {
  const value = isSingle && spec.precision === undefined ? shortestSingle(exact) : exact;
  if (!Number.isFinite(value)) return styled(spec)(value);
  if (spec.exponent) return asNumber(value, (size) => scientific(size, spec), spec);
  const plain = styled({ debug: spec.debug, precision: spec.precision });
  const hasPoint = spec.debug && spec.precision === undefined;
  return asNumber(value, (size) => (hasPoint ? plain(size).replace(/^\d+$/, "$&.0") : plain(size)), spec);
}

function printInteger(value: bigint, type: string, spec: RustSpec): string {
  if (spec.exponent) return asNumber(value, (size) => scientific(size, spec), spec);
  return styled(spec)(spec.radix ? BigInt.asUintN(bitsOf(type)!, value) : value);
}

function debugChar(char: string): string {
  const asInString = styled({ debug: true })(char).slice(1, -1);
  return `'${char === '"' ? char : char === "'" ? "\\'" : asInString}'`;
}

export function printLiteral(literal: Literal, spec: RustSpec): string {
  switch (literal.kind) {
    case "integer":
      return printInteger(literal.value, literal.type ?? "i32", spec);
    case "float":
      return printFloat(literal.value, literal.isSingle, spec);
    case "char":
      return spec.debug ? debugChar(literal.value) : styled(spec)(literal.value);
    case "bytes":
      return styled(spec)(literal.value.map(BigInt));
    default:
      return styled(spec)(literal.value);
  }
}
