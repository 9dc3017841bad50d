// What Node, test runners and trackers read from an error. None of it holds a field's value, since a
// logger that redacts a field cannot find it in a text.
import { oneLine, safeLines } from "../rendering/escape.js";
import { messagesLine, traceLines } from "../rendering/render.js";
import { MAX_TEXT, clipped } from "../walking/budget.js";
import { frameOf, locationsOf, type Frame } from "../walking/frame.js";
import { orElse } from "../walking/read.js";

/** Loggers read the stack of every level of a chain, so a whole tree in each would be quadratic. */
export const MAX_LISTED = 100;

/** An error's stack trace without its first `calls`. */
export const traceBelow = (error: Error, calls: number): string =>
  traceLines(error.stack)
    .slice(calls)
    .map((line) => `    ${line}`)
    .join("\n");

const placesOf = (frame: Frame): string[] => [
  ...locationsOf(frame).map((location) => `at ${oneLine(location)}`),
  ...traceLines(frame.stack),
];

/** Tools follow only a single native `cause`, so one line holds the whole tree. */
export function stackOf(error: Error): string {
  const frame = frameOf(error);
  return [
    `${oneLine(String(error.name))}: ${safeLines(clipped(frame.message, MAX_TEXT)).join("\n")}`,
    ...placesOf(frame),
    ...(frame.causes.length === 0 ? [] : [`in full: ${messagesLine(error, MAX_LISTED)}`]),
    ...(frame.help ?? []).map((line) => `help: ${oneLine(clipped(line, MAX_TEXT))}`),
  ].join("\n    ");
}

/** A native error with no cause, whose message is the whole tree of `value`. */
export function standIn(value: unknown): Error {
  const frame = frameOf(value);
  const error = new Error(messagesLine(value, MAX_LISTED));
  const name = frame.name ?? frame.category ?? (frame.kind === "value" ? "Error" : "Report");
  Object.defineProperty(error, "name", { value: name, writable: true, configurable: true });
  error.stack = [`${oneLine(name)}: ${error.message}`, ...placesOf(frame)].join("\n    ");
  return error;
}

/** The causes that a tool misses by following `cause` from error to error, as an `AggregateError` lists them. */
export function missedCauses(error: Error): Error[] | undefined {
  const { causes } = frameOf(error);
  const isFirstFollowed = orElse(() => error.cause instanceof Error, false);
  const missed = causes.slice(isFirstFollowed ? 1 : 0);
  if (missed.length === 0) return undefined;
  const cut = missed.length > MAX_LISTED ? [`<cut: ${missed.length - MAX_LISTED} more>`] : [];
  return [...missed.slice(0, MAX_LISTED), ...cut].map(standIn);
}
