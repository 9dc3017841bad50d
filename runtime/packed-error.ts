import { FAILURE, INSPECT, PACKED, isPacked, requireCategory, type SharedCategory } from "./protocol.js";
import type { ChainError, CodeOf, DynError, EnumObject, ErrorCategory, ErrorJSON } from "./types.js";
import { ERROR_CHAIN_LEN, lengthOf } from "./word.js";

let errorsMade = 0;

/** The one class behind `ChainError` and `DynError`. Instances are frozen and shared. */
export class PackedError implements DynError {
  declare readonly "~kind": number;
  readonly code: number;
  readonly category: SharedCategory;
  readonly bits: number;
  readonly cause: DynError | undefined;
  readonly #hash = Math.imul(++errorsMade, 0x9e3779b1) >>> 16;

  constructor(category: SharedCategory, code: number, bits: number, cause?: DynError) {
    this.code = code;
    this.category = category;
    this.bits = bits;
    this.cause = cause;
    Object.freeze(this);
  }

  /** Where a table starts to look for the errors that `cause` leads to. */
  static hashOf(cause: unknown): number {
    if (typeof cause !== "object" || cause === null) return 0;
    return #hash in cause ? cause.#hash : (cause as DynError).bits % 8191 | 0;
  }

  get [FAILURE](): true {
    return true;
  }

  get chainLen(): number {
    return lengthOf(this.bits);
  }

  get chainCapacity(): number {
    return ERROR_CHAIN_LEN;
  }

  get message(): string {
    return this.category.line(this.code);
  }

  is<E extends EnumObject>(enumObject: E): this is ChainError<CodeOf<E>> {
    return this.category === requireCategory(enumObject);
  }

  tryInto<E extends EnumObject>(enumObject: E): ChainError<CodeOf<E>> | undefined {
    return this.is(enumObject) ? this : undefined;
  }

  codeOfCategory<E extends EnumObject>(enumObject: E): CodeOf<E> | undefined {
    return this.is(enumObject) ? (this.code as CodeOf<E>) : this.cause?.codeOfCategory(enumObject);
  }

  has(category: SharedCategory, code: number): boolean {
    return (this.category === category && this.code === code) || !!(this.cause as PackedError | undefined)?.has(category, code);
  }

  equals(other: unknown): boolean {
    return isPacked(other) && other.category === this.category && other.bits === this.bits;
  }

  *[Symbol.iterator](): Generator<{ code: number; category: ErrorCategory }> {
    yield { code: this.code, category: this.category };
    yield* this.cause ?? [];
  }

  toString(): string {
    return this.message + (this.cause ? `\n- ${this.cause.toString()}` : "");
  }

  [INSPECT](): string {
    return this.toString();
  }

  toJSON(): ErrorJSON {
    const { category, code, bits, message, cause } = this;
    return { category: category.NAME, code, bits, message, ...(cause && { cause: cause.toJSON() }) };
  }

  toError(): Error {
    const error = new Error(this.message, this.cause && { cause: this.cause.toError() });
    return Object.defineProperty(error, PACKED, { value: this });
  }
}

// pino tags an error with a symbol while it logs it, which on a frozen object would throw.
Object.setPrototypeOf(PackedError.prototype, new Proxy({}, { set: (_, key) => typeof key === "symbol" }));
