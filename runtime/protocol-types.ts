// The types of protocol.ts, which says why they must not change.
import type { CategorySpec, DynError, EnumObject, ErrorCategory, Failure } from "./types.js";

/** A constant text, or what makes it from an error's fields. */
export type Text = string | ((fields?: object) => string);

export interface SharedCategory extends ErrorCategory {
  readonly links: readonly (SharedCategory | null)[];
  readonly enumObject: EnumObject;
  readonly overflow: CategorySpec["overflow"];
  /** What `line` gives for each code. The first releases lack it. */
  readonly lines?: readonly Text[];
  /** The error with this code and no cause. */
  root(code: number): SharedError;
  /** `NAME(code): text`, with the fields that the text names. */
  line(code: number, fields?: object): string;
}

export interface SharedFailure extends Failure {
  /** Whether this code of this enum is anywhere in the chain or tree. */
  has(enumObject: EnumObject, code: number): boolean;
  /**
   * The error with this code of this enum, and this failure as its cause. Throws when there can be none.
   * So a whole chain comes from the copy that made its root.
   */
  under(enumObject: EnumObject, code: number): SharedError;
}

export interface SharedError extends DynError, SharedFailure {
  readonly category: SharedCategory;
}
