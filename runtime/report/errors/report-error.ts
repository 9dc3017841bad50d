import { fromBits } from "../../from-bits.js";
import type { ReportKind } from "../../link-types.js";
import { refuseCause } from "../../packed-error.js";
import { FAILURE, isFailure, isPacked, requireCategory, type SharedError } from "../../protocol.js";
import type { ChainError, CodeOf, EnumObject } from "../../types.js";
import { nativePacked, reattached } from "../attached-copies.js";
import { addEnumerable } from "../interop/enumerable.js";
import {
  FramedError,
  MADE,
  allowAssignment,
  defineHidden,
  namedConstructor,
  withOwnStack,
} from "../interop/framed-error.js";
import { cloneablePrototype, nativeCopy, ownFieldsIfCloneable } from "../interop/native.js";
import { standIn } from "../interop/stack.js";
import { render } from "../rendering/render.js";
import { reportJSON } from "../storing/json.js";
import { restore } from "../storing/restore.js";
import { isExitCode, readFrames } from "../storing/stored.js";
import type { Report, ReportClass, ReportJSON } from "../types.js";
import { FRAME, type Frame } from "../walking/frame.js";
import { orElse } from "../walking/read.js";
import { fieldsOf, helpOf, isOf, treeHas, visitsOf } from "../walking/walk.js";
import { exitCodeOf } from "./exit-code.js";

/** The causes that `toError` makes native. A worker reads each one's whole tree, and a clone recurses. */
const MAX_COPIED = 20;

/** On a native copy: the `cause` that it was given, which stands for the first of its causes. */
const COPIED_CAUSE: unique symbol = Symbol("errchain.copiedCause");

/** Of each list of causes. Freezing the list itself would break a reactive proxy around it. */
const frozenCopies = new WeakMap<object, readonly unknown[]>();

export class ReportError extends FramedError implements Report {
  declare readonly "~kind": ReportKind;
  declare cause?: unknown;
  declare readonly [COPIED_CAUSE]?: unknown;

  constructor(frame: Frame) {
    super();
    this.message = frame.message;
    Object.defineProperty(this, MADE, { value: frame, configurable: true });
    withOwnStack(this);
    addEnumerable(this, frame);
  }

  static {
    allowAssignment(this.prototype, ["causes", "rootCause"]);
    // Loggers such as pino copy what `for...in` finds.
    allowAssignment(this.prototype, ["fields", "help", "exitCode"], true);
  }

  get [FAILURE](): true {
    return true;
  }

  /** The frame as it is, with a name, a cause or an exit code that was assigned. */
  override get [FRAME](): Frame {
    let frame = super[FRAME];
    const { name, cause } = this;
    if (name !== "Report" && typeof name === "string") frame = { ...frame, name };
    if (!Object.is(cause, frame.causes[0]) && (cause === undefined || cause !== this[COPIED_CAUSE]))
      frame = { ...frame, causes: [...(cause === undefined ? [] : [cause]), ...frame.causes.slice(1)] };
    if (Object.hasOwn(this, "exitCode") && isExitCode(this.exitCode))
      frame = { ...frame, exitCode: this.exitCode };
    return frame;
  }

  get causes(): readonly unknown[] {
    const { causes } = this[FRAME];
    if (!frozenCopies.has(causes)) frozenCopies.set(causes, Object.freeze([...causes]));
    return frozenCopies.get(causes)!;
  }

  get rootCause(): unknown {
    return visitsOf(this).at(-1)!.value;
  }

  get fields(): Record<string, unknown> {
    return fieldsOf(visitsOf(this));
  }

  get help(): string[] {
    return helpOf(visitsOf(this));
  }

  get exitCode(): number {
    return exitCodeOf(this);
  }

  frames(): unknown[] {
    return visitsOf(this).map(({ value }) => value);
  }

  find<T>(type: abstract new (...args: never) => T): T | undefined;
  find<E extends EnumObject>(category: E): ChainError<CodeOf<E>> | undefined;
  find(wanted: object): unknown {
    if (typeof wanted === "function")
      return this.frames().find((value) => orElse(() => value instanceof wanted, false));
    const category = requireCategory(wanted);
    const found = visitsOf(this).find(({ frame }) => isOf(frame, category))?.frame;
    if (!found || found.packed) return found?.packed;
    return reattached(found, fromBits(wanted as EnumObject, found.bits!) as unknown as SharedError);
  }

  has(enumObject: EnumObject, code: number): boolean {
    return treeHas(this, enumObject, code);
  }

  under(enumObject: EnumObject, code: number): never {
    return refuseCause(this, enumObject, code);
  }

  toError(): Error {
    if (Object.getPrototypeOf(this) === NATIVE_PROTOTYPE) return this;
    const error = nativeReport(this, MAX_COPIED);
    ownFieldsIfCloneable(error, this.fields);
    return error;
  }

  override toString(): string {
    return render(this, "line");
  }

  toJSON(): ReportJSON {
    return reportJSON(this);
  }
}

export const REPORT_CLASS = Object.defineProperties(namedConstructor(ReportError.prototype, "Report"), {
  // True for the reports of every copy of the package.
  [Symbol.hasInstance]: { value: (value: unknown) => isFailure(value) && FRAME in value && !isPacked(value) },
  fromJSON: {
    value: (json: unknown) => restore(readFrames(json), ReportError),
    writable: true,
    configurable: true,
  },
}) as ReportClass;

const NATIVE_PROTOTYPE = cloneablePrototype(ReportError.prototype);

/** Past `levels`, one error stands for the rest. */
function nativeCause(cause: unknown, levels: number): unknown {
  if (orElse(() => isPacked(cause), false)) return nativePacked(cause as SharedError);
  if (!orElse(() => isFailure(cause), false)) return cause;
  if (levels === 0) return standIn(cause);
  const isOfThisCopy = cause instanceof FramedError;
  return isOfThisCopy ? nativeReport(cause as ReportError, levels - 1) : (cause as Report).toError();
}

function nativeReport(report: ReportError, levels: number): FramedError {
  const frame = report[FRAME];
  const copy = nativeCopy(report, NATIVE_PROTOTYPE, frame);
  if (frame.causes.length === 0) return copy;
  const cause = nativeCause(frame.causes[0], levels);
  defineHidden(copy, "cause", cause);
  defineHidden(copy, COPIED_CAUSE, cause);
  return copy;
}
