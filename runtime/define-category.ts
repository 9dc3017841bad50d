import { attachCategory } from "./category.js";
import { findCategory } from "./protocol.js";
import type { CategorySpec, CodeOf, EnumObject, ErrorCategory } from "./types.js";
import { MAX_LINKS, isCode } from "./word.js";

function checkCodes(enumObject: EnumObject, name: string): void {
  const seen = new Set<number>();
  for (const member of Object.getOwnPropertyNames(enumObject)) {
    const code: unknown = enumObject[member as never];
    if (typeof code !== "number") continue;
    if (!isCode(code) || seen.has(code))
      throw new RangeError(`errchain: ${name}.${member} is ${String(code)}; use distinct codes from 0 to 15`);
    seen.add(code);
  }
}

/**
 * Makes an enum a category by hand, as `@errorCategory` does.
 *
 * @example
 * enum GyroError { InitFailed }
 * defineCategory(GyroError, { name: "GyroError", links: [SpiError] });
 */
export function defineCategory<E extends EnumObject>(
  enumObject: E,
  spec: CategorySpec,
): ErrorCategory<CodeOf<E>>;
export function defineCategory(enumObject: EnumObject, spec: CategorySpec): ErrorCategory {
  const { name, links: given = [] } = spec;
  if (findCategory(enumObject) || !Object.isExtensible(enumObject))
    throw new TypeError(`errchain: ${name} is frozen or already a category`);
  checkCodes(enumObject, name);
  const links = (): readonly (EnumObject | null)[] => {
    const enums = typeof given === "function" ? given() : given;
    if (enums.length > MAX_LINKS)
      throw new RangeError(
        `errchain: ${name} has over ${MAX_LINKS} links; split it, or group some under a new category`,
      );
    return enums;
  };
  return attachCategory(enumObject, { ...spec, links });
}
