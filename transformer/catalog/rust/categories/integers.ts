import { bitsOf } from "../syntax/literals.js";

/** Such as `u8`. */
export type IntegerType = string;

export const wrapped = (value: bigint, type: IntegerType): bigint =>
  type.startsWith("u") ? BigInt.asUintN(bitsOf(type)!, value) : BigInt.asIntN(bitsOf(type)!, value);

/** `MIN`, `MAX` or `BITS`, for a type whose width is the same on every target. */
export function limitOf(type: string, name: string): bigint | undefined {
  const bits = type.endsWith("size") ? undefined : bitsOf(type);
  if (bits === undefined) return undefined;
  const min = type.startsWith("u") ? 0n : -(1n << BigInt(bits - 1));
  if (name === "BITS") return BigInt(bits);
  if (name === "MAX") return wrapped(~min, type);
  return name === "MIN" ? min : undefined;
}

function exactly(left: bigint, operator: string, right: bigint, type: IntegerType): bigint | undefined {
  const isShiftInRange = right >= 0n && right < bitsOf(type)!;
  switch (operator) {
    case "+":
      return left + right;
    case "-":
      return left - right;
    case "*":
      return left * right;
    case "/":
      return right === 0n ? undefined : left / right;
    case "%":
      return right === 0n ? undefined : left % right;
    case "&":
      return left & right;
    case "|":
      return left | right;
    case "^":
      return left ^ right;
    case "<<":
      return isShiftInRange ? wrapped(left << right, type) : undefined;
    case ">>":
      return isShiftInRange ? left >> right : undefined;
    default:
      return undefined;
  }
}

/** Gives `undefined` for an overflow, which rustc refuses too. */
export function applyOperator(
  left: bigint,
  operator: string,
  right: bigint,
  type: IntegerType,
): bigint | undefined {
  const value = exactly(left, operator, right, type);
  return value !== undefined && value === wrapped(value, type) ? value : undefined;
}
