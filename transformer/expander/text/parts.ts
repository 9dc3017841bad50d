// The pieces that an edit is made of.
import type { Span } from "./span.js";

/** The user's text with the edits inside it; or, with `text`, a stand-in of the same length. */
export interface Copy extends Span {
  readonly text?: string;
}

/** A copy with further edits of its own, which are in order, and none inside another. */
export interface SwappedCopy<Check> extends Span {
  readonly swaps: readonly Swap<Check>[];
}

/** Generated text that stands for `at`, and whose compile errors mean what `check` says. */
export interface Marked<Check> {
  readonly parts: readonly Part<Check>[];
  readonly at?: Span;
  readonly check?: Check;
  /** Another copy of this text is the checked one, so `check` holds even in the edits inside it. */
  readonly isUnchecked?: boolean;
  readonly branch?: Branch;
}

/** A branch that runs and that the checker skips, or one of two that are there for the checker and never run. */
export type Branch = "running" | "checked" | "failures";

/** Text that differs by the branch that it is written in. `outside` also serves any branch that is left out. */
export type ByBranch<Check> = { readonly outside: Part<Check> } & { readonly [In in Branch]?: Part<Check> };

export type Part<Check> = string | Copy | SwappedCopy<Check> | Marked<Check> | ByBranch<Check>;

export interface Edit<Check> extends Span {
  readonly parts: readonly Part<Check>[];
}

export interface Swap<Check> extends Edit<Check> {
  /** The text was copied elsewhere, and an edit of just its span went with it. */
  readonly isMoved?: boolean;
}
