// One answer where `cfg` may allow several.
import type { Meaning } from "../crates/resolve.js";
import type { Attribute } from "../syntax/attributes.js";
import { firstOpen, mayHold, unsettled, type Assumptions } from "../syntax/conditions.js";
import { Fault } from "../syntax/fault.js";
import type { Span } from "../syntax/span.js";

/** A meaning that has no rival is the one, whatever its conditions: without it the crate would not build. */
export function onlyMeaning(
  meanings: readonly Meaning[],
  at: Span,
  what: string,
  assumed: Assumptions,
): Meaning | undefined {
  if (meanings.length < 2) return meanings[0];
  const open = firstOpen(
    meanings.flatMap(({ conditions }) => conditions),
    assumed,
  );
  throw open
    ? unsettled(what, open, assumed)
    : new Fault(at, `${what} has several meanings. Write its full path.`);
}

/** The attributes of a name that the build has. */
export function attributesNamed(
  name: string,
  attributes: readonly Attribute[],
  what: string,
  assumed: Assumptions,
): Attribute[] {
  const present = attributes.filter(
    (attribute) => attribute.name === name && mayHold(attribute.conditions, assumed),
  );
  const open = firstOpen(
    present.flatMap(({ conditions }) => conditions),
    assumed,
  );
  if (open) throw unsettled(what, open, assumed);
  return present;
}
