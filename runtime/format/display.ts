/** Rust's `{}`: a number has no exponent, and the infinities and negative zero have Rust's spelling. */
export function display(value: unknown): string {
  if (typeof value !== "number") return String(value);
  if (value < 0 || Object.is(value, -0)) return `-${display(-value)}`;
  if (value === Infinity) return "inf";
  const [mantissa = "", exponent] = String(value).split("e");
  if (exponent === undefined) return mantissa;
  const digits = mantissa.replace(".", "");
  const power = Number(exponent);
  return power < 0 ? `0.${"0".repeat(-power - 1)}${digits}` : digits.padEnd(power + 1, "0");
}
