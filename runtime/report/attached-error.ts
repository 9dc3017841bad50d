import { FAILURE, type SharedCategory, type SharedError } from "../protocol.js";
import type { ChainError, CodeOf, DynError, EnumObject, ErrorCategory } from "../types.js";
import {
  NOTHING,
  PLAIN,
  dataOf,
  isAttached,
  merged,
  mergedFields,
  mergedHelp,
  plainOf,
  type Data,
} from "./data.js";
import { frameOf, type Frame } from "./frame.js";
import {
  DETAILS,
  FramedError,
  MADE,
  allowAssignment,
  defineHidden,
  namedConstructor,
} from "./framed-error.js";
import { attachedJSON } from "./json.js";
import { cloneablePrototype, nativeCopy } from "./native.js";
import { messagesLine } from "./render.js";
import { MAX_LISTED } from "./stack.js";
import { thrownError } from "./thrown-error.js";
import type { AttachedJSON } from "./types.js";
import { treeHas } from "./walk.js";

type Fields = Readonly<Record<string, unknown>>;

interface AttachedFrame extends Frame {
  readonly plain: SharedError;
}

/** `error` on a chain that has lost its oldest code. That code's data goes to the next. */
function shortened(error: DynError, plain: SharedError): SharedError {
  if (!isAttached(error)) return plain;
  const data = dataOf(error);
  if (plain.cause) return new AttachedError(plain, shortened(error.cause!, plain.cause as SharedError), data);
  return new AttachedError(plain, undefined, merged(dataOf(error.cause!), data));
}

/** A packed error with data. The plain one answers every question about codes, so it needs no hook for this. */
export class AttachedError extends FramedError implements SharedError {
  declare readonly "~kind": number;
  declare readonly code: number;
  declare readonly bits: number;
  declare readonly cause: DynError | undefined;
  declare fields: Fields;
  declare help: readonly string[];
  /** The messages of the causes attached to this code. */
  declare because?: string;

  constructor(plain: SharedError, cause: DynError | undefined, data: Data) {
    // Spelled out, since spreading costs more than all the rest.
    const frame = {
      kind: "packed",
      message: plain.message,
      causes: cause ? [cause, ...data.causes] : data.causes,
      fields: data.fields,
      help: data.help,
      location: data.location,
      earlierLocations: data.earlierLocations,
      isStored: data.isStored,
      isAttached: true,
      category: plain.category.NAME,
      bits: plain.bits,
      packed: plain,
      plain,
    } satisfies AttachedFrame;
    super(frame);
    // `find` gives a frame's packed error, which here is the one with the data.
    frame.packed = this;
    this.code = plain.code;
    this.bits = plain.bits;
    if (cause) this.cause = cause;
    const below = isAttached(cause) ? cause : undefined;
    const fields = mergedFields(below?.fields as Fields | undefined, data.fields);
    const help = mergedHelp(below?.help, data.help);
    if (fields && Object.keys(fields).length > 0) this.fields = fields;
    if (help?.length) this.help = help;
    if (data.causes.length === 0) return;
    this[DETAILS] = { causes: data.causes };
    // Vitest sees no symbol on an iterable, and a logger must not see the causes themselves.
    const listed = data.causes.slice(0, MAX_LISTED);
    this.because = listed.map((each) => messagesLine(each, MAX_LISTED)).join("; ");
  }

  static {
    namedConstructor(this.prototype, "ChainError");
    allowAssignment(this.prototype, ["location", "causes"]);
    // chai compares iterables by their items alone unless they have as many keys as each other.
    Object.assign(this.prototype, { fields: Object.freeze({}), help: Object.freeze([]), because: undefined });
    // A logger's metadata may have a `category`, and the error must keep its own.
    Object.defineProperty(this.prototype, "category", { set() {}, enumerable: true });
  }

  get [FAILURE](): true {
    return true;
  }

  get [PLAIN](): SharedError {
    return (this[MADE] as AttachedFrame).plain;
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

  get causes(): readonly unknown[] {
    return [...dataOf(this).causes, ...(isAttached(this.cause) ? this.cause.causes : [])];
  }

  under(enumObject: EnumObject, code: number): SharedError {
    const above = this[PLAIN].under(enumObject, code);
    const hasDropped = above.chainLen === this.chainLen;
    return new AttachedError(above, hasDropped ? shortened(this, above.cause as SharedError) : this, NOTHING);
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
    return thrownError(this);
  }
}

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
