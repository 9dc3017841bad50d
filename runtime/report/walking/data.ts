// What is attached to a packed error.
import { isPacked, type SharedError } from "../../protocol.js";
import type { DynError } from "../../types.js";
import type { Attached } from "../types.js";
import { FRAME, locationsOf, type Frame } from "./frame.js";

/** What is attached to one code of a chain. */
export type Data = Pick<Frame, "fields" | "help" | "causes" | "location" | "earlierLocations" | "isStored">;

export const NOTHING: Data = { causes: [] };

/** The plain error. Copies of the package share the key, so that each can add to the other's errors. */
export const PLAIN: unique symbol = Symbol.for("errchain.plain");

/** An attached error of any copy of the package. */
interface HasData extends Attached<number> {
  readonly [PLAIN]: SharedError;
  readonly [FRAME]: Frame;
}

export const isAttached = (error: unknown): error is HasData => isPacked(error) && PLAIN in error;

export const plainOf = (error: DynError): SharedError =>
  isAttached(error) ? error[PLAIN] : (error as SharedError);

/** What is attached to an error's current code. */
export function dataOf(error: DynError): Data {
  if (!isAttached(error)) return NOTHING;
  const { fields, help, causes, location, earlierLocations, isStored } = error[FRAME];
  return {
    fields,
    help,
    causes: causes.slice(error.chainLen > 0 ? 1 : 0),
    location,
    earlierLocations,
    isStored,
  };
}

export function mergedFields(inner: Data["fields"], outer: Data["fields"]): Data["fields"] {
  if (!inner || !outer) return outer ?? inner;
  const both = { ...inner, ...outer };
  // The methods of a class instance are not enumerable.
  for (const source of [inner, outer])
    for (const key of Object.getOwnPropertyNames(source))
      if (!Object.hasOwn(both, key))
        Object.defineProperty(both, key, Object.getOwnPropertyDescriptor(source, key)!);
  return both;
}

export const mergedHelp = (inner: readonly string[] | undefined, outer: Data["help"]): Data["help"] =>
  inner?.length ? [...new Set([...inner, ...(outer ?? [])])] : outer;

/** Both, with the fields of `outer` over those of `inner`. */
export function merged(inner: Data, outer: Data): Data {
  if (inner === NOTHING) return outer;
  const locations = [...new Set([...locationsOf(inner), ...locationsOf(outer)])];
  const location = locations.pop();
  return {
    fields: mergedFields(inner.fields, outer.fields),
    help: mergedHelp(inner.help, outer.help),
    causes: [...outer.causes, ...inner.causes],
    location,
    earlierLocations: locations.length > 0 ? locations : undefined,
  };
}
