import type ts from "typescript";
import type { FormatSpec } from "../../../runtime/format/styled.js";
import type { Copy } from "../text/rewriter.js";

export interface Link {
  readonly names: readonly string[];
  readonly written: Required<Copy>;
}

export interface CategoryOptions {
  readonly name: string;
  readonly links: readonly (Link | null)[];
  readonly overflow: "throw" | "dropOldest";
}

export interface ArgumentPiece {
  readonly argument: number;
  readonly spec: FormatSpec;
}

export interface FieldPiece {
  readonly field: string;
  readonly spec: FormatSpec;
  /** The placeholder, which shows where an error has no data. */
  readonly written: string;
}

/** Literal text, or an argument or a field to print at run time. */
export type Piece = string | ArgumentPiece | FieldPiece;

export const isArgument = (piece: Piece): piece is ArgumentPiece =>
  typeof piece !== "string" && "argument" in piece;

export const isField = (piece: Piece): piece is FieldPiece => typeof piece !== "string" && "field" in piece;

export interface Text {
  readonly pieces: readonly Piece[];
  readonly args: readonly Required<Copy>[];
}

export interface Variant {
  readonly name: string;
  /** Absent after a mistake. */
  readonly code: number | undefined;
  readonly text: Text;
}

export interface Category extends CategoryOptions {
  readonly node: ts.EnumDeclaration;
  readonly variants: readonly Variant[];
  /** Code in annotations that are faulty or have no effect. It is still emitted, so that what it names does not count as unused. */
  readonly leftovers: readonly Required<Copy>[];
}

/** What `Enum.$Catalog` says of a category, as JSON. Declaration files carry it to the catalog. */
export interface Description {
  readonly name: string;
  readonly overflow: CategoryOptions["overflow"];
  readonly variants: readonly { readonly name: string; readonly code: number; readonly text: string }[];
}
