import {
  FAILURE,
  INSPECT,
  PACKED,
  isFailure,
  missingCategory,
  requireCategory,
  type SharedCategory,
  type SharedError,
} from "./protocol.js";
import type { ChainError, CodeOf, EnumObject, ErrorCategory, ErrorJSON } from "./types.js";
import { ERROR_CHAIN_LEN, push } from "./word.js";

/** Errors forget where their steps led after this many, since `fromBits` takes words from outside. */
const MAX_SHARED_ERRORS = 16384;
/** The cause of each shared error. */
const remembering: PackedError[] = [];

const NONE_ABOVE = [...Array<undefined>(16)];

export function refuseCause(
  cause: unknown,
  enumObject: EnumObject,
  code: number,
  why = "the cause is not a packed error",
  kind = TypeError,
): never {
  throw new kind(`errchain: cannot chain to ${requireCategory(enumObject).line(code)}: ${why}`, { cause });
}

/**
 * The class behind `ChainError` and `DynError`. Its instances are frozen and shared.
 *
 * A subclass is for errors that are not shared. It freezes itself, and overrides `under` without calling
 * this one's: it then remembers no step, so that every chaining reaches the override.
 */
export class PackedError implements SharedError {
  declare readonly "~kind": number;
  readonly code: number;
  readonly category: SharedCategory;
  readonly bits: number;
  readonly cause: PackedError | undefined;
  // The enum of each code, so that a question reads one object and walks no chain. Unused ones hold the root.
  readonly #enum0: object;
  readonly #enum1: object;
  readonly #enum2: object;
  readonly #enum3: object;
  readonly #enum4: object;
  /** By code, the errors that have this one as their cause. Those of one code are a list, through `#sibling`. */
  #above: (PackedError | undefined)[] = NONE_ABOVE;
  #sibling: PackedError | undefined;

  constructor(category: SharedCategory, code: number, bits: number = code, cause?: PackedError) {
    this.code = code;
    this.category = category;
    this.bits = bits;
    this.cause = cause;
    this.#enum0 = category.enumObject;
    this.#enum1 = cause ? cause.#enum0 : this;
    this.#enum2 = cause ? cause.#enum1 : this;
    this.#enum3 = cause ? cause.#enum2 : this;
    this.#enum4 = cause ? cause.#enum3 : this;
    if (new.target === PackedError) Object.freeze(this);
  }

  // It compares enums and reads nothing from them: each has a shape of its own, which makes a read slow.
  under(enumObject: EnumObject, code: number): PackedError {
    for (let known = this.#above[code]; known !== undefined; known = known.#sibling)
      if (known.#enum0 === enumObject) return known;
    return this.#makeAbove(enumObject, code);
  }

  #makeAbove(enumObject: EnumObject, code: number): PackedError {
    const category = requireCategory(enumObject);
    const top = category.fromCode(code);
    const link = category.links.indexOf(this.category);
    if (link < 0)
      refuseCause(this, enumObject, code, `add ${this.category.NAME} to the links of ${category.NAME}`);
    if (this.chainLen === ERROR_CHAIN_LEN) {
      if (category.overflow !== "dropOldest")
        refuseCause(this, enumObject, code, 'over 4 causes; set overflow: "dropOldest"', RangeError);
      return this.#withoutOldest().under(enumObject, code);
    }
    if (remembering.push(this) > MAX_SHARED_ERRORS)
      for (const cause of remembering.splice(0, MAX_SHARED_ERRORS)) cause.#above = NONE_ABOVE;
    const made = new PackedError(category, top, push(this.bits, top, link), this);
    made.#sibling = this.#above[top];
    this.#above = [...this.#above];
    return (this.#above[top] = made);
  }

  #withoutOldest(): PackedError {
    const { category, code, cause } = this;
    return cause!.cause
      ? cause!.#withoutOldest().under(category.enumObject, code)
      : (category.root(code) as PackedError);
  }

  get chainLen(): number {
    return this.cause ? this.cause.chainLen + 1 : 0;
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

  codeOfCategory<E extends EnumObject>(enumObject: E): CodeOf<E> | undefined;
  codeOfCategory(enumObject: EnumObject = missingCategory()): number | undefined {
    if (enumObject === this.#enum0) return this.bits & 15;
    if (enumObject === this.#enum1) return (this.bits >> 4) & 15;
    if (enumObject === this.#enum2) return (this.bits >> 8) & 15;
    if (enumObject === this.#enum3) return (this.bits >> 12) & 15;
    if (enumObject === this.#enum4) return (this.bits >> 16) & 15;
    return undefined;
  }

  has(enumObject: EnumObject, code: number): boolean {
    if (enumObject === this.#enum0 && code === (this.bits & 15)) return true;
    if (enumObject === this.#enum1 && code === ((this.bits >> 4) & 15)) return true;
    if (enumObject === this.#enum2 && code === ((this.bits >> 8) & 15)) return true;
    if (enumObject === this.#enum3 && code === ((this.bits >> 12) & 15)) return true;
    return enumObject === this.#enum4 && code === ((this.bits >> 16) & 15);
  }

  equals(other: unknown): boolean {
    return (
      isFailure(other) &&
      (other as SharedError).category === this.category &&
      (other as SharedError).bits === this.bits
    );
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

(PackedError.prototype as { [FAILURE]?: true })[FAILURE] = true;
// pino tags an error with a symbol while it logs it, which on a frozen object would throw.
Object.setPrototypeOf(PackedError.prototype, new Proxy({}, { set: (_, key) => typeof key === "symbol" }));
