// In each function the last parameter is the call's location, which the transformer supplies.
import { isFailure, isPacked } from "../protocol.js";
import type { Settled, Success } from "../types.js";
import { frameOf, isObject, orElse, packedFields, type Frame } from "./frame.js";
import { isExitCode } from "./json.js";
import { traceLines } from "./render.js";
import { ReportError } from "./report-error.js";
import type { Report, ReportOptions, What } from "./types.js";

type Lazy<T> = T | (() => T);
type Attempted<R> = 0 extends 1 & R
  ? R
  : [R] extends [never]
    ? Report
    : R extends PromiseLike<infer T>
      ? Promise<T | Report>
      : R | Report;

const force = <T>(value: Lazy<T>): T => (typeof value === "function" ? (value as () => T)() : value);

/** `results.map(annotate)` passes an index where the location goes. */
const locationOf = (given: unknown): string | undefined => (typeof given === "string" ? given : undefined);

/** A snapshot, so that the report says what was true when it was made. */
const copyOf = (fields: Readonly<Record<string, unknown>>): Record<string, unknown> =>
  Object.fromEntries(Object.keys(fields).map((key) => [key, orElse(() => fields[key], "<unreadable>")]));

function detailsOf(options: ReportOptions, causes: unknown[]): Partial<Frame> {
  const { fields, help, exitCode } = options;
  if ("cause" in options) causes.push(options.cause);
  for (const cause of options.causes ?? []) causes.push(cause);
  if (exitCode !== undefined && !isExitCode(exitCode)) {
    throw new RangeError(`errchain: exitCode must be an integer from 0 to 255, not ${exitCode}`, {
      cause: causes[0],
    });
  }
  return {
    fields: fields && copyOf(fields),
    help: help === undefined ? undefined : [help].flat().map(String),
    exitCode,
    stack: options.backtrace ? backtrace() : undefined,
  };
}

/** The stack from the user's call on: `backtrace`, `detailsOf`, `make` and the public function lie above it. */
const backtrace = (): string =>
  traceLines(new Error().stack)
    .slice(4)
    .map((line) => `    ${line}`)
    .join("\n");

function make(
  what: Lazy<What>,
  lazyOptions: Lazy<ReportOptions> | undefined,
  causes: unknown[],
  site: unknown,
): Report {
  const subject = force(what);
  const options = force(lazyOptions);
  const location = locationOf(site);
  // The common case builds one object of one shape.
  if (typeof subject === "string" && !options)
    return new ReportError({ kind: "report", message: subject, causes, location });

  const details = options && detailsOf(options, causes);
  if (typeof subject === "string")
    return new ReportError({ kind: "report", message: subject, causes, location, ...details });
  if (!isPacked(subject)) {
    const fix = "write fail(Enum.Member) for a code, and { cause } for another error";
    throw new TypeError(`errchain: a report takes a message or a packed error; ${fix}`, {
      cause: causes[0] ?? subject,
    });
  }
  if (subject.cause) causes.push(subject.cause);
  return new ReportError({
    kind: "report",
    message: subject.message,
    causes,
    location,
    ...details,
    ...packedFields(subject),
  });
}

function note(cause: unknown, site: unknown): Report {
  const { message, name } = frameOf(cause);
  return new ReportError({
    kind: "note",
    message: message || (name ?? ""),
    causes: [cause],
    location: locationOf(site),
  });
}

/**
 * A new report.
 *
 * @example
 * return report("no such user", { fields: { id }, help: "list the users with --all" });
 */
export function report(what: What, options?: ReportOptions, location?: unknown): Report {
  return make(what, options, [], location);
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

/**
 * The value of a function or a promise. A throw or a rejection becomes a report whose `cause` is what was thrown.
 *
 * @example
 * const text = await attempt(readFile(path, "utf8"));
 */
export function attempt<T>(work: PromiseLike<T>, location?: unknown): Promise<T | Report>;
export function attempt<R>(work: () => R, location?: unknown): Attempted<R>;
export function attempt(work: unknown, location?: unknown): unknown {
  try {
    const outcome = force(work);
    const isPromise = isObject(outcome) && typeof (outcome as PromiseLike<unknown>).then === "function";
    return isPromise ? Promise.resolve(outcome).catch((thrown: unknown) => note(thrown, location)) : outcome;
  } catch (thrown) {
    return note(thrown, location);
  }
}
