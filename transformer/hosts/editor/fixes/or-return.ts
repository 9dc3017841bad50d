// Passes a failure on: `orReturn(x)`, with `await` for a promise and `all` for an array.
import type ts from "typescript";
import { Draft, type Fixer } from "./draft.js";
import { changeOutcome, isAsync, makeAsync, widenOutcome } from "./signature.js";
import type { Site } from "./site.js";
import { bindsTightly, enclosingFunction, initializerAtFirstUse, suspects } from "./values.js";

/** What it takes to get from a value to one result, and that result's failures. */
interface Operand {
  readonly isPromise: boolean;
  readonly isArray: boolean;
  readonly kinds: readonly ts.Type[];
}

function operandOf(site: Site, value: ts.Expression): Operand | undefined {
  const type = site.typeOf(value);
  const settled = type && site.checker.getAwaitedType(type);
  if (!settled || !site.hasSuccess(settled)) return undefined;
  const isArray = site.checker.isArrayLikeType(settled);
  const kinds = site.kindsOf(isArray ? settled.getNumberIndexType() : settled);
  return kinds.length > 0 ? { isPromise: settled !== type, isArray, kinds } : undefined;
}

function* draftsFor(site: Site, value: ts.Expression): Iterable<Draft> {
  const owner = enclosingFunction(site, value);
  const operand = owner && operandOf(site, value);
  if (!operand) return;
  const { isPromise, isArray, kinds } = operand;
  const needsAsync = isPromise && !isAsync(site, owner);

  for (const widens of owner.type ? [false, true] : [false]) {
    const title = [
      "Wrap in orReturn",
      ...(needsAsync ? ["make the function async"] : []),
      ...(widens ? ["add the error to the return type"] : []),
    ];
    const draft = new Draft(site, title.join(", and "));
    const openings = [
      `${draft.imports.core("orReturn", value)}(`,
      ...(isArray ? [`${draft.imports.core("all", value)}(`] : []),
      ...(isPromise ? [bindsTightly(site, value) ? "await " : "await ("] : []),
    ];
    draft.wrap(value, openings.join(""), ")".repeat(openings.filter((text) => text.endsWith("(")).length));
    const widen = (): void => (widens ? widenOutcome(draft, owner, kinds) : undefined);
    if (needsAsync) makeAsync(draft, owner, widen);
    else widen();
    changeOutcome(draft, owner);
    yield draft;
  }
}

export const wrapInOrReturn: Fixer = function* (site) {
  for (const value of suspects(site)) {
    const initializer = initializerAtFirstUse(site, value);
    if (initializer) yield* draftsFor(site, initializer);
    yield* draftsFor(site, value);
  }
};
