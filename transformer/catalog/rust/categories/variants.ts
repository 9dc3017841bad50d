import type { Item } from "../crates/item.js";
import { conditionsOf, withAttributes, type Attributed } from "../syntax/attributes.js";
import { firstOpen, mayHold, unsettled, type Assumptions } from "../syntax/conditions.js";
import { unreadable } from "../syntax/fault.js";
import { nameOf } from "../syntax/tree.js";

export interface Variant extends Attributed {
  readonly name: string;
  /** `Enum::Variant` */
  readonly fullName: string;
}

/** The variants that the build has. One that it may or may not have leaves every later code in doubt. */
export function variantsOf({ name: enumName, syntax, scope }: Item, assumed: Assumptions): Variant[] {
  if (syntax.mistake) throw unreadable(syntax.mistake);
  const { configuration } = scope.crate;
  const nodes = syntax.child("EnumVariantList")?.childrenAndComments ?? [];
  return withAttributes(nodes, configuration).flatMap((variant) => {
    const conditions = conditionsOf(variant.attributes, configuration);
    if (variant.syntax.kind !== "EnumVariant" || !mayHold(conditions, assumed)) return [];
    const name = nameOf(variant.syntax.child("Identifier"));
    const fullName = `${enumName}::${name}`;
    const open = firstOpen(conditions, assumed);
    if (open) throw unsettled(`the variant ${fullName}`, open, assumed);
    return [{ ...variant, name, fullName }];
  });
}
