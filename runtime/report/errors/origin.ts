// What an attached error was made from. Comparisons and loggers must not see it, since it holds the location and
// the causes, and `defineProperty` would cost ten times the rest of the error. So it is a plain property, whose
// value keeps them in private fields.
import type { SharedError } from "../../protocol.js";
import type { DynError } from "../../types.js";
import { NOTHING, type Data } from "../walking/data.js";
import type { Frame } from "../walking/frame.js";

export const ORIGIN: unique symbol = Symbol("errchain.origin");

export class Origin {
  /** What makes the message, where the error inherits that. A test runner's deep copy keeps a function. */
  readonly line: ((fields?: object) => string) | undefined;
  readonly #plain: SharedError;
  readonly #fields: Data["fields"];
  /** The location, until there is a frame to hold it. The size of an error is most of its cost. */
  #rest: Frame | string | undefined;

  constructor(
    plain: SharedError,
    fields: Data["fields"],
    location: string | undefined,
    line: Origin["line"],
  ) {
    this.line = line;
    this.#plain = plain;
    this.#fields = fields;
    this.#rest = location;
  }

  /** Vue puts no proxy around an object with a tag. Private fields cannot be read through one. */
  get [Symbol.toStringTag](): string {
    return "Origin";
  }

  /** A deep copy has no private fields. */
  static isWhole(origin: object | undefined): boolean {
    return origin !== undefined && #plain in origin;
  }

  plain(): SharedError {
    return this.#plain;
  }

  /** The frame of an error that has only fields is made when it is first read. */
  frame(error: DynError): Frame {
    if (typeof this.#rest === "object") return this.#rest;
    const { category, code } = this.#plain;
    const data = { ...NOTHING, fields: this.#fields, location: this.#rest };
    return this.makeFrame(error, category.line(code, this.#fields), data);
  }

  /** `error` is what `find` gives for the frame. */
  makeFrame(error: DynError, message: string, data: Data, cause?: DynError): Frame {
    // Spelled out, since spreading costs more than all the rest.
    return (this.#rest = {
      kind: "packed",
      message,
      causes: cause ? [cause, ...data.causes] : data.causes,
      fields: data.fields,
      help: data.help,
      location: data.location,
      earlierLocations: data.earlierLocations,
      isStored: data.isStored,
      isAttached: true,
      category: this.#plain.category.NAME,
      bits: this.#plain.bits,
      packed: error,
    });
  }
}
