import { fromBits } from "../from-bits.js";
import type { ReportKind } from "../link-types.js";
import { refuseCause } from "../packed-error.js";
import { FAILURE, isFailure, isPacked, requireCategory, type SharedError } from "../protocol.js";
import type { ChainError, CodeOf, EnumObject } from "../types.js";
import { nativePacked, reattached } from "./attached-error.js";
import { FIRST_EXIT_CODE } from "./cli-error.js";
import { FRAME, codeOf, type Frame } from "./frame.js";
import { DETAILS, FramedError, allowAssignment, defineHidden } from "./framed-error.js";
import { reportJSON } from "./json.js";
import { cloneablePrototype, nativeCopy, ownFieldsIfCloneable } from "./native.js";
import { isObject, orElse, stringProperty } from "./read.js";
import { render } from "./render.js";
import { MAX_LISTED, standIn } from "./stack.js";
import { isExitCode, readFrames } from "./stored.js";
import type { Report, ReportJSON } from "./types.js";
import { fieldsOf, helpOf, isOf, treeHas, visitsOf } from "./walk.js";

/** On a native copy: the `cause` that it was given, which stands for the first of its causes. */
const COPIED_CAUSE: unique symbol = Symbol("errchain.copiedCause");

/** pino copies an enumerable `cause` whole unless it has a message, and a thrown response holds credentials. */
const mayBeEnumerated = (cause: unknown): boolean =>
  !isObject(cause) || isOwnReport(cause) || stringProperty(cause, "message") !== undefined;

const isOwnReport = (value: unknown): value is ReportError =>
  orElse(() => Object.prototype.isPrototypeOf.call(ReportError.prototype, value as object), false);

export class ReportError extends FramedError implements Report {
  declare readonly "~kind": ReportKind;
  declare cause?: unknown;
  declare readonly [COPIED_CAUSE]?: unknown;

  constructor(frame: Frame) {
    super(frame);
    showToComparisons(this, frame);
  }

  static {
    Object.defineProperty(this, "name", { value: "Report" });
    defineHidden(this.prototype, "name", "Report");
    allowAssignment(this.prototype, ["causes", "rootCause"]);
    // Loggers such as pino copy what `for...in` finds.
    allowAssignment(this.prototype, ["fields", "help", "exitCode"], true);
  }

  /** True for the reports of every copy of the package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isFailure(value) && FRAME in value && !isPacked(value);
  }

  static fromJSON(json: unknown): Report {
    const stored = readFrames(json);
    // Causes may point forwards and round a cycle, so they are filled in once every value exists.
    const frames = stored.map((frame) => ({ ...frame, isStored: true, causes: [] as unknown[] }));
    const values = frames.map((frame, index) => restored(frame, stored[index]!.causes !== undefined));
    for (const [index, { causes }] of stored.entries()) {
      if (!causes) continue;
      const [frame, value] = [frames[index]!, values[index] as object];
      for (const cause of causes) frame.causes.push(values[cause]);
      if (isOwnReport(value)) showToComparisons(value, frame);
      else Object.assign(value, { cause: frame.causes[0] });
    }
    return values[0] as Report;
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
    return Object.freeze([...this[FRAME].causes]);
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
    const error = nativeReport(this, MAX_LISTED);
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

const NATIVE_PROTOTYPE = cloneablePrototype(ReportError.prototype);
const OWN_FIELDS = Object.getOwnPropertyDescriptor(ReportError.prototype, "fields")!;

/** Gives a report the enumerable properties that tell it from another. */
function showToComparisons(report: ReportError, frame: Frame): void {
  const { fields, help, exitCode, category, bits, causes, name } = frame;
  const isCauseHidden = causes.length > 0 && !mayBeEnumerated(causes[0]);
  if (isCauseHidden) defineHidden(report, "cause", causes[0]);
  else if (causes.length > 0) report.cause = causes[0];
  if (name !== undefined) report.name = name;

  const hidden = isCauseHidden || causes.length > 1 ? causes.slice(isCauseHidden ? 0 : 1) : undefined;
  if ((fields ?? help ?? exitCode ?? bits ?? hidden) === undefined) return;
  const details = Object.entries({ fields, help, exitCode, category, bits, causes: hidden });
  const given = details.filter(([, value]) =>
    isObject(value) ? Object.keys(value).length > 0 : value !== undefined,
  );
  if (given.length > 0) report[DETAILS] = Object.fromEntries(given);
  // Loggers that spread an error find only its own properties.
  if (given[0]?.[0] === "fields") Object.defineProperty(report, "fields", OWN_FIELDS);
}

/** A clone follows `cause` by recursion, so past `levels` one error stands for the rest. */
function nativeCause(cause: unknown, levels: number): unknown {
  if (orElse(() => isPacked(cause), false)) return nativePacked(cause as SharedError);
  if (!orElse(() => isFailure(cause), false)) return cause;
  if (levels === 0) return standIn(cause);
  return isOwnReport(cause) ? nativeReport(cause, levels - 1) : (cause as Report).toError();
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

/** The exit code of any thrown value. `CliError` is known by name, so that other copies' and stored ones count. */
export function exitCodeOf(error: unknown): number {
  const frames = visitsOf(error).map(({ frame }) => frame);
  const explicit = frames.find(({ exitCode }) => exitCode !== undefined)?.exitCode;
  const bits = frames.find(({ category }) => category === "CliError")?.bits;
  return explicit ?? (bits === undefined ? 1 : FIRST_EXIT_CODE + (bits & 15));
}

/** The value that stands in for a stored frame. */
function restored(frame: Frame, hasCauses: boolean): unknown {
  if (frame.kind === "report" || frame.kind === "note") return new ReportError(frame);
  if (frame.kind === "value" && !hasCauses) return frame.message;
  const { name = "Error", message, stack = `${name}: ${message}` } = frame;
  const code = codeOf(frame);
  const error = Object.assign(
    Object.create(Error.prototype) as Error,
    { name, message, stack },
    code !== undefined && { code },
  );
  return Object.defineProperty(error, FRAME, { value: frame });
}
