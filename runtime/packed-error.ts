import { acceptMocks, addChain, addForLoggers, inheritLoggerSupport, seal, twoCopies } from "./platform.js";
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
/** The enum of a step that has not been taken. */
const NO_ENUM = {};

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
 * The class behind `ChainError` and `DynError`. Instances are frozen and shared: each remembers its steps,
 * which are the errors that have it as their cause. A step is found by comparing enums, and never by
 * reading from them, as each enum has a shape of its own and that makes a read slow.
 */
export class PackedError implements SharedError {
  declare readonly "~kind": number;
  // The first two steps lie at the start of the object, where the cache line is already loaded.
  #firstCode = 0;
  #firstEnum: object = NO_ENUM;
  #first: PackedError | undefined;
  #secondCode = 0;
  #secondEnum: object = NO_ENUM;
  #second: PackedError | undefined;
  /** The other steps, by code. Those of one code are a list, through `#sibling`. */
  #others: (PackedError | undefined)[] | undefined;
  readonly #sibling: PackedError | undefined;
  // The enum of each code, so that a question reads one object and walks no chain. Unused ones repeat the last.
  readonly #enum0: EnumObject;
  readonly #enum1: object;
  readonly #enum2: object;
  readonly #enum3: object;
  readonly #enum4: object;
  // For each of these enums, a bit for each of its codes from there down.
  readonly #codes0: number = 0;
  readonly #codes1: number = 0;
  readonly #codes2: number = 0;
  readonly #codes3: number = 0;
  readonly #codes4: number = 0;
  readonly code: number;
  readonly category: SharedCategory;
  readonly bits: number;
  readonly cause: PackedError | undefined;

  constructor(category: SharedCategory, code: number, bits: number = code, cause?: PackedError) {
    this.code = code;
    this.category = category;
    this.bits = bits;
    this.cause = cause;
    const below = cause ?? this;
    this.#sibling = below.#others?.[code];
    this.#enum0 = category.enumObject;
    this.#enum1 = below.#enum0;
    this.#enum2 = below.#enum1;
    this.#enum3 = below.#enum2;
    this.#enum4 = below.#enum3;
    for (const link of this) if (link.category === category) this.#codes0 |= 1 << link.code;
    this.#codes1 = below.#codes0;
    this.#codes2 = below.#codes1;
    this.#codes3 = below.#codes2;
    this.#codes4 = below.#codes3;
    seal(this);
  }

  under(enumObject: EnumObject, code: number): PackedError {
    if (code === this.#firstCode && enumObject === this.#firstEnum) return this.#first!;
    if (code === this.#secondCode && enumObject === this.#secondEnum) return this.#second!;
    return this.#otherStep(enumObject, code);
  }

  #otherStep(enumObject: EnumObject, code: number): PackedError {
    for (let known = this.#others?.[code]; known !== undefined; known = known.#sibling)
      if (known.#enum0 === enumObject) return known;
    return this.#newStep(enumObject, code);
  }

  #newStep(enumObject: EnumObject, code: number): PackedError {
    const category = requireCategory(enumObject);
    const top = category.fromCode(code);
    const link = category.links.indexOf(this.category);
    if (link < 0) {
      const addLink = `add ${this.category.NAME} to the links of ${category.NAME}`;
      refuseCause(this, enumObject, code, twoCopies(this.category, category.links) ?? addLink);
    }
    if (this.chainLen === ERROR_CHAIN_LEN) {
      if (category.overflow !== "dropOldest")
        refuseCause(this, enumObject, code, 'over 4 causes; set overflow: "dropOldest"', RangeError);
      return this.#withoutOldest().under(enumObject, code);
    }
    if (remembering.push(this) > MAX_SHARED_ERRORS)
      for (const cause of remembering.splice(0, MAX_SHARED_ERRORS)) {
        cause.#firstEnum = cause.#secondEnum = NO_ENUM;
        cause.#first = cause.#second = cause.#others = undefined;
      }
    const made = new PackedError(category, top, push(this.bits, top, link), this);
    if (!this.#first) {
      this.#firstCode = top;
      this.#firstEnum = enumObject;
      return (this.#first = made);
    }
    if (!this.#second) {
      this.#secondCode = top;
      this.#secondEnum = enumObject;
      return (this.#second = made);
    }
    return ((this.#others ??= Array<undefined>(16))[top] = made);
  }

  #withoutOldest(): PackedError {
    return this.cause!.cause
      ? this.cause!.#withoutOldest().under(this.#enum0, this.code)
      : (this.category.root(this.code) as PackedError);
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

  get codeName(): string {
    return this.category.variants.find((variant) => variant.code === this.code)!.name;
  }

  get codeText(): string {
    return this.category.debug(this.code);
  }

  get stack(): string {
    return this.toString();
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

  // Short and with no call, so that V8 inlines several questions in one function.
  has(enumObject: EnumObject, code: number): boolean {
    // prettier-ignore
    const codes =
      enumObject === this.#enum0 ? this.#codes0 :
      enumObject === this.#enum1 ? this.#codes1 :
      enumObject === this.#enum2 ? this.#codes2 :
      enumObject === this.#enum3 ? this.#codes3 :
      enumObject === this.#enum4 ? this.#codes4 : 0;
    return ((codes >> code) & 1) === 1 && (code & 15) === code;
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
    return this.category.line(this.code) + (this.cause ? `\n- ${this.cause.toString()}` : "");
  }

  [INSPECT](): string {
    return this.toString();
  }

  toJSON(): ErrorJSON {
    const { category, code, bits, message, cause } = this;
    const json = { category: category.NAME, code, bits, message, ...(cause && { cause: cause.toJSON() }) };
    addForLoggers(json);
    return json;
  }

  toError(): Error {
    const error = new Error(this.message, this.cause && { cause: this.cause.toError() });
    addChain(error, this);
    return Object.defineProperty(error, PACKED, { value: this });
  }
}

(PackedError.prototype as { [FAILURE]?: true })[FAILURE] = true;
inheritLoggerSupport(PackedError);
acceptMocks(PackedError);
