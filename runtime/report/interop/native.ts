// Only a native error keeps its message and stack through `structuredClone`, or out of a worker.
import { storableFields } from "../rendering/fields.js";
import { withBudget } from "../walking/budget.js";
import type { Frame } from "../walking/frame.js";
import { isObject } from "../walking/read.js";
import { DETAILS, LAZY_STACK, MADE, defineHidden, defineShown, type FramedError } from "./framed-error.js";

type Fields = Readonly<Record<string, unknown>>;

/** What a worker sends of the getters that give the user's own values. */
const SENT: Readonly<Record<string, (this: { fields: Fields }) => unknown>> = {
  fields() {
    return withBudget((budget) => storableFields(this.fields, budget));
  },
  causes: () => undefined,
  rootCause: () => undefined,
};

/**
 * The prototype of a native copy. A worker sends every property that the prototypes of a thrown error
 * list, and one function in a field or a cause makes it send no error at all. So this one lists getters
 * whose values can be cloned, while a read passes through it to the real ones.
 */
export function cloneablePrototype(prototype: object): object {
  // Node 20 takes an error with a proxy among its prototypes for a plain object, unless it has this tag.
  const tagged = Object.create(prototype, {
    [Symbol.toStringTag]: { value: "Error", configurable: true },
  }) as object;
  return new Proxy(tagged, {
    ownKeys: () => Object.keys(SENT),
    getOwnPropertyDescriptor: (_, key) =>
      Object.hasOwn(SENT, key)
        ? { get: SENT[key as string], enumerable: key === "fields", configurable: true }
        : undefined,
  });
}

const isCloneable = (value: unknown): boolean => !isObject(value) && typeof value !== "symbol";

/** A native error with the frame and the own properties of `source`, but for its cause. */
export function nativeCopy(source: FramedError, prototype: object, frame: Frame): FramedError {
  const copy = Object.setPrototypeOf(new Error(frame.message), prototype) as FramedError;
  Object.defineProperty(copy, "stack", LAZY_STACK);
  for (const [key, own] of Object.entries(Object.getOwnPropertyDescriptors(source))) {
    const isLeftOut = key === "cause" || key === "fields" || key === "message";
    if (!isLeftOut) Object.defineProperty(copy, key, { ...own, configurable: true });
  }
  defineHidden(copy, MADE, frame);
  if (source[DETAILS]) copy[DETAILS] = source[DETAILS];
  return copy;
}

/** Loggers that spread an error find only its own properties, which a worker sends as they are. */
export function ownFieldsIfCloneable(copy: object, fields: Fields): void {
  const values = Object.values(fields);
  if (values.length > 0 && values.every(isCloneable)) defineShown(copy, "fields", fields);
}
