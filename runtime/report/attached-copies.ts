// An attached error made again: as a native error, or from a stored frame.
import type { SharedError } from "../protocol.js";
import type { DynError } from "../types.js";
import { AttachedError, attachedError } from "./errors/attached-error.js";
import { ORIGIN } from "./errors/origin.js";
import { MADE, defineHidden, withOwnStack, type FramedError } from "./interop/framed-error.js";
import { cloneablePrototype, nativeCopy } from "./interop/native.js";
import { dataOf, plainOf } from "./walking/data.js";
import { frameOf, type Frame } from "./walking/frame.js";

const NATIVE_PROTOTYPE = cloneablePrototype(AttachedError.prototype);

/** A native error that still is this packed error. */
export function nativePacked(error: DynError): FramedError {
  const source = attachedError(plainOf(error), error.cause, dataOf(error), frameOf(error).message);
  const copy = nativeCopy(source, NATIVE_PROTOTYPE, source[MADE]);
  defineHidden(copy, ORIGIN, source[ORIGIN]);
  if (error.cause) defineHidden(copy, "cause", nativePacked(error.cause));
  return copy;
}

/** The error that a stored frame stands for, with what was attached to each of its codes. */
export function reattached(frame: Frame, plain: SharedError): SharedError {
  if (!frame.isAttached) return plain;
  const below = plain.cause as SharedError | undefined;
  const frames = frame.causes.map((cause) => frameOf(cause));
  const at = frames.findIndex(
    ({ category, bits }) => category === below?.category.NAME && bits === below?.bits,
  );
  const cause = below && at >= 0 ? reattached(frames[at]!, below) : below;
  const { fields, help, location, earlierLocations, isStored } = frame;
  const causes = frame.causes.filter((_, index) => !below || index !== at);
  const data = { fields, help, causes, location, earlierLocations, isStored };
  // Stored fields have lost their types, so only the stored message is sure to be what was printed.
  const isOwnLine = frame.message.startsWith(`${plain.category.NAME}(${plain.code}): `);
  return withOwnStack(attachedError(plain, cause, data, isOwnLine ? frame.message : undefined));
}
