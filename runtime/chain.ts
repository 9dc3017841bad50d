import type { Accepts, CauseOrCode, CausesIn } from "./link-types.js";
import { PackedError, refuseCause } from "./packed-error.js";
import { isFailure, isPacked, missingCategory, requireCategory } from "./protocol.js";
import type { ChainError, CodeOf, DynError, EnumObject, Settled, Success } from "./types.js";

// V8 folds a module's own constant into the code, and loads an imported one each time.
const Packed = PackedError;

/** A number. Under `extends number` a code's type would stay its member; under this it widens to the enum. */
interface Code {
  toFixed(): string;
}

/**
 * An error with no cause.
 *
 * @example
 * return fail(SpiError.BusError);
 */
export function fail<C extends Code>(code: C): ChainError<C & number>;
/** With the enum given, `fail` needs no transformer. */
export function fail<E extends EnumObject>(code: CodeOf<E>, category: E): ChainError<CodeOf<E>>;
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
/** With the enum given and an error as the cause, `chain` needs no transformer. */
export function chain<K extends DynError | number, E extends EnumObject>(
  cause: K,
  code: CodeOf<E>,
  category: E & Accepts<CauseOrCode<K>>,
): ChainError<CodeOf<E>>;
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
export function tryChain<K extends DynError | number, E extends EnumObject>(
  cause: K,
  code: CodeOf<E>,
  category: E & Accepts<CauseOrCode<K>>,
): ChainError<CodeOf<E>> | undefined;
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
/** With the enum given, `chainErr` needs no transformer. */
export function chainErr<R, E extends EnumObject>(
  result: R & Settled<R>,
  code: CodeOf<E>,
  category: E & Accepts<CausesIn<R>>,
): Success<R> | ChainError<CodeOf<E>>;
export function chainErr(result: unknown, code: number, category?: EnumObject): unknown {
  // `instanceof` costs the same for every shape of success, and a property read does not.
  return result instanceof Packed ? result.under(category!, code) : chainOther(result, code, category);
}

/** The default stops a build with no transformer at its first call, not at its first failure. */
function chainOther(result: unknown, code: number, category: EnumObject = missingCategory()): unknown {
  return isFailure(result) ? result.under(category, code) : result;
}
