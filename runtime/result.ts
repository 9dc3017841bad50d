import { isFailure } from "./protocol.js";
import type { Report } from "./report/types.js";
import type { DynError, Failure, FailuresIn, Settled, Success } from "./types.js";

/** Whether `R` has failures, and also a success so wide that it fits them: `object`, `{ message: string }`. */
type HasWideSuccess<R> = [FailuresIn<R>] extends [never] ? false : Failure extends Success<R> ? true : false;

/** Rest parameters that let an overload apply only where `Condition` is known to hold. */
type OnlyIf<Condition> = [Condition] extends [true] ? [] : [never];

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
/** Narrows a result whose success type would take any failure in. */
export function isErr<R>(value: R, ...onlyForWide: OnlyIf<HasWideSuccess<R>>): value is FailuresIn<R>;
/** Narrows a result to its errors. One base type keeps a generic success type out of that branch. */
export function isErr(value: unknown): value is Failure;
export function isErr(value: unknown): boolean {
  return isFailure(value);
}

/** Keeps the failures out of a success type that is wide enough for them. */
type NoFailure<T> = Failure extends T ? { readonly "~kind"?: never } : unknown;

/**
 * Whether a result is a success.
 *
 * @example
 * const users = results.filter(isOk);
 */
export function isOk<R>(result: R): result is Success<R> & NoFailure<Success<R>>;
export function isOk(result: unknown): boolean {
  return !isFailure(result);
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

/**
 * The success value, or `fallback` in place of a failure.
 *
 * @example
 * const port = unwrapOr(readPort(), 8080);
 */
export function unwrapOr<R, Fallback = Success<R>>(
  result: R & Settled<R>,
  fallback: Fallback,
): Success<R> | Fallback;
export function unwrapOr(result: unknown, fallback: unknown): unknown {
  return isFailure(result) ? fallback : result;
}
