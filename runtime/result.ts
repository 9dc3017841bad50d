import { isFailure } from "./protocol.js";
import type { Report } from "./report/types.js";
import type { DynError, Failure, Settled, Success } from "./types.js";

/**
 * Whether a value is a packed error or a report.
 *
 * @example
 * if (isErr(result)) console.log(result.code);
 */
export function isErr<R>(
  value: R,
  ...onlyForUnknown: unknown extends R ? [] : [never]
): value is R & (DynError | Report);
/** Narrows a result to its errors. One base type keeps a generic success type out of that branch. */
export function isErr(value: unknown): value is Failure;
export function isErr(value: unknown): boolean {
  return isFailure(value);
}

/**
 * The success value. An error is thrown as its `toError()`.
 *
 * @example
 * const sample = unwrap(readGyro());
 */
export function unwrap<R>(result: R & Settled<R>): Success<R>;
export function unwrap(result: unknown): unknown {
  if (isFailure(result)) throw result.toError();
  return result;
}
