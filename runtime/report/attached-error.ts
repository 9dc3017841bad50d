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
  withOwnStack,
} from "./framed-error.js";
import { attachedJSON } from "./json.js";
import { cloneablePrototype, nativeCopy } from "./native.js";
import { ORIGIN, Origin } from "./origin.js";
import { messagesLine } from "./render.js";
import { MAX_LISTED } from "./stack.js";
import { thrownError } from "./thrown-error.js";
import type { AttachedJSON } from "./types.js";
import { treeHas } from "./walk.js";

type Fields = Readonly<Record<string, unknown>>;

function hasKeys(fields: Fields): boolean {
  // Unlike `Object.keys`, this makes no array.
  for (const _ in fields) return true;
  return false;
}

/** `error` on a chain that has lost its oldest code. That code's data goes to the next, whose text stays. */
function shortened(error: DynError, plain: SharedError): SharedError {
  if (!isAttached(error)) return plain;
  const cause = plain.cause && shortened(error.cause!, plain.cause as SharedError);
  const data = cause ? dataOf(error) : merged(dataOf(error.cause!), dataOf(error));
  return withOwnStack(new AttachedError(plain, cause, data, frameOf(error).message));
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
  declare readonly [ORIGIN]: Origin;

  constructor(
    plain: SharedError,
    cause: DynError | undefined,
    data: Data,
    message: string = plain.category.line(plain.code, data.fields),
  ) {
    super();
    this.message = message;
    this.code = plain.code;
    this.bits = plain.bits;
    this[ORIGIN] = new Origin(plain, cause, data, message);
    const hasOnlyFields = cause === undefined && data.help === undefined && data.causes.length === 0;
    if (!hasOnlyFields) this.showAll(cause, data);
    else if (data.fields && hasKeys(data.fields)) this.fields = data.fields;
  }

  /** Apart from the constructor, which stays short enough for V8 to inline. */
  private showAll(cause: DynError | undefined, data: Data): void {
    if (cause) (this as { cause: DynError }).cause = cause;
    const below = isAttached(cause) ? cause : undefined;
    const fields = mergedFields(below?.fields as Fields | undefined, data.fields);
    const help = mergedHelp(below?.help, data.help);
    if (fields && hasKeys(fields)) this.fields = fields;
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
    return this[ORIGIN].plain();
  }

  override get [MADE](): Frame {
    return Origin.isWhole(this[ORIGIN]) ? this[ORIGIN].frame(this) : super[MADE];
  }

  get codeName(): string {
    const { category, code } = this[PLAIN];
    return category.variants.find((variant) => variant.code === code)!.name;
  }

  get codeText(): string {
    const { category, code } = this[PLAIN];
    return this[MADE].message.slice(`${category.NAME}(${code}): `.length);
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
    const cause = hasDropped ? shortened(this, above.cause as SharedError) : this;
    const error = new AttachedError(above, cause, NOTHING);
    return Object.hasOwn(this, "stack") ? withOwnStack(error) : error;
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
    const { message, causes } = this[MADE];
    return this.chainLen === 0 ? message : `${message}\n- ${(causes[0] as DynError).toString()}`;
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
  const source = new AttachedError(plainOf(error), error.cause, dataOf(error), frameOf(error).message);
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
  return withOwnStack(new AttachedError(plain, cause, data, isOwnLine ? frame.message : undefined));
}
