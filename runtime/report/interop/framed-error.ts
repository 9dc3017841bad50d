// What reports and attached errors share: being an `Error` to other code, at a fraction of its cost.
// They have no private fields, which a `Proxy` around them could not reach.
import { INSPECT } from "../../protocol.js";
import { PLAIN, renderLines } from "../rendering/render.js";
import { FRAME, type Frame } from "../walking/frame.js";
import { missedCauses, stackOf } from "./stack.js";

/** The frame as it was made. It is not enumerable, so a location never counts in a comparison. */
export const MADE: unique symbol = Symbol("errchain.made");
/** What a deep comparison must see and a logger must not copy. Both enumerate keys, and only the first symbols. */
export const DETAILS: unique symbol = Symbol.for("errchain.details");

export function defineHidden(owner: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(owner, key, { value, writable: true, configurable: true });
}

export function defineShown(owner: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(owner, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Jest copies an error's own properties, getters included, onto a plain object. This gives that a frame again. */
export const withFrame = (error: object): Error =>
  (FRAME in error
    ? error
    : Object.create(FramedError.prototype, Object.getOwnPropertyDescriptors(error))) as Error;

/** Node takes a rejection for an error only if `stack` is its own property. */
export const LAZY_STACK: PropertyDescriptor = {
  get(this: Error): string {
    return stackOf(withFrame(this));
  },
  set(this: Error, stack: unknown): void {
    defineHidden(this, "stack", stack);
  },
  configurable: true,
};

/** Costs several times the rest of an error, so `fail(code, { ... })` does without, and inherits its `stack`. */
export const withOwnStack = <E extends FramedError>(error: E): E =>
  Object.defineProperty(error, "stack", LAZY_STACK);

/** Lets other code assign over these getters, as it could on any `Error`. */
export function allowAssignment(prototype: object, keys: readonly string[], enumerable = false): void {
  for (const key of keys) {
    const set = function (this: object, value: unknown): void {
      defineShown(this, key, value);
    };
    Object.defineProperty(prototype, key, { set, enumerable });
  }
}

/**
 * Names the errors with this prototype, and gives them a `constructor` of that name. The real class must keep
 * its own: V8 cannot optimise a derived class that is renamed or has a computed static, and retries for ever.
 */
export function namedConstructor(prototype: object, name: string): object {
  function constructor(): never {
    throw new TypeError(`errchain: ${name} has no constructor; use report, context or attach`);
  }
  constructor.prototype = prototype;
  Object.defineProperty(constructor, "name", { value: name });
  defineHidden(prototype, "name", name);
  defineHidden(prototype, "constructor", constructor);
  return constructor;
}

/** It inherits from `Error.prototype` and never calls `Error`, whose stack trace is most of an error's cost. */
export abstract class FramedError {
  declare name: string;
  declare message: string;
  declare stack: string;
  declare [DETAILS]?: Partial<Frame>;

  static {
    Object.setPrototypeOf(this.prototype, Error.prototype);
    Object.defineProperty(this.prototype, "stack", LAZY_STACK);
    allowAssignment(this.prototype, ["location", "errors"]);
  }

  /** Read only on a copy of the enumerable properties, such as `assert` makes for its diff. */
  get [MADE](): Frame {
    const { causes = [], ...details } = this[DETAILS] ?? {};
    const first = Object.hasOwn(this, "cause") ? [(this as Error).cause] : [];
    return { kind: "report", message: "", ...details, causes: [...first, ...causes] };
  }

  /** The frame as it is, with a message that was assigned. */
  get [FRAME](): Frame {
    const { message, [MADE]: made } = this;
    if (message === made.message || typeof message !== "string") return made;
    // A note shows its cause's message in place of its own.
    return { ...made, message, kind: made.kind === "note" ? "report" : made.kind };
  }

  get location(): string | undefined {
    return this[MADE].location;
  }

  get errors(): Error[] | undefined {
    return missedCauses(this);
  }

  [INSPECT](): string {
    return renderLines(this, undefined, PLAIN);
  }
}
