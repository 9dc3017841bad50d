import { PackedError } from "./packed-error.js";
import { hide, surviveMocks } from "./platform.js";
import {
  CATEGORY,
  findCategory,
  requireCategory,
  type SharedCategory,
  type SharedError,
} from "./protocol.js";
import type { CategorySpec, CodeOf, EnumObject, ErrorCategory } from "./types.js";

type Text = string | ((fields?: object) => string);

/** Links are always lazy here, since an import cycle may not have loaded them yet. */
interface LazySpec extends CategorySpec {
  readonly links?: () => readonly (EnumObject | null)[];
  /** Given where the enum's object has other numbers on it, from a namespace that is merged into it. */
  readonly members?: readonly string[];
  readonly text?: { readonly [code: number]: Text };
}

function refuseCode({ NAME }: ErrorCategory, code: number): never {
  throw new RangeError(`errchain: ${NAME} has no code ${String(code)}`);
}

class Category implements SharedCategory {
  declare readonly NAME: string;
  declare readonly enumObject: EnumObject;
  declare readonly overflow: CategorySpec["overflow"];
  readonly variants: { name: string; code: number }[] = [];
  readonly #spec: LazySpec;
  readonly #roots: (SharedError | undefined)[] = [];
  readonly #texts: Text[] = [];
  /** `NAME(code): `, made once, since each error with fields gets its line at once. */
  readonly #heads: string[] = [];
  #links: readonly (SharedCategory | null)[] | undefined;

  constructor(enumObject: EnumObject, spec: LazySpec) {
    this.NAME = spec.name;
    this.enumObject = enumObject;
    this.overflow = spec.overflow;
    this.#spec = spec;
    for (const name of spec.members ?? (Reflect.ownKeys(enumObject) as string[])) {
      const code: unknown = enumObject[name as never];
      if (typeof code !== "number") continue;
      this.variants.push(Object.freeze({ name, code }));
      this.#texts[code] = spec.text?.[code] ?? name;
      this.#heads[code] = `${spec.name}(${code}): `;
      this.#roots[code] = new PackedError(this, code);
    }
    Object.freeze(this.variants);
    hide(this, "variants", "enumObject", "overflow");
    surviveMocks(this);
    Object.freeze(this);
  }

  get links(): readonly (SharedCategory | null)[] {
    return (this.#links ??= Object.freeze(
      (this.#spec.links?.() ?? []).map((link, index) => {
        const category = link === null ? link : findCategory(link);
        if (category === undefined)
          throw new TypeError(`errchain: link ${index} of ${this.NAME} is not a category, or not loaded yet`);
        return category;
      }),
    ));
  }

  root(code: number): SharedError {
    return this.#roots[code] ?? refuseCode(this, code);
  }

  fromCode(code: number): number {
    return this.root(code).code;
  }

  intoCode(member: number): number {
    return this.root(member).code;
  }

  debug(code: number, fields?: object): string {
    const text = this.#texts[this.fromCode(code)]!;
    try {
      return typeof text === "function" ? `${text(fields)}` : text;
    } catch {
      return "<text threw>";
    }
  }

  line(code: number, fields?: object): string {
    return this.#heads[code]! + this.debug(code, fields);
  }

  chainableFormatters(): (((code: number) => string) | null)[] {
    return this.links.map((link) => link && ((code: number): string => link.line(code)));
  }

  toJSON(): string {
    return this.NAME;
  }
}

/** Makes an enum a category, trusting its codes and its number of links. Generated code was checked at compile time. */
export function attachCategory(enumObject: EnumObject, spec: LazySpec): ErrorCategory {
  const category = new Category(enumObject, spec);
  Object.defineProperty(enumObject, CATEGORY, { value: category });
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
