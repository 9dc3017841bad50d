// What copies of this package in one process (ESM and CommonJS, or two versions) rely on in each other.
// Later versions may add to it and must change none of it.
import { SET_UP, categoryOfMock } from "./platform.js";
import type { SharedCategory, SharedError, SharedFailure } from "./protocol-types.js";

export type * from "./protocol-types.js";

/** On an enum: its category. */
export const CATEGORY: unique symbol = Symbol.for("errchain.category");
/** On a packed error or a report: `true`. */
export const FAILURE: unique symbol = Symbol.for("errchain.failure");
/** On a native error or a report that stands for a packed error: that error. */
export const PACKED: unique symbol = Symbol.for("errchain.packed");
export const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

// V8 folds a module's own constant into the code, and loads an exported one each time.
const failure: typeof FAILURE = FAILURE;
const category: typeof CATEGORY = CATEGORY;

export const isFailure = (value: unknown): value is SharedFailure =>
  typeof value === "object" && value !== null && (value as { [FAILURE]?: unknown })[failure] === true;

export const isPacked = (value: unknown): value is SharedError => isFailure(value) && "bits" in value;

type MaybeEnum = { [CATEGORY]?: SharedCategory } | null | undefined;

export const findCategory = (enumObject: unknown): SharedCategory | undefined =>
  (enumObject as MaybeEnum)?.[category] ?? categoryOfMock(enumObject);

export const requireCategory = (enumObject: unknown): SharedCategory =>
  (enumObject as MaybeEnum)?.[category] ?? categoryOfMock(enumObject) ?? missingCategory();

export { SET_UP };

export function missingCategory(): never {
  throw new TypeError(
    `errchain: no category. Mark the enum @errorCategory, then write fail(code, Enum) or ${SET_UP}`,
  );
}
