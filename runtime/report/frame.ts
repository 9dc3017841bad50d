import { PACKED, isPacked } from "../protocol.js";
import type { DynError } from "../types.js";
import type { FrameJSON } from "./types.js";

/** On a report, and on a cause that `fromJSON` restored: its `Frame`. Copies of the package share it. */
export const FRAME: unique symbol = Symbol.for("errchain.frame");

/** What one value in a tree of causes says of itself. */
export interface Frame extends Readonly<Omit<FrameJSON, "causes">> {
  readonly causes: readonly unknown[];
  readonly packed?: DynError;
}

/** The most causes that a walk takes from one value, and the most frames it visits. */
export const MAX_FRAMES = 1_000_000;

const UNREADABLE = "<unreadable>";

/** Foreign values may throw from any getter, trap or conversion. */
export function orElse<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch {
    return fallback;
  }
}

export const isObject = (value: unknown): value is object =>
  (typeof value === "object" && value !== null) || typeof value === "function";

const property = (value: object, key: PropertyKey): unknown =>
  orElse<unknown>(() => Reflect.get(value, key), undefined);

const stringProperty = (value: object, key: string): string | undefined => {
  const found = property(value, key);
  return typeof found === "string" ? found : undefined;
};

/** Any value as text: an object with no text of its own shows as JSON. */
export function textOf(value: unknown): string {
  const plain = orElse(() => String(value), undefined);
  if (!isObject(value) || (plain !== undefined && plain !== "[object Object]")) return plain ?? UNREADABLE;
  return orElse(() => JSON.stringify(value), undefined) ?? plain ?? UNREADABLE;
}

export function packedFields(packed: DynError): Pick<Frame, "packed" | "category" | "bits"> {
  return { packed, category: packed.category.NAME, bits: packed.bits };
}

function foreignCauses(value: object): unknown[] {
  const cause = orElse<unknown>(() => Reflect.get(value, "cause"), UNREADABLE);
  const errors = property(value, "errors");
  const siblings = orElse(
    () => (Array.isArray(errors) ? Array.from(errors.slice(0, MAX_FRAMES) as unknown[]) : []),
    [],
  );
  // SuppressedError, thrown when `using` fails to dispose, holds two errors under names of its own.
  if (stringProperty(value, "name") === "SuppressedError")
    siblings.push(property(value, "error"), property(value, "suppressed"));
  return cause === undefined ? siblings : [cause, ...siblings];
}

function foreignFrame(value: object): Frame {
  const message = stringProperty(value, "message");
  const stack = stringProperty(value, "stack");
  if (message === undefined && stack === undefined)
    return { kind: "value", message: textOf(value), causes: foreignCauses(value) };
  const name = stringProperty(value, "name") ?? "Error";
  const packed = property(value, PACKED);
  return {
    kind: "error",
    message: message ?? UNREADABLE,
    name,
    code: stringProperty(value, "code"),
    stack,
    causes: foreignCauses(value),
    ...(orElse(() => isPacked(packed), false) && packedFields(packed as DynError)),
  };
}

/** Reads any value, from any realm, and never throws. */
export function frameOf(value: unknown): Frame {
  if (!isObject(value)) return { kind: "value", message: textOf(value), causes: [] };
  const known = orElse((): Frame | undefined => {
    if (isPacked(value))
      return {
        kind: "packed",
        message: value.message,
        causes: value.cause ? [value.cause] : [],
        ...packedFields(value),
      };
    const own = (value as { [FRAME]?: Frame })[FRAME];
    return typeof own?.message === "string" && Array.isArray(own.causes) ? own : undefined;
  }, undefined);
  return known ?? foreignFrame(value);
}
