// What `toError` gives for an attached error. As with a plain one's, it is an exception and no failure.
import { PACKED } from "../../protocol.js";
import type { DynError } from "../../types.js";
import { FRAME } from "../walking/frame.js";
import { FramedError, allowAssignment, defineHidden } from "./framed-error.js";
import { cloneablePrototype, nativeCopy, ownFieldsIfCloneable } from "./native.js";
import { traceBelow } from "./stack.js";

type Fields = Readonly<Record<string, unknown>>;
type Source = FramedError & DynError & { readonly fields: Fields };

abstract class ThrownError extends FramedError {
  declare readonly [PACKED]: Source;

  static {
    Object.defineProperty(this, "name", { value: "Error" });
    allowAssignment(this.prototype, ["fields"], true);
  }

  get fields(): Fields {
    return this[PACKED].fields;
  }
}

const PROTOTYPE = cloneablePrototype(ThrownError.prototype);

export function thrownError(source: Source): Error {
  const frame = source[FRAME];
  // This function and `toError` lie above the caller.
  const stack = traceBelow(new Error(), 2);
  const error = nativeCopy(source, PROTOTYPE, { ...frame, stack });
  defineHidden(error, PACKED, source);
  if (frame.causes.length > 0) defineHidden(error, "cause", source.cause?.toError() ?? frame.causes[0]);
  ownFieldsIfCloneable(error, source.fields);
  return error;
}
