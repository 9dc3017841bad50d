import { PackedError } from "./packed-error.js";
import { hide, surviveMocks } from "./platform.js";
import {
  CATEGORY,
  findCategory,
  requireCategory,
  type SharedCategory,
  type SharedError,
  type Text,
} from "./protocol.js";
import type { CategorySpec, CodeOf, EnumObject, ErrorCategory } from "./types.js";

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

function lineOf(head: string, text: Text): Text {
  if (typeof text !== "function") return head + text;
  return (fields): string => {
    try {
      return `${head}${text(fields)}`;
    } catch {
      return head + "<text threw>";
    }
  };
}

class Category implements SharedCategory {
  declare readonly NAME: string;
  declare readonly enumObject: EnumObject;
  declare readonly overflow: CategorySpec["overflow"];
  readonly variants: { name: string; code: number }[] = [];
  readonly lines: Text[] = [];
  readonly #spec: LazySpec;
  readonly #roots: (SharedError | undefined)[] = [];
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
      this.lines[code] = lineOf(`${spec.name}(${code}): `, spec.text?.[code] ?? name);
      this.#roots[code] = new PackedError(this, code);
    }
    Object.freeze(this.variants);
    hide(this, "variants", "lines", "enumObject", "overflow");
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

  debug(code: number): string {
    return this.line(code).slice(`${this.NAME}(${code}): `.length);
  }

  line(code: number, fields?: object): string {
    const line = this.lines[this.fromCode(code)]!;
    return typeof line === "function" ? line(fields) : line;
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
