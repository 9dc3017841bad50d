import { LEVEL } from "../../loggers/writes.js";
import { FAILURE, type SharedCategory, type SharedError, type Text } from "../../protocol.js";
import type { ChainError, CodeOf, DynError, EnumObject, ErrorCategory } from "../../types.js";
import {
  DETAILS,
  FramedError,
  MADE,
  allowAssignment,
  defineShown,
  namedConstructor,
  withOwnStack,
} from "../interop/framed-error.js";
import { MAX_LISTED } from "../interop/stack.js";
import { thrownError } from "../interop/thrown-error.js";
import { messagesLine } from "../rendering/render.js";
import { attachedJSON } from "../storing/json.js";
import type { AttachedJSON } from "../types.js";
import {
  NOTHING,
  PLAIN,
  dataOf,
  isAttached,
  merged,
  mergedFields,
  mergedHelp,
  type Data,
} from "../walking/data.js";
import { frameOf, type Frame } from "../walking/frame.js";
import { treeHas } from "../walking/walk.js";
import { ORIGIN, Origin } from "./origin.js";

type Fields = Readonly<Record<string, unknown>>;

// V8 folds a module's own constant into the code, and loads an imported one each time.
const originKey: typeof ORIGIN = ORIGIN;
const OriginClass = Origin;

/** `error` on a chain that has lost its oldest code. That code's data goes to the next, whose text stays. */
function shortened(error: DynError, plain: SharedError): SharedError {
  if (!isAttached(error)) return plain;
  const cause = plain.cause && shortened(error.cause!, plain.cause as SharedError);
  const data = cause ? dataOf(error) : merged(dataOf(error.cause!), dataOf(error));
  return withOwnStack(attachedError(plain, cause, data, frameOf(error).message));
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
  declare [ORIGIN]: Origin;

  /** It sets only plain properties. With a function for `line`, the message is that of a `FilledError`. */
  constructor(plain: SharedError, line: Text, fields: Fields | undefined, location: string | undefined) {
    super();
    const isConstant = typeof line === "string";
    if (isConstant) this.message = line;
    this.code = plain.code;
    this.bits = plain.bits;
    this[originKey] = new OriginClass(plain, fields, location, isConstant ? undefined : line);
    if (fields !== undefined) this.fields = fields;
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
    const error = attachedError(above, cause, NOTHING);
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

/** An error whose message shows its fields. Filling that costs more than all the rest, so it waits to be read. */
class FilledError extends AttachedError {
  static {
    namedConstructor(this.prototype, "ChainError");
    Object.defineProperty(this.prototype, "message", {
      get(this: AttachedError): string {
        const origin = this[ORIGIN] as Origin | undefined;
        return Origin.isWhole(origin) ? this[MADE].message : (origin?.line?.(this.fields) ?? "");
      },
      configurable: true,
    });
    allowAssignment(this.prototype, ["message"], true);
    // winston marks an error with its level, and then gives a transport's format a copy of the own properties.
    Object.defineProperty(this.prototype, LEVEL, {
      set(this: AttachedError, level: unknown): void {
        defineShown(this, "message", this.message);
        defineShown(this, LEVEL, level);
      },
      configurable: true,
    });
  }
}

/** An error with no cause, and with fields alone. */
export function withFields(
  category: SharedCategory,
  code: number,
  fields: Fields,
  location?: string,
): AttachedError {
  const plain = category.root(code);
  const line = category.lines?.[code] ?? category.line(code);
  return typeof line === "string"
    ? new AttachedError(plain, line, fields, location)
    : new FilledError(plain, line, fields, location);
}

/** An error with any data. `stored` is the message that it had earlier. */
export function attachedError(
  plain: SharedError,
  cause: DynError | undefined,
  data: Data,
  stored?: string,
): AttachedError {
  const { category, code } = plain;
  const below = isAttached(cause) ? cause : undefined;
  const all = mergedFields(below?.fields as Fields | undefined, data.fields);
  const fields = all && Object.getOwnPropertyNames(all).length > 0 ? all : undefined;
  const message = stored ?? category.line(code, data.fields);
  const line = category.lines?.[code];
  // It must equal an error from `withFields` that has the same data.
  const showsFields = typeof line === "function" && message !== line();
  const error = showsFields
    ? new FilledError(plain, line, fields, undefined)
    : new AttachedError(plain, message, fields, undefined);
  error[ORIGIN].makeFrame(error, message, data, cause);
  if (cause) (error as { cause: DynError }).cause = cause;
  const help = mergedHelp(below?.help, data.help);
  if (help?.length) error.help = help;
  if (data.causes.length === 0) return error;
  error[DETAILS] = { causes: data.causes };
  // Vitest sees no symbol on an iterable, and a logger must not see the causes themselves.
  const listed = data.causes.slice(0, MAX_LISTED);
  error.because = listed.map((each) => messagesLine(each, MAX_LISTED)).join("; ");
  return error;
}
