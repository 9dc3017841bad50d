// Awaits a promise that stands where its result is wanted.
import type ts from "typescript";
import { CODE } from "./codes.js";
import { Draft, type Fixer } from "./draft.js";
import { withSignature } from "./signature.js";
import type { Site } from "./site.js";
import { enclosingFunction, keywordAround, origins } from "./values.js";

const TITLE = "Add await";

function* draftsFor(site: Site, value: ts.Expression): Iterable<Draft> {
  const type = site.typeOf(value);
  const settled = type && site.checker.getAwaitedType(type);
  if (settled === type) return;
  const edit = (draft: Draft): Draft => draft.wrap(value, ...keywordAround(site, "await", value));
  const owner = enclosingFunction(site, value);
  if (owner)
    yield* withSignature(site, TITLE, owner, { needsAsync: true, kinds: site.kindsOf(settled) }, edit);
  else yield edit(new Draft(site, TITLE));
}

export const addAwait: Fixer = function* (site) {
  // The compiler has a fix of its own for its own errors.
  if (site.code < CODE.firstOwn) return;
  for (const value of origins(site)) yield* draftsFor(site, value);
};
