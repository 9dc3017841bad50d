// The part of `errchain/emit` that tells an enum from fields in a variable.
import { findCategory } from "../protocol.js";

/** An enum's object, which has a name for each number, or an object with literal codes that stands in for one. */
type NumberIfEnum<E> = [E] extends [{ readonly [code: number]: infer Name }]
  ? [Name] extends [string]
    ? number
    : NumberIfCodes<E[keyof E]>
  : never;

type NumberIfCodes<Values> = [Values] extends [number] ? (number extends Values ? never : number) : never;

/**
 * What follows a code, where syntax cannot tell an enum from fields in a variable. `key` is 0, which fits
 * only for an enum: by `keyof` where that is a type parameter.
 */
export function enumOnly<E>(category: E, key: NoInfer<keyof E | NumberIfEnum<E>>): E;
export function enumOnly(category: unknown): unknown {
  return findCategory(category) ? category : refuseFields(category);
}

/** An enum that is no category has a better message, further on. */
function refuseFields(given: unknown): unknown {
  if (typeof given !== "object" || given === null || Object.keys(given).some((key) => /^\d+$/.test(key)))
    return given;
  throw new TypeError(
    "errchain: after a code comes its enum, or its fields as an object literal: write { ...data }",
  );
}
