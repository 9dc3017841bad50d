// What the loggers, assertions and crash reports of a server need from a packed error, which is frozen and
// no `Error`.
import type { SharedCategory } from "../protocol-types.js";
import type { DynError } from "../types.js";
import { LEVEL, LINE, discardWrite } from "./writes.js";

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

/** Vitest follows the causes of a thrown value only where their JSON has a name. */
export function addForLoggers(json: object): void {
  Object.defineProperty(json, "name", { value: "ChainError", writable: true, configurable: true });
}

/** winston reads back what it wrote. It finds the same for every caller: this level, and a line of JSON. */
const level = (): string => "error";

const logLine = (error: DynError): string =>
  JSON.stringify({ ...error.toJSON(), level: level(), message: chainText(error) });

/** sinon compares iterables by their length and the first word of this tag, so that word names the whole chain. */
const tagOf = (error: DynError): string => `0x${error.bits.toString(16)}:${chainText(error)}`;

const computed = (key: PropertyKey, valueOf: (error: DynError) => unknown): PropertyDescriptor => ({
  get(this: DynError): unknown {
    try {
      return valueOf(this);
    } catch {
      // Tools read these on the prototype too, and Jest on a deep copy, which has no methods.
      return undefined;
    }
  },
  set(this: DynError): void {
    discardWrite(this, key);
  },
});

/** These are the error's own, so that a copy of it gets them too. */
const OWN_PROPERTIES = [
  // Node reports a rejection by its value only if that has a `stack` of its own.
  ["stack", { ...computed("stack", chainText), enumerable: true }],
  ["message", { ...computed("message", lineOf), enumerable: true }],
  [LEVEL, { ...computed(LEVEL, level), enumerable: true }],
] as const;

/** Finishes a packed error. */
export function seal(error: object): void {
  hide(error, "cause");
  // `defineProperties` takes twice as long.
  for (const [key, descriptor] of OWN_PROPERTIES) Object.defineProperty(error, key, descriptor);
  Object.freeze(error);
}

/** Lies behind the prototype of packed errors, and so gets the writes of the keys that they lack. */
const WRITE_GUARD: object = new Proxy(
  {},
  {
    set(target, key, value, receiver: object): boolean {
      // Compiled for an old target, the constructor makes its fields by assignment.
      if (!Reflect.set(target, key, value, receiver)) discardWrite(receiver, key);
      return true;
    },
  },
);

export function inheritLoggerSupport({ prototype }: { readonly prototype: DynError }): void {
  Object.setPrototypeOf(prototype, WRITE_GUARD);
  Object.defineProperties(prototype, {
    level: computed("level", level),
    [LINE]: computed(LINE, logLine),
    // pino takes a line's message from `err.message`.
    err: computed("err", (error) => ({ message: chainText(error) })),
    // Node prints a thrown object, and the operands of an assertion, with no regard for a custom inspector.
    [Symbol.toStringTag]: computed(Symbol.toStringTag, tagOf),
  });
}
