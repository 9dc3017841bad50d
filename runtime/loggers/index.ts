// What the loggers, assertions and crash reports of a server need from a packed error, which is frozen and
// no `Error`.
import { loggedFields, readEntry, writeEntry, LEVEL } from "./winston.js";
import type { SharedCategory } from "../protocol.js";
import type { DynError } from "../types.js";

/** Keeps properties out of diffs and crash reports, which print every enumerable one. */
export function hide(object: object, ...keys: string[]): void {
  for (const key of keys) Object.defineProperty(object, key, { enumerable: false });
}

const lineOf = ({ category, code }: Pick<DynError, "category" | "code">): string =>
  (category as SharedCategory).line(code);

const chainText = (error: DynError): string => [...error].map(lineOf).join("\n- ");

/** Puts the chain in a native error's stack, for trackers that read no `cause`, such as OpenTelemetry. */
export function addChain(native: Error, error: DynError): void {
  if (!error.cause) return;
  const messages = [...error].map(lineOf).join(": ");
  native.stack += `\n    in full: ${messages.replace(/[\r\n]+/g, " ")}`;
}

/** Completes an error's JSON for the tools that read it in the error's place. */
export function addForLoggers(json: object, error: DynError): void {
  // Vitest follows the causes of a thrown value only where they have a name.
  Object.defineProperty(json, "name", { value: "ChainError", writable: true, configurable: true });
  for (const [key, value] of Object.entries(loggedFields(error) ?? {}))
    Object.defineProperty(json, key, { value, enumerable: true });
}

/** An own property, so that copies of the error get it too. winston may write it. */
const ownProperty = (key: PropertyKey, valueOf?: (error: DynError) => string): PropertyDescriptor => ({
  enumerable: true,
  get(this: DynError): unknown {
    try {
      return readEntry(this, key) ?? valueOf?.(this);
    } catch {
      // Jest reads this getter on a deep copy, which has no methods.
      return undefined;
    }
  },
  set(this: DynError, value: unknown): void {
    if (!writeEntry(this, key, value))
      throw new TypeError(`errchain: cannot set ${String(key)} of a shared error. Use its toError()`);
  },
});

// winston.ts tells a copy by the order of these.
const OWN_PROPERTIES = [
  // Node reports a rejection by its value only if that has a `stack` of its own.
  ["stack", ownProperty("stack", chainText)],
  ["message", ownProperty("message", lineOf)],
  [LEVEL, ownProperty(LEVEL)],
] as const;

/** Finishes a packed error. */
export function seal(error: object): void {
  hide(error, "cause");
  // `defineProperties` takes twice as long.
  for (const [key, descriptor] of OWN_PROPERTIES) Object.defineProperty(error, key, descriptor);
  Object.freeze(error);
}

/** The prototype behind that of packed errors. It gets the reads and writes of the keys that they lack. */
const INHERITED: object = new Proxy(
  {},
  {
    get(target, key, receiver: DynError): unknown {
      const chain = (): unknown =>
        Object.hasOwn(receiver, "stack") ? Reflect.get(receiver, "stack") : undefined;
      // Node prints a thrown object, and the operands of an assertion, with no regard for a custom inspector.
      if (key === Symbol.toStringTag) return chain();
      // pino takes a line's message from `err.message`.
      if (key === "err") return { message: chain() };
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

export function inheritLoggerSupport({ prototype }: { readonly prototype: DynError }): void {
  Object.setPrototypeOf(prototype, INHERITED);
}
