import { isFailure } from "../../protocol.js";
import type { Failure, Settled } from "../../types.js";
import { isObject, orElse, property } from "../walking/read.js";
import { sentError } from "./sent-error.js";
import type { Wire } from "./types.js";

/** What a transport would copy out of an object. One with a `toJSON` decides that itself. */
function contentsOf(value: object): Iterable<unknown> {
  if (value instanceof Map || value instanceof Set) return [...(value as Iterable<unknown>)];
  const isOpaque = ArrayBuffer.isView(value) || typeof property(value, "toJSON") === "function";
  return isOpaque ? [] : Object.values<unknown>(value as Record<string, unknown>);
}

function failureInside(success: object): Failure | undefined {
  // Iteration takes in what is added on the way, and each object once.
  const objects = new Set([success]);
  for (const object of objects) {
    if (isFailure(object)) return object;
    for (const item of orElse(() => contentsOf(object), [])) if (isObject(item)) objects.add(item);
  }
  return undefined;
}

function requireSuccess(value: object): void {
  if (typeof property(value, "then") === "function")
    throw new TypeError("errchain: toWire takes a result; await this promise first");
  // It would go out as its own JSON, which holds its causes, and arrive as no failure.
  const cause = failureInside(value);
  if (cause)
    throw new TypeError(
      "errchain: toWire found a failure inside a success; write toWire(all(results)) or results.map(toWire)",
      { cause },
    );
}

/**
 * A result as plain data that is safe to send to a client. Of an error it holds the codes, and the message
 * and fields of the top one. Of a report it holds no text. A success is passed as it is, and may hold no failure.
 *
 * @example
 * app.get("/users/:id", async (request, response) => response.json(toWire(await find(request.params.id))));
 */
export function toWire<R>(result: R & Settled<R>): Wire<R>;
export function toWire(result: unknown): object {
  if (isFailure(result)) return { ok: false, error: sentError(result) };
  if (isObject(result)) requireSuccess(result);
  return { ok: true, value: result };
}
