// What the rules read of a file on behalf of those that import it, and its declarations do not show.
// An incremental build checks those again when it changes.
import { QUERIES, RETRIES, TRANSACTIONS } from "./libraries.js";

/** A `throwing` that another file can get at: one that is stored or returned, or that wraps a parameter. */
const SHARED_THROWING = /(?:[\w$]*\s*[=:>]|\breturn|\bdefault)\s*throwing\(|\bthrowing\([\w$.]+\)/g;

/** A wrapper with any of these in it is trusted to deal with failures. */
export const KNOWS_FAILURES =
  /\b(?:isErr|isOk|unwrap|throwing|Result|Failure|ChainError|Report)\b|__errchain/;

const listedNames = [TRANSACTIONS, RETRIES, QUERIES]
  .flatMap((functions) => Object.values(functions).flat())
  .flatMap((entry) => entry.match(/\w+$/) ?? []);

/** A package's default export has the name that its user gives it, so those go by their usual ones. */
const WRAPPED = new RegExp(`\\b(?:${listedNames.join("|")})\\b|rollback|abortTransaction|retry|backoff`, "i");
const LOOP = /\b(?:for|while)\s*\(/;
const CATCH = /\bcatch\s*[({]/;

const WRAPPER_PARTS = new RegExp(
  [WRAPPED, LOOP, CATCH, KNOWS_FAILURES].map(({ source }) => source).join("|"),
  "gi",
);

const mayHoldWrapper = (text: string): boolean => WRAPPED.test(text) || (LOOP.test(text) && CATCH.test(text));

/** Only the second level looks into wrappers of transactions and retries. */
export function strictFactsIn(text: string, strict: boolean | 2 | undefined): string {
  const throwing = text.includes("throwing(") ? text.match(SHARED_THROWING) : null;
  const wrappers = strict === 2 && mayHoldWrapper(text) ? text.match(WRAPPER_PARTS) : null;
  return [...(throwing ?? []), ...(wrappers ?? [])].join();
}
