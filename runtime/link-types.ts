// The compile-time link check. The transformer casts a call's enum to `Linked`, and the signatures ask
// that enum to accept the cause. The check is an assignment, since a conditional type cannot be decided
// for a type parameter. Hosts read `Lacks<...>`, `Cause<...>` and `BareCode` out of the compiler's message.
import type { CodeOf, EnumObject, Failure } from "./types.js";

/** The kind of a report, which no category links. */
export declare enum ReportKind {
  Report,
}

/** Lets `number`, the kind of a `DynError`, through even where there are no links. */
declare enum CheckedAtRunTime {
  Unknown,
}

export interface Cause<Kind> {
  readonly kind: Kind;
}
export interface Link<Kind> {
  readonly kind: Kind;
}
export interface BareCode {
  readonly bare: true;
}

/** One `Cause` for each member, so that the message ends with the very one that is not linked. */
export type CausesIn<R> = R extends Failure<infer Kind> ? (Kind extends number ? Cause<Kind> : never) : never;
export type CauseOrCode<K> = K extends number ? BareCode : CausesIn<K>;

export interface Accepts<Causes> {
  readonly "~accepts"?: (cause: Causes) => void;
}

/** An enum's object whose only codes are `Code`. A namespace merged into an enum may add other numbers to it. */
export interface WithCodes<Code> extends EnumObject {
  readonly "~code"?: Code;
}

/** On an enum, it stands for a context that wants an error. An operand of `orReturn` has none of its own. */
export interface KeepsMember<Wanted = number> {
  readonly "~wanted"?: Wanted;
}

/** The fields that a member's format names. */
type FormatFields<Names> = { readonly [Name in Names & string]: unknown };

export interface Takes<in Fields> {
  readonly "~takes"?: (fields: Fields) => void;
}

/** An enum for whose member `C` the fields `F` are enough. */
export interface FilledBy<C extends number, F> {
  readonly "~fields"?: { readonly [Code in C]?: Takes<F> };
}

/**
 * Checks nothing. It puts the names into the first line of a message, which is all that TypeScript 5.4 prints
 * of a mistake that it has met before.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars, @typescript-eslint/no-empty-object-type
export interface Lacks<_Names> {}

/** The names in the format of the member `C` that the fields `F` lack. */
export type Unfilled<E, C, F> = E extends { readonly "~fields"?: infer ByCode }
  ? C extends keyof ByCode
    ? ByCode[C] extends Takes<infer Needed>
      ? { [Name in keyof Needed]: F extends Record<Name, unknown> ? never : Name }[keyof Needed]
      : never
    : never
  : never;

// `Links` is tested in brackets. For what is no category it is a type in error, which would spread to the whole.
type Needing<Code, Links, Names = Exclude<Links, number>> = [Links] extends [number]
  ? unknown
  : {
      readonly "~fields"?: {
        readonly [Each in Code & number]: Takes<
          Each extends keyof Names ? FormatFields<Names[Each]> : unknown
        >;
      };
    };

/**
 * Beside the linked enums, `Links` may hold the names in each code's format: `Db | { 0: "id" }`. They are
 * no type of their own, since the declarations of a library from an earlier release would lack it.
 */
export type Linked<E, Links, Code = CodeOf<E>> = WithCodes<Code> &
  Accepts<Link<Links | CheckedAtRunTime>> &
  Needing<Code, Links>;

/** A bare cause has no fields, so its format may name none. */
export type WithoutFields<Code, Links> = [Links] extends [number]
  ? unknown
  : object | Exclude<Code, keyof Exclude<Links, number>>;

/** The links alone, for the form that names its enum and leaves the fields to `attach`. */
export type OnlyLinks<Links> = [Links] extends [number] ? Links : Extract<Links, number>;
