import { isFailure, isPacked } from "../../protocol.js";
import type { ChainError, DynError, Settled, Success } from "../../types.js";
import { attachedError } from "../errors/attached-error.js";
import { withOwnStack } from "../interop/framed-error.js";
import type { AttachOptions, Attached, Attachment, Lazy, ReportOptions } from "../types.js";
import { dataOf, merged, plainOf } from "../walking/data.js";
import { isObject } from "../walking/read.js";
import { note } from "./make.js";
import { dataIn, force } from "./options.js";

type OptionalKeys<T> = { [Key in keyof T]-?: object extends Pick<T, Key> ? Key : never }[keyof T];

/** The fields `Outer` over the fields `Inner`. One that is optional may leave the inner one in place. */
type Over<Inner, Outer> = [keyof Inner] extends [never]
  ? Outer
  : [keyof Inner & keyof Outer] extends [never]
    ? Inner & Outer
    : Omit<Inner, keyof Outer> & {
        [Key in keyof Outer]: Outer[Key] | Inner[Key & keyof Inner & OptionalKeys<Outer>];
      };

type WithSureFields<F> = AttachOptions<F> & { readonly fields: F };

type FieldsOf<E> = E extends { readonly fields: infer F } ? F : object;

/** The failures among `R` once `F` is attached. A report stays a report. */
type WithFields<R, F> =
  R extends ChainError<infer C>
    ? Attached<C, Over<FieldsOf<R>, F>>
    : R extends DynError
      ? R & Attachment<F>
      : Exclude<R, Success<R>>;

/**
 * A success unchanged, or a fresh error that equals the given one and has data and this location too.
 * A function for `options` is called only on failure.
 *
 * @example
 * return users.get(id) ?? attach(fail(Db.NotFound), { fields: { id } });
 */
export function attach<C extends number, F extends object = object>(
  error: ChainError<C> & { readonly fields?: never },
  options: Lazy<WithSureFields<F>>,
  location?: unknown,
): Attached<C, F>;
export function attach<R, F extends object = object>(
  result: R & Settled<R>,
  options: Lazy<WithSureFields<F>>,
  location?: unknown,
): Success<R> | WithFields<R, F>;
/** Where the options may have no fields, each is optional. */
export function attach<C extends number, F extends object = object>(
  error: ChainError<C> & { readonly fields?: never },
  options: Lazy<AttachOptions<F>>,
  location?: unknown,
): Attached<C, Partial<NoInfer<F>>>;
export function attach<R, F extends object = object>(
  result: R & Settled<R>,
  options: Lazy<AttachOptions<F>>,
  location?: unknown,
): Success<R> | WithFields<R, Partial<NoInfer<F>>>;
export function attach(
  result: unknown,
  lazyOptions: Lazy<AttachOptions<object>>,
  location?: unknown,
): unknown {
  if (!isFailure(result)) return result;
  const options = force(lazyOptions);
  if (!isObject(options))
    throw new TypeError("errchain: attach takes options, such as { fields: { id } }", { cause: result });
  if (!isPacked(result)) return note(result, location, options as ReportOptions);
  const data = merged(dataOf(result), dataIn(options, location));
  return withOwnStack(attachedError(plainOf(result), result.cause, data));
}
