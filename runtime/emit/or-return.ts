// The part of `errchain/emit` that the expansion of `orReturn` uses.
import { isFailure } from "../protocol.js";
import type { Report } from "../report/types.js";
import type { DynError, Failure, FailuresIn, Settled } from "../types.js";

/** Less than a `Failure`, so that an `unknown` does not become one. But a cause must be one. */
type Failed<IsChained> = IsChained extends true ? Failure : Pick<Failure, "~kind">;

/** The test that `orReturn` becomes. */
export const failed = isFailure as <R, IsChained = false>(
  result: (R & Settled<R>) | Failed<IsChained>,
) => result is Failed<IsChained>;

/** What `orReturn` returns. Naming the function keeps the user's import in use. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export type PassedOn<R, _OrReturn> = FailuresIn<R>;

/** What the declarations of earlier releases have in place of `PassedOn`. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export type Returned<R, _OrReturn> = Extract<R, DynError | Report>;

/** Does nothing. The checker takes the branch that calls it to end there, and follows the other one. */
export function skipBranch(): never;
export function skipBranch(): void {}

/**
 * Takes the failures of a union away from what is inferred beside it. `Idle` is never inferred, which makes
 * the whole `never` in the type that a generic operand is told to expect.
 */
type AnyFailure<Kind, Idle> = (Failure | { readonly "~kind": Kind | NonNullable<unknown> }) & NoInfer<Idle>;

/**
 * Stands for `orReturn` in the copy of an expression that the checker reads, and that never runs. It gives `T` for
 * a `Result<T, C>`, where `Success` would stay unresolved. `none` is a `never`, for a result with no success.
 */
export function success<T, Kind, Idle>(result: T | AnyFailure<Kind, Idle>, none: T): T;
export function success(result: unknown): unknown {
  return result;
}

/** The type of an `undefined` whose optional call gives a copy's type, and does not evaluate the copy. */
export type Identity = <T>(copy: T) => T;

/** The value that was evaluated, with the type of its copy. */
export const typedAs = <T>(_copy: T, actual: never): T => actual;

/** A success to which only its context would give a type. As `unknown` or `{}` it would swallow the failure beside it. */
interface Unstated {
  readonly "~unstated": true;
}

/** Stands around an operand that the checker reads for its failures, away from its context. */
export const failuresOf = <R>(result: R | Unstated): R => result as R;

// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Invoke = (method: unknown, receiver: unknown, ...values: unknown[]) => any;

// eslint-disable-next-line @typescript-eslint/unbound-method
const makeInvoke = (): Invoke => Function.prototype.call.bind(Function.prototype.call);

/** Calls a method that was read earlier. Unlike `method.call` it reads no property, which a proxy would see. */
export const invoke: Invoke = /* @__PURE__ */ makeInvoke();

function notCallable(callee: string): () => never {
  return function refuse() {
    const error = new TypeError(`${callee} is not a ${new.target ? "constructor" : "function"}`);
    (Error as { captureStackTrace?(error: Error, above: unknown): void }).captureStackTrace?.(error, refuse);
    throw error;
  };
}

/** A function that was read earlier. Any other value is faulted by the name `callee`, once the arguments are evaluated. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export const callable = (value: unknown, callee: string): any =>
  typeof value === "function" ? value : notCallable(callee);

/** What a template gives its tag. */
export const tagArguments = (...values: unknown[]): unknown[] => values;
