// Annotations need no import. These exist for those who prefer one; the transformer removes every use.
import { SET_UP } from "./protocol.js";
import type { CategorySpec, EnumObject } from "./types.js";

type Links = readonly (EnumObject | null)[];

function unexpanded(name: string): never {
  throw new TypeError(
    `errchain: @${name} is an annotation for enums, not a function to call. To use it, ${SET_UP}`,
  );
}

/**
 * Marks an enum as an error category, and names the categories whose errors may be its causes.
 *
 * @example
 * `@errorCategory(SpiError) enum GyroError { InitFailed }`
 */
export function errorCategory(...links: Links): never;
export function errorCategory(
  linksOrOptions: Links | { name?: string; links?: Links; overflow?: CategorySpec["overflow"] },
): never;
export function errorCategory(): never {
  return unexpanded("errorCategory");
}

/**
 * Sets the debug text of one member of a category.
 *
 * @example
 * `@error("{variant} (readout={})", lastReadout) ReadoutFailed`
 */
export function error(format?: string, ...args: unknown[]): never;
export function error(): never {
  return unexpanded("error");
}
