// What the loggers, assertions and crash reports of a server need from a packed error, which is frozen and
// no `Error`.
import { readEntry, writeEntry, LEVEL } from "./winston.js";
import type { DynError } from "../types.js";

/** Keeps properties out of diffs and crash reports, which print every enumerable one. */
export function hide(object: object, ...keys: string[]): void {
  for (const key of keys) Object.defineProperty(object, key, { enumerable: false });
}

/** An own property, so that copies of the error get it too. winston may write it. */
const ownProperty = (key: PropertyKey, valueOf?: (error: DynError) => string): PropertyDescriptor => ({
  enumerable: true,
  get(this: DynError): unknown {
    return readEntry(this, key) ?? valueOf?.(this);
  },
  set(this: DynError, value: unknown): void {
    if (!writeEntry(this, key, value))
      throw new TypeError(`errchain: cannot set ${String(key)} of a shared error. Use its toError()`);
  },
});

// winston.ts tells a copy by the order of these.
const OWN_PROPERTIES: PropertyDescriptorMap = {
  // Node reports a rejection by its value only if that has a `stack` of its own.
  stack: ownProperty("stack", String),
  message: ownProperty(
    "message",
    ({ category, code }) => `${category.NAME}(${code}): ${category.debug(code)}`,
  ),
  [LEVEL]: ownProperty(LEVEL),
};

/** Finishes a packed error. */
export function seal(error: object): void {
  hide(error, "cause");
  Object.freeze(Object.defineProperties(error, OWN_PROPERTIES));
}

/** The prototype behind that of packed errors. It gets the reads and writes of the keys that they lack. */
export const INHERITED: object = new Proxy(
  {},
  {
    get(target, key, receiver: DynError): unknown {
      const isError = Object.hasOwn(receiver, "stack");
      // Node prints a thrown object, and the operands of an assertion, with no regard for a custom inspector.
      if (isError && key === Symbol.toStringTag) return String(receiver);
      // pino takes a line's message from `err.message`.
      if (isError && key === "err") return { message: String(receiver) };
      return readEntry(receiver, key) ?? Reflect.get(target, key, receiver);
    },
    set(target, key, value, receiver: DynError): boolean {
      // Compiled for an old target, the constructor makes its fields by assignment.
      if (Reflect.set(target, key, value, receiver)) return true;
      // pino tags an error with a symbol while it logs it.
      return writeEntry(receiver, key, value) || typeof key === "symbol";
    },
  },
);
