// The types carry no marker of their own, so they survive a library that maps them, as tRPC and Hono do.
import type { ChainError, CodeOf, DynError, Failure, Success } from "../../types.js";
import type { Attached, Report } from "../types.js";

/**
 * A packed error on a wire, in format 1. A later release may add keys.
 *
 * @example
 * const error: WireError<Db> = { version: 1, category: "Db", code: 0, codeName: "Down", bits: 0, message: "Db(0): Down" };
 */
export interface WireError<C extends number = number> {
  readonly version: 1;
  readonly category: string;
  readonly code: C;
  readonly codeName: string;
  readonly bits: number;
  readonly message: string;
}

/** A report on a wire. It says only that something failed. */
export interface WireReport {
  readonly version: 1;
  readonly category?: undefined;
  readonly code?: undefined;
  readonly codeName?: undefined;
  readonly message: string;
}

/** What is left of a field's value once it is plain data. */
export type Sent<T> = unknown extends T
  ? T
  : T extends string | number | boolean | null | undefined
    ? T
    : T extends bigint
      ? string
      : T extends symbol | ((...args: never) => unknown)
        ? undefined
        : SentObject<T>;

type SentObject<T> = T extends Failure
  ? SentFailure<T>
  : // Plain data with a name and a message passes for an `Error`, but has no stack.
    [T, "stack"] extends [Error, keyof T]
    ? WireReport
    : T extends { toJSON(): infer Json }
      ? Sent<Json>
      : T extends ReadonlyMap<infer Key, infer Value>
        ? [Sent<Key>, Sent<Value>][]
        : T extends ReadonlySet<infer Item>
          ? Sent<Item>[]
          : { [Key in keyof T]: Sent<T[Key]> };

/** A packed error on a wire, with the fields that its top code was given. */
export interface WireErrorWith<C extends number, F> extends WireError<C> {
  readonly fields: { [Key in keyof F]: Sent<F[Key]> };
}

type SentFailure<E> = E extends DynError
  ? E extends { readonly fields: infer F }
    ? WireErrorWith<E["code"], F>
    : WireError<E["code"]>
  : E extends Report
    ? WireReport
    : WireError | WireReport;

/**
 * A result of type `R` as plain data, which `toWire` gives and `fromWire` takes.
 *
 * @example
 * const user = fromWire((await response.json()) as Wire<User | UsersError>, Users);
 */
export type Wire<R> =
  | { readonly ok: true; readonly value: Success<R> }
  | { readonly ok: false; readonly error: SentFailure<Extract<R, Failure>> };

/** A number passes for any enum, but its text does not pass for a member's. */
type IsAnyCode<C extends number> = `${number}` extends `${C}` ? true : false;

type ReceivedFailure<E> = E extends { readonly code: infer C extends number }
  ? IsAnyCode<C> extends true
    ? DynError
    : E extends { readonly fields: infer F }
      ? Attached<C, F>
      : ChainError<C>
  : never;

/** The result that a wire of type `W` stands for. JSON drops a `value` that is `undefined`. */
export type Received<W> = W extends { readonly ok: false; readonly error: infer E }
  ? ReceivedFailure<E>
  : "value" extends keyof W
    ? W["value"]
    : undefined;

type CodesOn<W> = W extends { readonly error: infer E }
  ? ReceivedFailure<E> extends infer Back
    ? Back extends ChainError<infer C>
      ? C
      : never
    : never
  : never;

type CodesOfEach<Enum> = Enum extends unknown ? CodeOf<Enum> : never;

/** Refuses a wire with codes of other enums than these, and shows those in the compile error. */
export type CoveredBy<W, Enums> = NoneMissing<Exclude<CodesOn<W>, CodesOfEach<Enums>>>;

type NoneMissing<Codes> = [Codes] extends [never]
  ? unknown
  : { readonly "give fromWire this enum too": Codes };
