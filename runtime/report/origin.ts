// What an attached error was made from. Comparisons and loggers must not see it, since it holds the location and
// the causes, and `defineProperty` would cost five times the rest of the error. So it is a plain property, whose
// value shows nothing.
import type { SharedError } from "../protocol.js";
import type { DynError } from "../types.js";
import type { Data } from "./data.js";
import type { Frame } from "./frame.js";

export const ORIGIN: unique symbol = Symbol("errchain.origin");

export class Origin {
  readonly #plain: SharedError;
  readonly #cause: DynError | undefined;
  readonly #data: Data;
  readonly #message: string;
  #frame: Frame | undefined;

  constructor(plain: SharedError, cause: DynError | undefined, data: Data, message: string) {
    this.#plain = plain;
    this.#cause = cause;
    this.#data = data;
    this.#message = message;
  }

  /** Vue puts no proxy around an object with a tag. Private fields cannot be read through one. */
  get [Symbol.toStringTag](): string {
    return "Origin";
  }

  /** Test runners copy an error deeply for a diff, and such a copy has no private fields. */
  static isWhole(origin: Origin | undefined): origin is Origin {
    return origin !== undefined && #plain in origin;
  }

  plain(): SharedError {
    return this.#plain;
  }

  /** `error` is what `find` gives for this frame. */
  frame(error: DynError): Frame {
    const { fields, help, causes, location, earlierLocations, isStored } = this.#data;
    return (this.#frame ??= {
      kind: "packed",
      message: this.#message,
      causes: this.#cause ? [this.#cause, ...causes] : causes,
      fields,
      help,
      location,
      earlierLocations,
      isStored,
      isAttached: true,
      category: this.#plain.category.NAME,
      bits: this.#plain.bits,
      packed: error,
    });
  }
}
