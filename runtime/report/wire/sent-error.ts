// What a client may see of a failure. Nothing is copied but what is named here.
import { isFailure, isPacked } from "../../protocol.js";
import type { DynError, Failure } from "../../types.js";
import { attach } from "../making/attach.js";
import { dataOf, isAttached, plainOf } from "../walking/data.js";
import { UNREADABLE, isObject, orElse, property, tagOf } from "../walking/read.js";
import type { WireError, WireReport } from "./types.js";

type Fields = Readonly<Record<string, unknown>>;
/** Gives the plain form of what `read` gives. The read comes inside, since a getter may throw. */
type Send = (read: () => unknown) => unknown;

export const WIRE_VERSION = 1;

/** A field that goes deeper is taken for a cycle. */
const MAX_DEPTH = 64;

const withoutText = (): WireReport => ({ version: WIRE_VERSION, message: "unexpected failure" });

function sentRecord(record: object, send: Send): Fields {
  const entries = Object.keys(record).map((key) => [key, send(() => Reflect.get(record, key))] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** A value as JSON has it, so that every transport delivers the same. */
function sentValue(value: unknown, depth: number): unknown {
  if (depth > MAX_DEPTH) throw new RangeError("too deep");
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number") return Number.isFinite(value) ? value : null;
  if (typeof value === "function" || typeof value === "symbol") return undefined;
  return isObject(value) ? sentObject(value, (read) => sentValue(read(), depth + 1)) : value;
}

function sentObject(value: object, send: Send): unknown {
  // Before `toJSON`, which is for logs and holds all that an error knows.
  if (isPacked(value)) return sentPacked(value, send);
  const tag = tagOf(value);
  if (isFailure(value) || value instanceof Error || tag === "Error") return withoutText();
  const toJSON = property(value, "toJSON");
  const json: unknown = typeof toJSON === "function" ? toJSON.call(value, "") : value;
  if (json !== value) return send(() => json);
  const isList = Array.isArray(value) || tag === "Set" || tag === "Map";
  if (isList) return Array.from(value as Iterable<unknown>, (item) => send(() => item) ?? null);
  return sentRecord(value, send);
}

function sentPacked(error: DynError, send: Send): WireError {
  const { category, code, bits } = error;
  const plain = plainOf(error);
  const fields = isAttached(error) ? sentRecord(dataOf(error).fields ?? {}, send) : undefined;
  // Filled anew, so that it shows nothing that the fields have lost.
  const { message } = fields ? attach(plain, { fields }) : plain;
  return {
    version: WIRE_VERSION,
    category: category.NAME,
    code,
    codeName: category.variants.find((variant) => variant.code === code)!.name,
    bits,
    message,
    ...(fields && { fields }),
  };
}

/** One field that cannot be read does not cost the others. */
const sendField: Send = (read) => orElse(() => sentValue(read(), 0), UNREADABLE);

export const sentError = (failure: Failure): WireError | WireReport =>
  isPacked(failure) ? sentPacked(failure, sendField) : withoutText();
