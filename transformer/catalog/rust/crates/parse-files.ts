import { existsSync, realpathSync } from "node:fs";
import { Fault, HIDE_IT, shown } from "../syntax/fault.js";
import { Syntax } from "../syntax/tree.js";

export function firstExisting(candidates: readonly string[]): string | undefined {
  const found = candidates.find(existsSync);
  return found && realpathSync(found);
}

export function parseFile(file: string): Syntax {
  try {
    return Syntax.ofFile(file);
  } catch (error) {
    throw new Fault(shown(file), `cannot read it: ${(error as Error).message}`);
  }
}

/** The file that a `mod` or an `include!` names, from within the files that are being read. */
export function parseTakenIn(at: Syntax, candidates: readonly string[], within: readonly string[]): Syntax {
  const file = firstExisting(candidates);
  const names = candidates.map(shown).join(" or ");
  if (!file) throw new Fault(at, `there is no file ${names}. Fetch or generate it, or ${HIDE_IT}.`);
  if (within.includes(file)) throw new Fault(at, `${shown(file)} takes itself in. Remove this.`);
  return parseFile(file);
}
