import { ERROR_CHAIN_LEN, firstLink, isCode, lengthOf, push } from "./word.js";

function checkedCode(code: number): number {
  if (!isCode(code)) throw new RangeError(`errchain: a code is an integer from 0 to 15, not ${String(code)}`);
  return code;
}

/**
 * Operations on a bare word, for words kept in typed arrays. They take it signed or unsigned, give it
 * back unsigned, and know no categories.
 *
 * @example
 * words[0] = ErrorData.pushFront(words[0], GyroError.InitFailed, 0);
 */
export const ErrorData = {
  /** The current code. */
  code(word: number): number {
    return word & 15;
  },
  /** The word with its current code replaced. */
  setCode(word: number, code: number): number {
    return ((word & ~15) | checkedCode(code)) >>> 0;
  },
  /** The number of causes. */
  chainLen(word: number): number {
    return lengthOf(word);
  },
  /** Whether one more `pushFront` drops the oldest cause. */
  chainFull(word: number): boolean {
    return lengthOf(word) === ERROR_CHAIN_LEN;
  },
  /** The link index of the most recent cause. */
  firstLinkIndex(word: number): number | undefined {
    const link = firstLink(word);
    return link < 0 ? undefined : link;
  },
  /** The word chained under `code`. `linkIndex` is where the new code's category links the old one's. */
  pushFront(word: number, code: number, linkIndex: number): number {
    if (!isCode(linkIndex) || linkIndex > 5) {
      throw new RangeError(`errchain: a link index is an integer from 0 to 5, not ${String(linkIndex)}`);
    }
    return push(word, checkedCode(code), linkIndex);
  },
} as const;
