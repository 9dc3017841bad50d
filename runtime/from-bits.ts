import { requireCategory, type SharedCategory, type SharedError } from "./protocol.js";
import type { ChainError, CodeOf, DynError, EnumObject } from "./types.js";
import { firstLink, pop } from "./word.js";

const hex = (word: number): string => `0x${word.toString(16).padStart(8, "0")}`;

/** The error that `word` stands for, or what is wrong with the word. */
function unpack(category: SharedCategory, word: number): SharedError | string {
  const code = word & 15;
  if (!hasCode(category, code)) return `${category.NAME} has no code ${code}`;
  const link = firstLink(word);
  if (link < 0)
    return word === code
      ? category.root(code)
      : `bits are set past the end of the chain, after ${category.NAME}(${code})`;
  const linked = category.links[link];
  if (!linked) return `${category.NAME} has no link at index ${link}`;
  const cause = unpack(linked, pop(word));
  return typeof cause === "string" ? cause : cause.under(category.enumObject, code);
}

function hasCode({ variants }: SharedCategory, code: number): boolean {
  for (let index = 0; index < variants.length; index++) if (variants[index]!.code === code) return true;
  return false;
}

/**
 * The error that a word stands for, where `category` is the enum of its current code. The word may be
 * signed or unsigned. A word that no chain of these categories gives is a `RangeError`.
 *
 * @example
 * fromBits(GyroError, 0x00100000).cause; // SpiError(0): BusError
 */
export function fromBits<E extends EnumObject>(category: E, word: number): ChainError<CodeOf<E>>;
export function fromBits(enumObject: EnumObject, word: number): DynError {
  const category = requireCategory(enumObject);
  if (!Number.isInteger(word) || word < -0x8000_0000 || word > 0xffff_ffff) {
    const given = typeof word === "number" ? word : `a value of type ${typeof word}`;
    throw new RangeError(`errchain: a word is a 32-bit integer, signed or unsigned, not ${given}`);
  }
  const error = unpack(category, word >>> 0);
  if (typeof error === "string")
    throw new RangeError(`errchain: ${hex(word >>> 0)} is not a ${category.NAME} word: ${error}`);
  return error;
}

/**
 * The text of a word. A bare code is a word too, and gives one line.
 *
 * @example
 * formatChained(SpiError, SpiError.BusError); // "SpiError(0): BusError"
 */
export function formatChained(category: EnumObject, word: number): string {
  return fromBits(category, word).toString();
}
