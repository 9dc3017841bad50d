// Reads a firmware's categories from its Rust source. Nothing is compiled or run.
import path from "node:path";
import type { Catalog } from "../format.js";
import type { BuildOptions } from "./cargo/options.js";
import { identityOf, rustPathOf } from "./categories/collect.js";
import { docLines } from "./categories/text.js";
import type { Item } from "./crates/item.js";
import { rootOf } from "./crates/model.js";
import { readBuilds } from "./readings.js";
import type { RustCategory } from "./rust-category.js";
import { typeNames } from "./type-names.js";

export type { RustCategory };
export { toTypeScript } from "./to-typescript.js";

/** From the workspace or the crate, so that it does not depend on where the command runs. */
function fileOf({ scope, file }: Item): string {
  const root = scope.crate.owner?.root ?? path.dirname(rootOf(scope).files[0]!);
  return path.relative(root, file).replaceAll(path.sep, "/");
}

export function readRust(paths: readonly string[], options: BuildOptions): RustCategory[] {
  const found = readBuilds(paths, options);
  if (found.length === 0)
    throw new Error(
      `errchain: no enum in ${paths.join(", ")} derives ErrorCategory. See to the paths, --features and --cfg.`,
    );

  const names = typeNames(found.map(({ item }) => rustPathOf(item)));
  const nameByIdentity = new Map(found.map(({ item }, index) => [identityOf(item), names[index]!]));
  const categories = found.map(({ item, name, links, variants, build }, index) => ({
    id: names[index]!,
    enum: names[index]!,
    file: fileOf(item),
    rustPath: rustPathOf(item).join("::"),
    name,
    overflow: build?.overflow ?? "throw",
    links: links.map((link) => link && nameByIdentity.get(identityOf(link))!),
    codes: variants,
    docs: docLines(item.attributes),
  }));
  return categories.sort((a, b) => (a.id < b.id ? -1 : 1));
}

export function toCatalog(categories: readonly RustCategory[]): Catalog {
  return {
    version: 1,
    categories: categories.map((category) => ({
      id: category.id,
      enum: category.enum,
      file: category.file,
      rustPath: category.rustPath,
      name: category.name,
      overflow: category.overflow,
      links: category.links,
      codes: category.codes.map(({ code, name, text }) => ({ code, name, text })),
    })),
  };
}
