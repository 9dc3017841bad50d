// In each function the last parameter is the call's location, which the transformer supplies.
import { isFailure, isPacked } from "../../protocol.js";
import type { DynError, Settled, Success } from "../../types.js";
import { ReportError } from "../errors/report-error.js";
import { traceBelow } from "../interop/stack.js";
import { isExitCode } from "../storing/stored.js";
import type { Lazy, Report, ReportOptions, What } from "../types.js";
import { dataOf, merged } from "../walking/data.js";
import { frameOf, messageOf, packedFields, type Frame } from "../walking/frame.js";
import { isObject } from "../walking/read.js";
import { dataIn, force, locationOf } from "./options.js";

/** The frame of a report with options. `base` has the causes that it wraps. */
function withOptions(base: Frame, options: ReportOptions): Frame {
  const { kind, message, location } = base;
  const { exitCode } = options;
  const { fields, help, causes: given } = dataIn(options);
  const causes = [...base.causes, ...given, ...(options.causes ?? [])];
  if (exitCode !== undefined && !isExitCode(exitCode)) {
    throw new RangeError(`errchain: exitCode must be an integer from 0 to 255, not ${exitCode}`, {
      cause: causes[0],
    });
  }
  // This function, its caller and the public function lie above the user's call.
  const stack = options.backtrace ? traceBelow(new Error(), 3) : undefined;
  return { kind, message, causes, location, fields, help, exitCode, stack };
}

/** A report's frame once it stands for a packed error, and for what is attached to that. */
function standingFor(error: DynError, frame: Frame): Frame {
  const withData = { ...frame, ...merged(dataOf(error), frame), isAttached: frameOf(error).isAttached };
  const causes = error.cause ? [...withData.causes, error.cause] : withData.causes;
  return { ...withData, message: error.message, causes, ...packedFields(error) };
}

function make(
  what: unknown,
  lazyOptions: Lazy<ReportOptions> | undefined,
  causes: unknown[],
  site: unknown,
): Report {
  const subject = force(what);
  const options = force(lazyOptions);
  const message = typeof subject === "string" ? subject : "";
  let frame: Frame = { kind: "report", message, causes, location: locationOf(site) };
  // `errors.map(report)` passes an index where the options go.
  if (isObject(options)) frame = withOptions(frame, options);
  if (typeof subject === "string") return new ReportError(frame);
  if (isPacked(subject)) return new ReportError(standingFor(subject, frame));
  const fix = "write fail(Enum.Member) for a code, and { cause } for another error";
  throw new TypeError(`errchain: a report takes a message or a packed error; ${fix}`, {
    cause: causes[0] ?? subject,
  });
}

/** A report that adds only a location, and whatever `options` hold. */
export function note(cause: unknown, site: unknown, options?: ReportOptions): Report {
  const message = messageOf(frameOf(cause));
  const frame: Frame = { kind: "note", message, causes: [cause], location: locationOf(site) };
  return new ReportError(isObject(options) ? withOptions(frame, options) : frame);
}

/**
 * A new report.
 *
 * @example
 * return report("no such user", { fields: { id }, help: "list the users with --all" });
 */
export function report(what: What, options?: ReportOptions, location?: unknown): Report;
/**
 * A report around something that was caught, with its message.
 *
 * @example
 * const user = await fetchUser().catch((error) => report(error));
 */
export function report<Caught>(
  caught: Caught extends number ? What : Caught,
  options?: ReportOptions,
  location?: unknown,
): Report;
export function report(what: unknown, options?: ReportOptions, location?: unknown): Report {
  const subject = force(what);
  const isCaught = typeof subject !== "string" && !isPacked(subject);
  return isCaught ? note(subject, location, options) : make(subject, options, [], location);
}

/**
 * A success unchanged, or the failure wrapped in a report. Functions are called only on failure.
 *
 * @example
 * return context(readConfig(path), () => `cannot read ${path}`);
 */
export function context<R>(
  result: R & Settled<R>,
  what: Lazy<What>,
  options?: Lazy<ReportOptions>,
  location?: unknown,
): Success<R> | Report;
export function context(
  result: unknown,
  what: Lazy<What>,
  options?: Lazy<ReportOptions>,
  location?: unknown,
): unknown {
  return isFailure(result) ? make(what, options, [result], location) : result;
}

/**
 * The value, or a report in place of `null` or `undefined`.
 *
 * @example
 * const home = orReturn(required(process.env.HOME, "HOME is not set"));
 */
export function required<T>(
  value: T,
  what: Lazy<What>,
  options?: Lazy<ReportOptions>,
  location?: unknown,
): NonNullable<T> | Report {
  return value ?? make(what, options, [], location);
}

/**
 * A success unchanged, or the failure with this call's location added.
 *
 * @example
 * return annotate(readConfig(path));
 */
export function annotate<R>(result: R & Settled<R>, location?: unknown): Success<R> | Report;
export function annotate(result: unknown, location?: unknown): unknown {
  return isFailure(result) ? note(result, location) : result;
}
