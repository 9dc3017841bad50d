import type { Report } from "./report/types.js";
import type { ChainError, CodeOf, EnumObject } from "./types.js";

/** The cases that `E` may be: the members of its categories, and `DynError` or `Report` as they are. */
type CasesOf<E> = E extends ChainError<infer Code> ? Code : E;

/** The errors among `E` whose code is one of `Members`. What is attached to an error keeps its type. */
type WithCode<E, Members> =
  E extends ChainError<infer Code> ? Narrowed<E, Code, Extract<Code, Members>> : never;

type Narrowed<E, Code extends number, Kept extends number> = [Kept] extends [never]
  ? never
  : [Code] extends [Kept]
    ? E
    : ChainError<Code> extends E
      ? ChainError<Kept>
      : E & ChainError<Kept>;

/** The failures among `E` whose category the types do not know. */
type Unknown<E> = Exclude<E, ChainError<number>>;

/** What the handler of `Members` gets. A `DynError` may be of any category, and a report is of none. */
type Handled<E, Members> =
  | WithCode<E, Members>
  | ([Exclude<Unknown<E>, Report>] extends [never] ? never : ChainError<Extract<Members, number>>);

/** Any value. The literals in it keep a handler's `404` from widening to `number`. */
type Outcome = 0 | "" | boolean | NonNullable<unknown> | null | undefined | void;

type AnyHandler = (error: never) => unknown;

type CategoryHandler<E, Enum, Done> = (error: Handled<E, Exclude<CodeOf<Enum>, Done>>) => Outcome;

type MemberHandlers<E, Enum> = {
  readonly [Name in keyof Enum]?: (error: Handled<E, Enum[Name]>) => Outcome;
};

/** Refuses keys that name no member, and shows them in the compile error. */
type NoOthers<Keys> = [Keys] extends [never] ? unknown : { readonly "no such member": Keys };

/** A handler that may be missing handles nothing. */
type HandledMembers<Handlers, Enum> = {
  [Name in keyof Handlers & keyof Enum]: undefined extends Handlers[Name] ? never : Enum[Name];
}[keyof Handlers & keyof Enum];

type Covered<Handlers, Enum> = Handlers extends AnyHandler ? CodeOf<Enum> : HandledMembers<Handlers, Enum>;

type ReturnOf<Handler> = Handler extends (error: never) => infer Value ? Value : never;

/** What `exhaustive` is while cases are left, so that the compile error names them. */
export interface NotHandled<Cases> {
  readonly cases: Cases;
}

/** A `match` under way: `Value` is what its handlers give, and `Done` the members that they cover. */
export interface Matcher<E, Value = never, Done = never> {
  /** Handles a whole category with one function, or some or all of its members by name. */
  on<Enum extends EnumObject, Handlers extends CategoryHandler<E, Enum, Done> | MemberHandlers<E, Enum>>(
    category: Enum,
    handlers: Handlers &
      NoOthers<Handlers extends AnyHandler ? never : Exclude<keyof Handlers, keyof Enum & string>>,
  ): Matcher<
    E,
    Value | ReturnOf<Handlers extends AnyHandler ? Handlers : Handlers[keyof Handlers]>,
    Done | Covered<Handlers, Enum>
  >;
  /** Ends the match, and handles all that is left, reports included. */
  otherwise<Next extends Outcome>(
    handler: (error: WithCode<E, Exclude<CasesOf<E>, Done>> | Unknown<E>) => Next,
  ): Value | Next;
  /** Ends the match. It compiles only when no case is left. */
  readonly exhaustive: [Exclude<CasesOf<E>, Done>] extends [never]
    ? () => Value
    : NotHandled<Exclude<CasesOf<E>, Done>>;
}
