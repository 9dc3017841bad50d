import { PackedError } from "./packed-error.js";
import { CATEGORY, findCategory, isPacked, missingCategory, requireCategory, type SharedCategory } from "./protocol.js";
import type { CategorySpec, CodeOf, DynError, EnumObject, ErrorCategory } from "./types.js";
import { ERROR_CHAIN_LEN, firstLink, isCode, push } from "./word.js";

/** A category forgets its errors at this many, since `fromBits` takes words from outside. */
const MAX_SHARED_ERRORS = 2048;

class Category implements SharedCategory {
  readonly NAME: string;
  readonly variants: { name: string; code: number }[] = [];
  readonly #spec: CategorySpec;
  readonly #roots: (PackedError | undefined)[] = [];
  #links: readonly (SharedCategory | null)[] | undefined;
  /** The errors that have a cause: an open-addressed table, at most a quarter full. */
  #steps: (PackedError | undefined)[] = [];
  #count = 0;

  constructor(enumObject: EnumObject, spec: CategorySpec) {
    this.NAME = spec.name;
    this.#spec = spec;
    for (const name of Object.getOwnPropertyNames(enumObject)) {
      const code: unknown = enumObject[name as never];
      if (typeof code !== "number") continue;
      if (!isCode(code) || this.#roots[code]) {
        throw new RangeError(`errchain: ${spec.name}.${name} is ${code}; use distinct codes from 0 to 15`);
      }
      this.variants.push(Object.freeze({ name, code }));
      this.#roots[code] = new PackedError(this, code, code);
    }
    Object.freeze(this.variants);
    Object.freeze(this);
  }

  get links(): readonly (SharedCategory | null)[] {
    if (this.#links) return this.#links;
    const given = this.#spec.links ?? [];
    const enums = typeof given === "function" ? given() : given;
    if (enums.length > 6) throw new RangeError(`errchain: ${this.NAME} has over 6 links`);
    return (this.#links = Object.freeze(enums.map((link, index) => {
      const category = link === null ? link : findCategory(link);
      if (category === undefined) throw new TypeError(`errchain: link ${index} of ${this.NAME} is not a category, or not loaded yet`);
      return category;
    })));
  }

  root(code: number): DynError {
    const root = this.#roots[code];
    if (!root) throw new RangeError(`errchain: ${this.NAME} has no code ${String(code)}`);
    return root;
  }

  step(cause: unknown, code: number): DynError {
    const steps = this.#steps;
    for (let slot = PackedError.hashOf(cause) + (code & 15); ; slot++) {
      const known = steps[slot & (steps.length - 1)];
      if (known === undefined) return this.#newStep(cause, code, slot);
      if (known.cause === cause && known.code === code) return known;
    }
  }

  #newStep(cause: unknown, code: number, slot: number): DynError {
    if (typeof cause === "number") missingCategory();
    const refuse = (kind: ErrorConstructor, why: string): never => {
      throw new kind(`errchain: cannot chain to ${this.line(code)}: ${why}`, { cause });
    };
    const top = this.root(code).code;
    if (!isPacked(cause)) return refuse(TypeError, "the cause is not a packed error");
    const link = this.links.indexOf(cause.category as SharedCategory);
    if (link < 0) refuse(TypeError, `add ${cause.category.NAME} to the links of ${this.NAME}`);
    if (cause.chainLen === ERROR_CHAIN_LEN) {
      if (this.#spec.overflow !== "dropOldest") refuse(RangeError, 'over 4 causes; set overflow: "dropOldest"');
      return this.step(withoutOldest(cause), code);
    }
    const size = this.#steps.length;
    if (this.#count * 4 >= size) {
      // Starting afresh costs each error one more miss, and spares the code that would move them.
      this.#steps = new Array<PackedError | undefined>(Math.min(size * 4 || 64, MAX_SHARED_ERRORS * 4)).fill(undefined);
      this.#count = 0;
      return this.step(cause, code);
    }
    this.#count++;
    return (this.#steps[slot & (size - 1)] = new PackedError(this, top, push(cause.bits, top, link), cause));
  }

  fromCode(code: number): number {
    return this.root(code).code;
  }

  intoCode(member: number): number {
    return this.root(member).code;
  }

  debug(code: number): string {
    const member = this.fromCode(code);
    const text = this.#spec.text?.[member] ?? this.variants.find((variant) => variant.code === member)!.name;
    try {
      return typeof text === "function" ? `${text()}` : text;
    } catch {
      return "<text threw>";
    }
  }

  line(code: number): string {
    return `${this.NAME}(${code}): ${this.debug(code)}`;
  }

  chainableFormatters(): (((code: number) => string) | null)[] {
    return this.links.map((link) => link && ((code: number): string => link.line(code)));
  }

  toJSON(): string {
    return this.NAME;
  }
}

function withoutOldest({ category, code, cause }: DynError): DynError {
  const owner = category as SharedCategory;
  return firstLink(cause!.bits) < 0 ? owner.root(code) : owner.step(withoutOldest(cause!), code);
}

/**
 * Makes an enum a category. The transformer emits this call for `@errorCategory`.
 *
 * @example
 * enum GyroError { InitFailed }
 * defineCategory(GyroError, { name: "GyroError", links: [SpiError] });
 */
export function defineCategory<E extends EnumObject>(enumObject: E, spec: CategorySpec): ErrorCategory<CodeOf<E>>;
export function defineCategory(enumObject: EnumObject, spec: CategorySpec): ErrorCategory {
  const category = new Category(enumObject, spec);
  if (!Reflect.defineProperty(enumObject, CATEGORY, { value: category })) {
    throw new TypeError(`errchain: ${spec.name} is frozen or already a category`);
  }
  return category;
}

/**
 * The category of an enum.
 *
 * @example
 * categoryOf(SpiError).NAME; // "SpiError"
 */
export function categoryOf<E extends EnumObject>(enumObject: E): ErrorCategory<CodeOf<E>>;
export function categoryOf(enumObject: EnumObject): ErrorCategory {
  return requireCategory(enumObject);
}
