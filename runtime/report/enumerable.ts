// The enumerable properties of a report. A deep comparison must find in them all that tells two reports
// apart but their locations. A logger copies them, and must find nothing that its redaction would miss.
import type { Frame } from "./frame.js";
import { DETAILS, defineHidden, type FramedError } from "./framed-error.js";
import { isObject, stringProperty } from "./read.js";

type Owner = FramedError & { cause?: unknown };

/** pino copies an enumerable `cause` whole unless it has a message, and a thrown response holds credentials. */
const mayBeEnumerated = (cause: unknown): boolean =>
  !isObject(cause) || stringProperty(cause, "message") !== undefined;

const isGiven = (value: unknown): boolean =>
  isObject(value) ? Object.keys(value).length > 0 : value !== undefined;

function addDetails(report: Owner, frame: Frame, causes: readonly unknown[]): void {
  const { fields, help, exitCode, category, bits } = frame;
  const details = Object.entries({ fields, help, exitCode, category, bits, causes });
  const given = details.filter(([, value]) => isGiven(value));
  if (given.length > 0) report[DETAILS] = Object.fromEntries(given);
  if (!isGiven(fields)) return;
  // Loggers that spread an error find only its own properties.
  const inherited = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(report), "fields")!;
  Object.defineProperty(report, "fields", inherited);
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
