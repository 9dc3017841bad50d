// The compile-time link check. The transformer casts a call's enum to `Linked`, and the signatures ask
// that enum to accept the cause. The check is an assignment, since a conditional type cannot be decided
// for a type parameter. Hosts read `Cause<...>` and `BareCode` out of the compiler's message.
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

export type Linked<E, Links, Code = CodeOf<E>> = WithCodes<Code> & Accepts<Link<Links | CheckedAtRunTime>>;
