/// <reference lib="es2015" preserve="true" />

/** The object of a numeric enum. */
export interface EnumObject {
  readonly [code: number]: string;
}

/** The members of the enum whose object has type `E`. */
export type CodeOf<E> = Extract<E[keyof E], number>;

/** What `defineCategory` takes. */
export interface CategorySpec {
  /** The category's name in text. */
  readonly name: string;
  /** The enums whose errors may be causes; `null` keeps a slot empty. A function may name later ones. */
  readonly links?: readonly (EnumObject | null)[] | (() => readonly (EnumObject | null)[]);
  /** What a fifth cause does. The default is `"throw"`. */
  readonly overflow?: "throw" | "dropOldest";
  /** Debug text by code. A function is called each time the text is printed. The default is the member's name. */
  readonly text?: { readonly [code: number]: string | (() => string) };
}

/** An enum as an error category. */
export interface ErrorCategory<C extends number = number> {
  readonly NAME: string;
  /** The enum's members, in the order of their declaration. */
  readonly variants: readonly { readonly name: string; readonly code: C }[];
  /** The linked categories by link index; `null` is an empty slot. */
  readonly links: readonly (ErrorCategory | null)[];
  /** The member with this code. Throws a `RangeError` when there is none. */
  fromCode(code: number): C;
  /** The member's code. */
  intoCode(member: C): number;
  /** The member's debug text. */
  debug(code: C): string;
  /** For each link, a function that gives `NAME(code): text` for one of its codes. */
  chainableFormatters(): readonly (((code: number) => string) | null)[];
}

/** What packed errors and reports have in common: a value for which `isErr` is true. */
export interface Failure<Kind extends number = number> {
  /** Exists in types only. */
  readonly "~kind": Kind;
  readonly message: string;
  /** A native `Error` to throw. */
  toError(): Error;
}

/** The JSON form of a packed error. `fromBits(Enum, json.bits)` gives the error back. */
export interface ErrorJSON {
  category: string;
  code: number;
  bits: number;
  message: string;
  cause?: ErrorJSON;
}

/** A packed error of any category. Iteration goes from the most recent code to the oldest. */
export interface DynError
  extends Failure, Iterable<{ readonly code: number; readonly category: ErrorCategory }> {
  readonly code: number;
  readonly category: ErrorCategory;
  /** The packed word, unsigned. */
  readonly bits: number;
  /** The number of causes. */
  readonly chainLen: number;
  /** The most causes a word can hold. */
  readonly chainCapacity: number;
  /** `NAME(code): text` of the current code alone. */
  readonly message: string;
  /** The name of the current code's member. */
  readonly codeName: string;
  /** `message` without `NAME(code): `. */
  readonly codeText: string;
  readonly cause: DynError | undefined;
  /** Whether the current code belongs to this enum. */
  is<E extends EnumObject>(category: E): this is ChainError<CodeOf<E>>;
  /** This error if its current code belongs to this enum. */
  tryInto<E extends EnumObject>(category: E): ChainError<CodeOf<E>> | undefined;
  /** The most recent code in the chain that belongs to this enum. */
  codeOfCategory<E extends EnumObject>(category: E): CodeOf<E> | undefined;
  /** Whether `other` has the same category and word. Use it in place of `===`. */
  equals(other: unknown): boolean;
  /** One line for each code, most recent first. */
  toString(): string;
  toJSON(): ErrorJSON;
}

/** A packed error whose current code is a member of the enum `C`. */
export interface ChainError<C extends number> extends DynError {
  readonly "~kind": C;
  /** Exists in types only. Without it a `DynError` would pass for this type, as a number passes for any enum. */
  readonly "~known": true;
  readonly code: C;
  readonly category: ErrorCategory<C>;
}

/** A success value or a packed error. Tell them apart with `isErr`. */
export type Result<T, C extends number> = T | ChainError<C>;

/* eslint-disable @typescript-eslint/no-explicit-any -- a conditional type forgets that a type parameter extends `number` */

/**
 * The success values among `R`. The look-up changes no known type. It lets the checker see that an
 * `E extends Failure` has none.
 */
export type Success<R> =
  R extends Failure<any>
    ? never
    : R & { ok: unknown; failed: never }[R extends Failure<any> ? "failed" : "ok"];

/**
 * The failures among `R`.
 *
 * @example
 * const failures: FailuresIn<ReturnType<typeof findUser>>[] = [];
 */
export type FailuresIn<R> = Extract<R, Failure<any>>;

/* eslint-enable @typescript-eslint/no-explicit-any */

/** The type that a promise lacks where a result is needed. */
export interface AwaitItFirst {
  readonly "await this promise first": never;
}

/**
 * Refuses a promise. It distributes over `R`, so that one member that is no promise makes the whole `unknown`.
 * The look-up lets type parameters through, as in `T | E`, where a conditional type would stay undecided.
 */
export type Settled<R> =
  | { settled: unknown }[R extends PromiseLike<unknown> | null | undefined ? never : "settled"]
  | ([R] extends [null | undefined] ? unknown : AwaitItFirst);
