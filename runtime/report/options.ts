import type { Data } from "./data.js";
import { UNREADABLE, orElse, property } from "./read.js";
import type { AttachOptions, Lazy } from "./types.js";

export const force = <T>(value: Lazy<T>): T => (typeof value === "function" ? (value as () => T)() : value);

/** `results.map(annotate)` passes an index where the location goes. */
export const locationOf = (given: unknown): string | undefined =>
  typeof given === "string" ? given : undefined;

const readEach = (fields: object): Record<string, unknown> =>
  Object.fromEntries(Object.keys(fields).map((key) => [key, property(fields, key, UNREADABLE)]));

/** A snapshot, so that an error says what was true when it was made. */
const copyOf = (fields: object): Record<string, unknown> =>
  orElse(() => ({ ...fields }), undefined) ?? readEach(fields);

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
