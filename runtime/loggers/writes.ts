// What happens to a write on a packed error, which is frozen and shared. No value is ever kept.
//
// winston takes the object that it is given for its log entry, and writes the level, its metadata and the
// finished line on it. A throw there would lose the line, and nothing in a write says whose it is.

export const LEVEL: unique symbol = Symbol.for("level");
export const LINE: unique symbol = Symbol.for("message");

/** What servers and frameworks read from an error. No logger sets these. */
const ANSWER_KEYS = /^(?:status(?:Code|Message|Text)?|http\w+|expose|headers|exitCode|errno|details|fields)$/;

const givenToWinston = new WeakSet<object>();

/** Drops a write that may be a logger's, and refuses any other. */
export function discardWrite(error: object, key: PropertyKey): void {
  if (key === LEVEL || key === "level") givenToWinston.add(error);
  // pino tags an error with a symbol while it logs it.
  if (typeof key === "symbol") return;
  if (givenToWinston.has(error) && !ANSWER_KEYS.test(String(key))) return;
  throw new TypeError(`errchain: cannot set ${key} of a shared error. Set it on the error's toError()`);
}
