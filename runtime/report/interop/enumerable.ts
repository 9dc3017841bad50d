// The enumerable properties of a report. A deep comparison must find in them all that tells two reports
// apart but their locations. A logger copies them, and must find nothing that its redaction would miss.
import type { Frame } from "../walking/frame.js";
import { isObject, stringProperty } from "../walking/read.js";
import { fieldsOf, visitsOf } from "../walking/walk.js";
import { DETAILS, defineHidden, defineShown, withFrame, type FramedError } from "./framed-error.js";

type Owner = FramedError & { cause?: unknown };
type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/** pino copies an enumerable `cause` whole unless it has a message, and a thrown response holds credentials. */
const mayBeEnumerated = (cause: unknown): boolean =>
  !isObject(cause) || stringProperty(cause, "message") !== undefined;

/** Loggers that spread an error find only its own properties. */
const OWN_FIELDS: PropertyDescriptor = {
  get(this: object): unknown {
    return fieldsOf(visitsOf(withFrame(this)));
  },
  set(this: object, value: unknown): void {
    defineShown(this, "fields", value);
  },
  enumerable: true,
  configurable: true,
};

function addDetails(report: Owner, frame: Frame, causes: readonly unknown[]): void {
  const { fields, help, exitCode, category, bits } = frame;
  const details: Writable<Partial<Frame>> = {};
  if (fields && Object.keys(fields).length > 0) details.fields = fields;
  if (help?.length) details.help = help;
  if (exitCode !== undefined) details.exitCode = exitCode;
  if (bits !== undefined) Object.assign(details, { category, bits });
  if (causes.length > 0) details.causes = causes;
  if (Object.keys(details).length > 0) report[DETAILS] = details;
  if (details.fields) Object.defineProperty(report, "fields", OWN_FIELDS);
}

export function addEnumerable(report: Owner, frame: Frame): void {
  const { fields, help, exitCode, bits, causes } = frame;
  const isCauseShown = causes.length > 0 && mayBeEnumerated(causes[0]);
  if (isCauseShown) report.cause = causes[0];
  else if (causes.length > 0) defineHidden(report, "cause", causes[0]);

  const shown = isCauseShown ? 1 : 0;
  const hasDetails = causes.length > shown || (fields ?? help ?? exitCode ?? bits) !== undefined;
  if (hasDetails) addDetails(report, frame, causes.slice(shown));
}
