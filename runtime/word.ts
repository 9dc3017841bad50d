// The bit layout of docs/word.md. Every word that leaves this file is unsigned.

/** The most causes that one word holds. */
export const ERROR_CHAIN_LEN = 4;

/** The most links that one category has, as in the Rust crate. */
export const MAX_LINKS = 6;

export const isCode = (value: unknown): value is number =>
  typeof value === "number" && (value & 15) === value;

/** The link index of the most recent cause, or -1 when there is none. */
export const firstLink = (word: number): number => ((word >>> 20) & 7) - 1;

/** The word with a new current code. The oldest cause of a full word falls off. */
export const push = (word: number, code: number, link: number): number =>
  (((word >>> 20) << 23) | ((link + 1) << 20) | ((word & 0xffff) << 4) | code) >>> 0;

/** The word of the most recent cause. */
export const pop = (word: number): number => ((word >>> 23) << 20) | ((word >>> 4) & 0xffff);

export const lengthOf = (word: number): number => (firstLink(word) < 0 ? 0 : 1 + lengthOf(pop(word)));
