import { FAILURE, PACKED, isPacked, type SharedCategory, type SharedError } from "../protocol.js";
import type { ChainError, CodeOf, DynError, EnumObject, ErrorCategory } from "../types.js";
import { FRAME, frameOf, locationsOf, packedFields, type Frame } from "./frame.js";
import { DETAILS, FramedError, MADE, allowAssignment, defineHidden } from "./framed-error.js";
import { attachedJSON } from "./json.js";
import { cloneablePrototype, nativeCopy, ownFieldsIfCloneable } from "./native.js";
import type { AttachedJSON } from "./types.js";
import { treeHas } from "./walk.js";

/** What is attached to one code of a chain. */
export type Data = Pick<Frame, "fields" | "help" | "causes" | "location" | "earlierLocations" | "isStored">;

type Fields = Readonly<Record<string, unknown>>;

const NOTHING: Data = { causes: [] };

/** The plain error. Copies of the package share the key, so that each can add to the other's errors. */
const PLAIN: unique symbol = Symbol.for("errchain.plain");

const isAttached = (error: unknown): error is AttachedError => isPacked(error) && PLAIN in error;

export const plainOf = (error: DynError): SharedError =>
  isAttached(error) ? error[PLAIN] : (error as SharedError);

/** What is attached to an error's current code. */
export function dataOf(error: DynError): Data {
  if (!isAttached(error)) return NOTHING;
  const { fields, help, causes, location, earlierLocations, isStored } = error[FRAME];
  return { fields, help, causes: causes.slice(error.cause ? 1 : 0), location, earlierLocations, isStored };
}

export function merged(inner: Data, outer: Data): Data {
  if (inner === NOTHING) return outer;
  const locations = [...new Set([...locationsOf(inner), ...locationsOf(outer)])];
  const location = locations.pop();
  return {
    fields:
      inner.fields && outer.fields ? { ...inner.fields, ...outer.fields } : (outer.fields ?? inner.fields),
    help:
      inner.help && outer.help ? [...new Set([...inner.help, ...outer.help])] : (outer.help ?? inner.help),
    causes: [...outer.causes, ...inner.causes],
    location,
    earlierLocations: locations.length > 0 ? locations : undefined,
  };
}

/** `error` on a chain that has lost its oldest code. That code's data becomes a cause of the next. */
function shortened(error: DynError, plain: SharedError): SharedError {
  if (!isAttached(error)) return plain;
  const data = dataOf(error);
  if (plain.cause) return new AttachedError(plain, shortened(error.cause!, plain.cause as SharedError), data);
  const causes = isAttached(error.cause) ? [...data.causes, error.cause] : data.causes;
  return new AttachedError(plain, undefined, { ...data, causes });
}

/** A packed error with data. The plain one answers every question about codes, so it needs no hook for this. */
export class AttachedError extends FramedError implements SharedError {
  declare readonly "~kind": number;
  declare readonly code: number;
  declare readonly bits: number;
  declare readonly cause: DynError | undefined;

  constructor(plain: SharedError, cause: DynError | undefined, data: Data) {
    const causes = cause ? [cause, ...data.causes] : data.causes;
    super({
      ...data,
      kind: "packed",
      message: plain.message,
      causes,
      ...packedFields(plain),
      isAttached: true,
    });
    // `find` gives a frame's packed error, which here is the one with the data.
    Object.assign(this[MADE], { packed: this, plain });
    this.code = plain.code;
    this.bits = plain.bits;
    if (cause) this.cause = cause;
    const { fields, help } = this;
    Object.assign(this, Object.keys(fields).length > 0 && { fields }, help.length > 0 && { help });
    this[DETAILS] = { category: plain.category.NAME, ...(data.causes.length > 0 && { causes: data.causes }) };
  }

  static {
    Object.defineProperty(this, "name", { value: "ChainError" });
    defineHidden(this.prototype, "name", "ChainError");
    allowAssignment(this.prototype, ["fields", "help", "causes"]);
    // A logger's metadata may have a `category`, and the error must keep its own.
    Object.defineProperty(this.prototype, "category", { set() {}, enumerable: true });
  }

  get [FAILURE](): true {
    return true;
  }

  get [PLAIN](): SharedError {
    return (this[MADE] as Frame & { plain: SharedError }).plain;
  }

  get category(): SharedCategory {
    return this[PLAIN].category;
  }

  get chainLen(): number {
    return this[PLAIN].chainLen;
  }

  get chainCapacity(): number {
    return this[PLAIN].chainCapacity;
  }

  override get location(): string | undefined {
    return this[MADE].location ?? (isAttached(this.cause) ? this.cause.location : undefined);
  }

  get fields(): Fields {
    return { ...(isAttached(this.cause) && this.cause.fields), ...this[MADE].fields };
  }

  get help(): readonly string[] {
    return [...new Set([...(isAttached(this.cause) ? this.cause.help : []), ...(this[MADE].help ?? [])])];
  }

  get causes(): readonly unknown[] {
    return [...dataOf(this).causes, ...(isAttached(this.cause) ? this.cause.causes : [])];
  }

  under(enumObject: EnumObject, code: number): SharedError {
    const above = this[PLAIN].under(enumObject, code);
    if (above.chainLen > this.chainLen) return new AttachedError(above, this, NOTHING);
    const { fields, help } = this;
    const kept = new AttachedError(above, shortened(this, above.cause as SharedError), NOTHING);
    return Object.assign(kept, { fields, help });
  }

  is<E extends EnumObject>(enumObject: E): this is ChainError<CodeOf<E>> {
    return this[PLAIN].is(enumObject);
  }

  tryInto<E extends EnumObject>(enumObject: E): ChainError<CodeOf<E>> | undefined {
    return this.is(enumObject) ? this : undefined;
  }

  codeOfCategory<E extends EnumObject>(enumObject: E): CodeOf<E> | undefined {
    return this[PLAIN].codeOfCategory(enumObject);
  }

  has(enumObject: EnumObject, code: number): boolean {
    return this[PLAIN].has(enumObject, code) || (this.causes.length > 0 && treeHas(this, enumObject, code));
  }

  equals(other: unknown): boolean {
    return this[PLAIN].equals(other);
  }

  [Symbol.iterator](): Iterator<{ code: number; category: ErrorCategory }> {
    return this[PLAIN][Symbol.iterator]();
  }

  override toString(): string {
    return this[PLAIN].toString();
  }

  toJSON(): AttachedJSON {
    return attachedJSON(this);
  }

  toError(): Error {
    const frame = this[FRAME];
    const error = nativeCopy(this, THROWN_PROTOTYPE, { ...frame, stack: new Error().stack });
    defineHidden(error, PACKED, this);
    if (frame.causes.length > 0) defineHidden(error, "cause", this.cause?.toError() ?? frame.causes[0]);
    ownFieldsIfCloneable(error, this.fields);
    return error;
  }
}

/** What `toError` gives. As with a plain error's, it is an exception and no failure. */
abstract class ThrownError extends FramedError {
  declare readonly [PACKED]: AttachedError;

  static {
    Object.defineProperty(this, "name", { value: "Error" });
    allowAssignment(this.prototype, ["fields"]);
  }

  get fields(): Fields {
    return this[PACKED].fields;
  }
}

const THROWN_PROTOTYPE = cloneablePrototype(ThrownError.prototype);
const NATIVE_PROTOTYPE = cloneablePrototype(AttachedError.prototype);

/** A native error that still is this packed error. */
export function nativePacked(error: DynError): FramedError {
  const source = new AttachedError(plainOf(error), error.cause, dataOf(error));
  const copy = nativeCopy(source, NATIVE_PROTOTYPE, source[MADE]);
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
  return new AttachedError(plain, cause, { fields, help, causes, location, earlierLocations, isStored });
}
