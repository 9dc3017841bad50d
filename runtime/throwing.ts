// The way into and out of libraries that learn of a failure only by a throw.
import { isFailure } from "./protocol.js";
import type { Failure } from "./types.js";

/** On an exception that `throwing` threw: its failure. Copies of the package share the key. */
const RETURNED: unique symbol = Symbol.for("errchain.returned");

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | null | undefined)?.then === "function";

function throwIfFailure(result: unknown): unknown {
  if (!isFailure(result)) return result;
  throw Object.defineProperty(result.toError(), RETURNED, { value: result, configurable: true });
}

/** What `unwrap` threw has no mark and goes on, since no type says that it may come back. */
function failureBehind(thrown: unknown): Failure {
  const failure = (thrown as { [RETURNED]?: unknown } | null | undefined)?.[RETURNED];
  if (isFailure(failure)) return failure;
  throw thrown;
}

/**
 * The same function, except that a failure which it returns or resolves to is thrown, as its `toError()`.
 * The type keeps its failures, which is how they reach the type of `catching`.
 *
 * @example
 * app.get("/users/:id", throwing(async (request, response) => {
 *   response.json(orReturn(await findUser(request.params.id)));
 * }));
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- with `never`, a parameter that has no context passes for every type
export function throwing<F extends (...args: any[]) => unknown>(fn: F): F {
  if (typeof fn !== "function")
    throw new TypeError("errchain: throwing takes a function; for a result, write unwrap", { cause: fn });
  // A proxy keeps what libraries read from a callback, such as its `length` and whether it is async.
  return new Proxy(fn, {
    apply(_, self, args): unknown {
      const outcome: unknown = Reflect.apply(fn, self, args);
      return isThenable(outcome) ? Promise.resolve(outcome).then(throwIfFailure) : throwIfFailure(outcome);
    },
    // Test runners find a test's fixtures in the text of its parameters.
    get: (_, key): unknown => (key === "toString" ? () => fn.toString() : Reflect.get(fn, key)),
  });
}

/**
 * The value of a promise, or the very failure that `throwing` threw inside it. Any other rejection goes on.
 *
 * @example
 * const moved = await catching(db.transaction(throwing((tx) => move(tx, from, to))));
 */
export function catching<T>(work: PromiseLike<T>): Promise<T>;
/**
 * What a function returns, or the very failure that `throwing` threw inside it. Any other throw goes on.
 *
 * @example
 * const moved = catching(() => db.transaction(throwing((tx) => move(tx, from, to))));
 */
export function catching<R>(work: () => R): R;
export function catching(work: unknown): unknown {
  if (typeof work !== "function" && !isThenable(work))
    throw new TypeError("errchain: catching takes a promise or a function; write catching(() => work())", {
      cause: work,
    });
  try {
    const outcome = isThenable(work) ? work : (work as () => unknown)();
    return isThenable(outcome) ? Promise.resolve(outcome).catch(failureBehind) : outcome;
  } catch (thrown) {
    return failureBehind(thrown);
  }
}
