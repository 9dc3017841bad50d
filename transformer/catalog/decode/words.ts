// Words as people and logs write them.

const NUMBER = /^([-+]?)(0x)?_?([\da-f]+(?:_[\da-f]+)*)$/i;
/** Between words, or between the thousands of one: a comma, or a space that does not break. */
const JOINER = /[,\s]+/;
const IN_THOUSANDS = /(?<![\w])\d{1,3}[,\s]\d{3}(?!\w)/;

const LEAST = -0x8000_0000;
const MOST = 0xffff_ffff;

/** Unsigned. `isHex` says that digits with no prefix are hex. */
export function parseWord(text: string, isHex: boolean): number {
  if (IN_THOUSANDS.test(text)) {
    const [joined, parted] = [text.split(JOINER).join(""), text.split(JOINER).join(" ")];
    throw new RangeError(`one word or several? Write ${joined} for one, or ${parted} for several.`);
  }
  const [, sign, prefix, grouped] = NUMBER.exec(text) ?? [];
  const digits = grouped?.replaceAll("_", "");
  const isDecimal = !isHex && !prefix;
  if (digits === undefined || (isDecimal && !/^\d+$/.test(digits)))
    throw new RangeError(
      isHex
        ? "not a word. Write it in hex digits."
        : "not a word. Write it in decimal, or in hex after 0x or with --hex.",
    );

  const size = parseInt(digits, isDecimal ? 10 : 16);
  if (isDecimal && digits.startsWith("0") && size !== parseInt(digits, 16))
    throw new RangeError(
      `hex or decimal? Write ${sign}0x${digits} or pass --hex for hex, or write ${sign}${size} for decimal.`,
    );
  const word = sign === "-" ? -size : size;
  if (word < LEAST || word > MOST)
    throw new RangeError(`a word is a 32-bit integer, signed or unsigned, not ${word}`);
  return word >>> 0;
}

/** The words in a line. What may be one number in thousands stays whole, for `parseWord` to refuse. */
export const wordsIn = (line: string): string[] =>
  line
    .split(/[ \t\r\n\f\v]+/)
    .flatMap((run) => (IN_THOUSANDS.test(run) ? [run] : run.split(JOINER)))
    .filter(Boolean);
