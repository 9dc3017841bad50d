import { PACKED, isPacked } from "../../protocol.js";
import type { DynError } from "../../types.js";
import type { FrameJSON } from "../types.js";
import { UNREADABLE, isObject, orElse, property, stringProperty } from "./read.js";
import { summaryOf } from "./summary.js";

/** On a report, an attached error and a cause that `fromJSON` restored: its `Frame`. Copies of the package share it. */
export const FRAME: unique symbol = Symbol.for("errchain.frame");

/** What one value in a tree of causes says of itself. */
export interface Frame extends Readonly<Omit<FrameJSON, "causes">> {
  readonly causes: readonly unknown[];
  readonly packed?: DynError;
  /** It came from `fromJSON`, so its fields are plain data, and it is stored again as it is. */
  readonly isStored?: boolean;
}

export function packedFields(packed: DynError): Pick<Frame, "packed" | "category" | "bits"> {
  return { packed, category: packed.category.NAME, bits: packed.bits };
}

function foreignCauses(value: object, most: number): unknown[] {
  const cause = property(value, "cause", UNREADABLE);
  const errors = property(value, "errors");
  const siblings = orElse(
    () => (Array.isArray(errors) ? Array.from(errors.slice(0, most) as unknown[]) : []),
    [],
  );
  // SuppressedError, thrown when `using` fails to dispose, holds two errors under names of its own.
  if (stringProperty(value, "name") === "SuppressedError")
    siblings.push(property(value, "error"), property(value, "suppressed"));
  return cause === undefined ? siblings : [cause, ...siblings];
}

function foreignCode(value: object): Pick<Frame, "code" | "isCodeNumber"> {
  const code = property(value, "code");
  if (typeof code === "number") return { code: String(code), isCodeNumber: true };
  return typeof code === "string" || typeof code === "bigint" ? { code: String(code) } : {};
}

function foreignFrame(value: object, mostCauses: number): Frame {
  const message = stringProperty(value, "message");
  const stack = stringProperty(value, "stack");
  const causes = foreignCauses(value, mostCauses);
  if (message === undefined && stack === undefined)
    return { kind: "value", message: summaryOf(value), causes };
  const packed = property(value, PACKED);
  return {
    kind: "error",
    message: message ?? UNREADABLE,
    name: stringProperty(value, "name") ?? "Error",
    ...foreignCode(value),
    stack,
    causes,
    ...(orElse(() => isPacked(packed), false) && packedFields(packed as DynError)),
  };
}

function ownFrame(value: object): Frame | undefined {
  const own = (value as { [FRAME]?: Frame })[FRAME];
  if (typeof own?.message === "string" && Array.isArray(own.causes)) return own;
  if (!isPacked(value)) return undefined;
  const causes = value.cause ? [value.cause] : [];
  return { kind: "packed", message: value.message, causes, ...packedFields(value) };
}

/** Reads any value, from any realm, and never throws. Of a foreign list of errors it takes `mostCauses`. */
export function frameOf(value: unknown, mostCauses = 0): Frame {
  if (!isObject(value)) return { kind: "value", message: summaryOf(value), causes: [] };
  return orElse(() => ownFrame(value), undefined) ?? foreignFrame(value, mostCauses);
}

export const messageOf = ({ message, name }: Frame): string => message || (name ?? "");

/** The message, after the name of its class where that says something. */
export function titleOf(frame: Frame): string {
  const hasTellingName = frame.message && frame.name && frame.name !== "Error";
  return hasTellingName ? `${frame.name}: ${frame.message}` : messageOf(frame);
}

/** The places where a frame was made or added to, innermost first. */
export const locationsOf = ({
  earlierLocations = [],
  location,
}: Pick<Frame, "earlierLocations" | "location">): readonly string[] =>
  location === undefined ? earlierLocations : [...earlierLocations, location];

export const codeOf = ({ code, isCodeNumber }: Frame): string | number | undefined =>
  isCodeNumber ? Number(code) : code;
