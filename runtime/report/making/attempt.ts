import { isPacked } from "../../protocol.js";
import type { DynError } from "../../types.js";
import type { Report } from "../types.js";
import { isObject } from "../walking/read.js";
import { attach } from "./attach.js";
import { note } from "./make.js";
import { force } from "./options.js";

type Attempted<R, E> = R extends PromiseLike<infer T> ? Promise<T | E> : R | E;

/**
 * For a type parameter `R`. It passes for `R`, since the checker leaves a branch of `any` out of an undecided
 * type. Once `R` is known to be a promise, `any` picks the index signature, and awaiting it shows `E`.
 */
type MayReject<R, E> = R extends unknown
  ? // eslint-disable-next-line @typescript-eslint/no-explicit-any
    { plain: R; [promise: number]: Promise<Awaited<R> | E> }[R extends PromiseLike<unknown> ? any : "plain"]
  : never;

/** Lets an overload apply only where `R` is known to admit a promise, which a type parameter is not. */
type IfPromised<R> = [Extract<R, PromiseLike<unknown>>] extends [never] ? never : unknown;

/** The error for a throw, or a function that picks one from what was thrown. */
type ErrorFor<E> = E | ((thrown: unknown) => E);

/** The transformer writes its location after the last argument, be that a location written by hand. */
type Location =
  | [location?: unknown]
  // No value has the object's type. It is there for the compiler to print when it finds a bare code.
  | [
      location: string | undefined | { "errchain: for a code, write fail(Enum.Member)": never },
      unused: string,
    ];

function refuse(details?: ErrorOptions): never {
  throw new TypeError(
    "errchain: the error for attempt must be a packed one; write fail(Enum.Member)",
    details,
  );
}

function failureFor(thrown: unknown, error: unknown, location: unknown): unknown {
  if (!isObject(error)) return note(thrown, error ?? location);
  const picked = typeof error === "function" ? (error as (thrown: unknown) => unknown)(thrown) : error;
  return isPacked(picked) ? attach(picked, { cause: thrown }, location) : refuse({ cause: thrown });
}

/**
 * The value of a function or a promise. A throw or a rejection becomes `error`, with what was thrown attached.
 *
 * @example
 * const rows = await attempt(driver.query(sql), fail(Db.Unavailable));
 */
export function attempt<T, E extends DynError>(
  work: PromiseLike<T>,
  error: ErrorFor<E>,
  location?: unknown,
): Promise<T | E>;
export function attempt<R, E extends DynError>(
  work: (() => R) & IfPromised<R>,
  error: ErrorFor<E>,
  location?: unknown,
): Attempted<R, E>;
export function attempt<R, E extends DynError>(
  work: () => R,
  error: ErrorFor<E>,
  location?: unknown,
): MayReject<R, E> | E;
/**
 * The value of a function or a promise. A throw or a rejection becomes a report whose `cause` is what was thrown.
 *
 * @example
 * const text = await attempt(readFile(path, "utf8"));
 */
export function attempt<T>(work: PromiseLike<T>, ...location: Location): Promise<T | Report>;
export function attempt<R>(work: (() => R) & IfPromised<R>, ...location: Location): Attempted<R, Report>;
export function attempt<R>(work: () => R, ...location: Location): MayReject<R, Report> | Report;
export function attempt(work: unknown, errorOrLocation?: unknown, location?: unknown): unknown {
  // `works.map(attempt)` passes an index and an array, so only a location tells of a bare code.
  if (typeof errorOrLocation === "number" && typeof location === "string") refuse();
  const failure = (thrown: unknown): unknown => failureFor(thrown, errorOrLocation, location);
  try {
    const outcome = force(work);
    const isPromise = isObject(outcome) && typeof (outcome as PromiseLike<unknown>).then === "function";
    return isPromise ? Promise.resolve(outcome).catch(failure) : outcome;
  } catch (thrown) {
    return failure(thrown);
  }
}
