import { SET_UP, isFailure } from "./protocol.js";
import type { Settled, Success } from "./types.js";

/**
 * The success value. An error returns from the enclosing function, as Rust's `?` does.
 * The transformer replaces the call with a test and a `return`.
 *
 * @example
 * const sample = orReturn(readGyro());
 */
export function orReturn<R>(result: R & Settled<R>): Success<R>;
export function orReturn(result: unknown): never {
  throw new TypeError(
    `errchain: orReturn needs the transformer: ${SET_UP}`,
    isFailure(result) ? { cause: result } : {},
  );
}
