// What `toError` gives for an attached error. As with a plain one's, it is an exception and no failure.
import { PACKED } from "../protocol.js";
import type { DynError } from "../types.js";
import { FRAME } from "./frame.js";
import { FramedError, allowAssignment, defineHidden } from "./framed-error.js";
import { cloneablePrototype, nativeCopy, ownFieldsIfCloneable } from "./native.js";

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
  const error = nativeCopy(source, PROTOTYPE, { ...frame, stack: new Error().stack });
  defineHidden(error, PACKED, source);
  if (frame.causes.length > 0) defineHidden(error, "cause", source.cause?.toError() ?? frame.causes[0]);
  ownFieldsIfCloneable(error, source.fields);
  return error;
}
