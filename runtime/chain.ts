import type { Accepts, CauseOrCode, CausesIn, FilledBy, KeepsMember, Lacks, Unfilled } from "./link-types.js";
import { PackedError, refuseCause } from "./packed-error.js";
import { isFailure, isPacked, missingCategory, requireCategory } from "./protocol.js";
import type { EachAttached } from "./report/types.js";
import type { ChainError, CodeOf, DynError, EnumObject, Settled, Success } from "./types.js";

// V8 folds a module's own constant into the code, and loads an imported one each time.
const Packed = PackedError;

/** A number. Under `extends number` a code's type would stay its member; under this it widens to the enum. */
interface Code {
  toFixed(): string;
}

type KindOf<F> = F extends { readonly [code: number]: infer Name }
  ? unknown extends Name
    ? "fields"
    : string extends keyof F
      ? "fields"
      : "enum"
  : "fields";

/** Rest parameters that take an overload out where `F` is an enum, so that a mistake there gets one plain error. */
type NoEnum<F> = { fields: []; enum: [never] }[KindOf<F>];

// With its enum given, a code's type is its member where the context wants an error, and else the whole enum, as
// `Code` has it. `Wanted` is inferred from the context, or from `KeepsMember`. An alias for the union would show in every message.
type Member<E, C, Wanted> = NoInfer<Extract<CodeOf<E>, C>> & (unknown extends Wanted ? never : unknown);
type Whole<E, Wanted> = Wanted & (unknown extends Wanted ? CodeOf<E> : never);
type Given<E, C extends number, Wanted> = E & KeepsMember<Wanted> & NoInfer<FilledBy<C, object>>;

/**
 * An error with no cause.
 *
 * @example
 * return fail(SpiError.BusError);
 */
export function fail<C extends Code>(code: C): ChainError<C & number>;
/**
 * An error with data and this location. The fields are an object literal, and fill the member's format.
 *
 * @example
 * return fail(Users.NotFound, { id });
 */
export function fail<C extends number, F extends object>(
  code: C,
  fields: F,
  ...noEnum: NoEnum<F>
): EachAttached<C, F>;
/** With the enum given, `fail` needs no transformer. */
export function fail<E extends EnumObject, C extends CodeOf<E> = CodeOf<E>, Wanted = unknown>(
  code: C,
  category: Lacks<Unfilled<E, C, object>> & Given<E, C, Wanted>,
): ChainError<Member<E, C, Wanted> | Whole<E, Wanted>>;
export function fail(code: number, category?: EnumObject): DynError {
  return requireCategory(category).root(code);
}

/**
 * An error with `cause` behind it. The category of `code` must link the category of `cause`.
 *
 * @example
 * return chain(spiError, GyroError.InitFailed);
 */
export function chain<C extends Code>(cause: DynError | number, code: C): ChainError<C & number>;
/**
 * As `chain`, with data and this location.
 *
 * @example
 * return chain(dbError, Users.Load, { id });
 */
export function chain<C extends number, F extends object>(
  cause: DynError | number,
  code: C,
  fields: F,
  ...noEnum: NoEnum<F>
): EachAttached<C, F>;
/** With the enum given and an error as the cause, `chain` needs no transformer. */
export function chain<
  K extends DynError | number,
  E extends EnumObject,
  C extends CodeOf<E> = CodeOf<E>,
  Wanted = unknown,
>(
  cause: K,
  code: C,
  category: Lacks<Unfilled<E, C, object>> & Accepts<CauseOrCode<K>> & Given<E, C, Wanted>,
): ChainError<Member<E, C, Wanted> | Whole<E, Wanted>>;
export function chain(cause: unknown, code: number, category?: EnumObject): DynError {
  if (isFailure(cause)) return cause.under(category!, code);
  return typeof cause === "number" ? missingCategory() : refuseCause(cause, category!, code);
}

/**
 * As `chain`, but gives `undefined` when the categories are not linked.
 *
 * @example
 * return tryChain(anyError, TaskError.Stop) ?? fail(TaskError.Stop);
 */
export function tryChain<C extends Code>(
  cause: DynError | number,
  code: C,
): ChainError<C & number> | undefined;
/** With the enum given and an error as the cause, `tryChain` needs no transformer. */
export function tryChain<
  K extends DynError | number,
  E extends EnumObject,
  C extends CodeOf<E> = CodeOf<E>,
  Wanted = unknown,
>(
  cause: K,
  code: C,
  category: Lacks<Unfilled<E, C, object>> & Accepts<CauseOrCode<K>> & Given<E, C, Wanted>,
): ChainError<Member<E, C, Wanted> | Whole<E, Wanted>> | undefined;
export function tryChain(cause: unknown, code: number, category?: EnumObject): DynError | undefined {
  if (isPacked(cause) && !requireCategory(category).links.includes(cause.category)) return undefined;
  return chain(cause as DynError, code as never, category!);
}

/**
 * A success unchanged, or the error chained under `code`.
 *
 * @example
 * return chainErr(spiInit(), GyroError.InitFailed);
 */
export function chainErr<R, C extends Code>(
  result: R & Settled<R>,
  code: C,
): Success<R> | ChainError<C & number>;
/**
 * As `chainErr`, with data and this location.
 *
 * @example
 * return chainErr(await query(id), Users.Load, { id });
 */
export function chainErr<R, C extends number, F extends object>(
  result: R & Settled<R>,
  code: C,
  fields: F,
  ...noEnum: NoEnum<F>
): Success<R> | EachAttached<C, F>;
/** With the enum given, `chainErr` needs no transformer. */
export function chainErr<R, E extends EnumObject, C extends CodeOf<E> = CodeOf<E>, Wanted = unknown>(
  result: R & Settled<R>,
  code: C,
  category: Lacks<Unfilled<E, C, object>> & Accepts<CausesIn<R>> & Given<E, C, Wanted>,
): Success<R> | ChainError<Member<E, C, Wanted> | Whole<E, Wanted>>;
export function chainErr(result: unknown, code: number, category?: EnumObject): unknown {
  // `instanceof` costs the same for every shape of success, and a property read does not.
  return result instanceof Packed ? result.under(category!, code) : chainOther(result, code, category);
}

/** The default stops a build with no transformer at its first call, not at its first failure. */
function chainOther(result: unknown, code: number, category: EnumObject = missingCategory()): unknown {
  return isFailure(result) ? result.under(category, code) : result;
}
