import { inheritedMembers } from "../../inherited.js";
import type { AttachOptions, Lazy } from "../types.js";
import type { Data } from "../walking/data.js";
import { UNREADABLE, orElse, property, tagOf } from "../walking/read.js";

export const force = <T>(value: Lazy<T>): T => (typeof value === "function" ? (value as () => T)() : value);

/** `results.map(annotate)` passes an index where the location goes. */
export const locationOf = (given: unknown): string | undefined =>
  typeof given === "string" ? given : undefined;

const readEach = (fields: object): Record<string, unknown> =>
  Object.fromEntries(Object.keys(fields).map((key) => [key, property(fields, key, UNREADABLE)]));

/** A class's getters are fields too. Its methods, and the getters of a built-in such as `URL`, are only readable. */
function addInherited(copy: object, instance: object): void {
  for (const [key, member] of inheritedMembers(instance)) {
    const found = property(instance, key, UNREADABLE);
    const isMethod = typeof member.value === "function";
    const value: unknown = isMethod ? (found as () => unknown).bind(instance) : found;
    const enumerable = !isMethod && tagOf(instance) === "Object";
    Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
  }
}

/** A snapshot, so that an error says what was true when it was made. */
function copyOf(fields: object): Record<string, unknown> {
  const copy = orElse(() => ({ ...fields }), undefined) ?? readEach(fields);
  if (Object.getPrototypeOf(fields) !== Object.prototype) orElse(() => addInherited(copy, fields), undefined);
  return copy;
}

/** The options that reports and attached errors have in common. */
export function dataIn(options: AttachOptions<object>, site?: unknown): Data {
  const { fields, help } = options;
  return {
    fields: fields && copyOf(fields),
    help: help === undefined ? undefined : [help].flat().map(String),
    causes: "cause" in options ? [options.cause] : [],
    location: locationOf(site),
  };
}
