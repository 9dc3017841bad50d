// The part of `errchain/emit` that the expansion of `orReturn` uses.
import { isFailure } from "./protocol.js";
import type { Report } from "./report/types.js";
import type { DynError, Failure, Settled } from "./types.js";

/** The test that `orReturn` becomes. */
export const failed = isFailure as <R>(result: (R & Settled<R>) | Failure) => result is Failure;

/** What `orReturn` returns. Naming the function keeps the user's import in use. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export type Returned<R, _OrReturn> = Extract<R, DynError | Report>;

/** Does nothing. The checker takes the branch that calls it to end there, and follows the other one. */
export function skipBranch(): never;
export function skipBranch(): void {}
