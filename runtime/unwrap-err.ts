import { display } from "./format/display.js";
import { isFailure } from "./protocol.js";
import type { DynError, Failure, FailuresIn, Settled } from "./types.js";
import type { Report } from "./report/types.js";

/** The characters of a success that a message shows. The whole is the exception's `cause`. */
const MAX_SHOWN = 200;

function shown(value: unknown): string {
  try {
    const isPlain = typeof value !== "object" && typeof value !== "string";
    const text = isPlain ? display(value) : JSON.stringify(value);
    return text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text;
  } catch {
    return "an object that has no JSON";
  }
}

/**
 * The failure. A success is thrown as the `cause` of an `Error` that shows it.
 *
 * @example
 * expect(unwrapErr(findUser(9)).codeName).toBe("NotFound");
 */
export function unwrapErr<R>(
  result: R,
  ...onlyForUnknown: unknown extends R ? [] : [never]
): DynError | Report;
export function unwrapErr<R>(result: R & Settled<R>): FailuresIn<R>;
export function unwrapErr(result: unknown): Failure {
  if (isFailure(result)) return result;
  throw new Error(`errchain: unwrapErr expected a failure, and got the success ${shown(result)}`, {
    cause: result,
  });
}
