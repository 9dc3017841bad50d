// `errchain/emit/fields`: what calls with fields, and formats that name them, become. It needs most of report/,
// so it is an entry of its own, which a program with no fields never loads. As in index.ts, nothing may change.
import { chain } from "../chain.js";
import type { Accepts, CauseOrCode, CausesIn, FilledBy, Lacks, Unfilled, WithCodes } from "../link-types.js";
import { isFailure, requireCategory } from "../protocol.js";
import { attachedError, withFields } from "../report/errors/attached-error.js";
import type { EachAttached } from "../report/types.js";
import { plainOf } from "../report/walking/data.js";
import type { CodeOf, DynError, EnumObject, Settled, Success } from "../types.js";

export { placeholder } from "../report/rendering/placeholder.js";

// V8 folds a module's own constant into the code, and loads an imported one each time.
const makeError = withFields;
const categoryOf = requireCategory;

/** The type parameters start as those of the public function, whose type arguments a call may give. */
type AnyEnum = WithCodes<number>;

// The fields are a literal of the call's own, so they need no copy.
type Fields = Readonly<Record<string, unknown>>;

function above(
  cause: unknown,
  code: number,
  fields: object,
  category: EnumObject,
  location?: string,
): DynError {
  const chained: DynError = chain(cause as DynError, code as never, category);
  return attachedError(plainOf(chained), chained.cause, { fields: fields as Fields, causes: [], location });
}

export function failWith<C extends CodeOf<E>, F extends object, E extends EnumObject = AnyEnum>(
  code: C,
  fields: F,
  category: Lacks<Unfilled<E, C, F>> & E & NoInfer<FilledBy<C, F>>,
  location?: string,
): EachAttached<C, F>;
export function failWith(code: number, fields: object, category: EnumObject, location?: string): DynError {
  return makeError(categoryOf(category), code, fields as Fields, location);
}

export function chainWith<
  C extends CodeOf<E>,
  F extends object,
  E extends EnumObject = AnyEnum,
  K extends DynError | number = DynError,
>(
  cause: K,
  code: C,
  fields: F,
  category: Lacks<Unfilled<E, C, F>> & Accepts<CauseOrCode<K>> & E & NoInfer<FilledBy<C, F>>,
  location?: string,
): EachAttached<C, F>;
export function chainWith(
  cause: unknown,
  code: number,
  fields: object,
  category: EnumObject,
  location?: string,
): DynError {
  return above(cause, code, fields, category, location);
}

export function chainErrWith<R, C extends CodeOf<E>, F extends object, E extends EnumObject = AnyEnum>(
  result: R & Settled<R>,
  code: C,
  fields: F,
  category: Lacks<Unfilled<E, C, F>> & Accepts<CausesIn<R>> & E & NoInfer<FilledBy<C, F>>,
  location?: string,
): Success<R> | EachAttached<C, F>;
export function chainErrWith(
  result: unknown,
  code: number,
  fields: object,
  category: EnumObject,
  location?: string,
): unknown {
  return isFailure(result) ? above(result, code, fields, category, location) : result;
}
