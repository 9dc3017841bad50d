import { existsSync, realpathSync } from "node:fs";
import { Fault, HIDE_IT, shown } from "../syntax/fault.js";
import { readCode, type Span } from "../syntax/span.js";

export function firstExisting(candidates: readonly string[]): string | undefined {
  const found = candidates.find(existsSync);
  return found && realpathSync(found);
}

/** The file that a `mod` or an `include!` names, from within the files that are being read. */
export function readTakenIn(at: Span, candidates: readonly string[], within: readonly string[]): Span {
  const file = firstExisting(candidates);
  const names = candidates.map(shown).join(" or ");
  if (!file) throw new Fault(at, `there is no file ${names}. Fetch or generate it, or ${HIDE_IT}.`);
  if (within.includes(file)) throw new Fault(at, `${shown(file)} takes itself in. Remove this.`);
  return readCode(file);
}
