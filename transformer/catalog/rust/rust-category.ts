import type { CatalogCategory } from "../format.js";
import type { RustVariant } from "./categories/read.js";

/** A catalog's category, with the doc comments that a catalog leaves out. */
export interface RustCategory extends CatalogCategory {
  readonly docs: readonly string[];
  readonly codes: readonly RustVariant[];
}
