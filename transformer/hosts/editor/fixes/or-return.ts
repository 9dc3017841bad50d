// Passes a failure on: `orReturn(x)`, with `await` for a promise and `all` for an array.
import type ts from "typescript";
import { CODE } from "./codes.js";
import type { Draft, Fixer } from "./draft.js";
import { changeOutcome, withSignature } from "./signature.js";
import type { Site } from "./site.js";
import { enclosingFunction, keywordAround, origins } from "./values.js";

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

  yield* withSignature(site, "Wrap in orReturn", owner, { needsAsync: isPromise, kinds }, (draft) => {
    const calls = isArray ? ["orReturn", "all"] : ["orReturn"];
    const opening = calls.map((name) => `${draft.imports.core(name, value)}(`).join("");
    const [before, after] = isPromise ? keywordAround(site, "await", value) : ["", ""];
    draft.wrap(value, opening + before, after + ")".repeat(calls.length));
    changeOutcome(draft, owner);
  });
}

/** There the code asks whether the result is a failure. With `orReturn` it would compile, and ask about the success. */
const WANTS_THE_RESULT = new Set<number>([CODE.promiseInOrReturn, CODE.notAResultYet, CODE.callAsSuccess]);

export const wrapInOrReturn: Fixer = function* (site) {
  if (WANTS_THE_RESULT.has(site.code)) return;
  for (const value of origins(site)) yield* draftsFor(site, value);
};
