import { storable } from "./escape.js";
import { isObject, type Frame } from "./frame.js";
import type { FrameJSON, ReportJSON } from "./types.js";
import { breadthFirst } from "./walk.js";

const KINDS: readonly unknown[] = ["report", "note", "packed", "error", "value"];

const isRecord = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !Array.isArray(value);
const isString = (value: unknown): boolean => typeof value === "string";
const isUpTo = (value: unknown, most: number): boolean =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) <= most;
const isListOf = (value: unknown, isItem: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && Array.from(value).every(isItem);

export const isExitCode = (value: unknown): boolean => isUpTo(value, 255);

type Rule = readonly [expected: string, holds: (value: unknown) => boolean];
const TEXT: Rule = ["a string", isString];

/** The optional keys of a frame, but for `causes`. */
const RULES: Readonly<Record<string, Rule>> = {
  name: TEXT,
  code: TEXT,
  stack: TEXT,
  location: TEXT,
  fields: ["an object", isRecord],
  help: ["an array of strings", (value): boolean => isListOf(value, isString)],
  exitCode: ["an integer from 0 to 255", isExitCode],
  category: TEXT,
  bits: ["an unsigned 32-bit integer", (value): boolean => isUpTo(value, 0xffff_ffff)],
};

/** A copy of the keys that the format has, so that nothing else gets in or out. */
function copied(frame: Omit<Frame, "causes">, causes: readonly number[]): FrameJSON {
  const copy: Record<string, unknown> = { kind: frame.kind, message: frame.message };
  for (const key of Object.keys(RULES)) {
    const value: unknown = Reflect.get(frame, key);
    if (value !== undefined) copy[key] = value;
  }
  if (frame.fields)
    copy.fields = Object.fromEntries(
      Object.entries(frame.fields).map(([key, value]) => [key, storable(value)]),
    );
  if (frame.help) copy.help = [...frame.help];
  if (causes.length > 0) copy.causes = [...causes];
  return copy as unknown as FrameJSON;
}

/** A flat list, since `JSON.stringify` would overflow the stack on a deep tree. */
export function toJSON(report: unknown): ReportJSON {
  return { version: 1, frames: breadthFirst(report).map(({ frame, causes }) => copied(frame, causes)) };
}

function invalid(where: string, expected: string): never {
  throw new TypeError(`errchain: not a stored report: ${where} must be ${expected}`);
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new TypeError("errchain: not a stored report: the text is not JSON", { cause });
  }
}

function checkedFrame(frame: unknown, index: number, count: number): FrameJSON {
  const where = `frames[${index}]`;
  if (!isRecord(frame)) return invalid(where, "an object");
  if (!KINDS.includes(frame.kind)) invalid(`${where}.kind`, `one of ${KINDS.join(", ")}`);
  if (index === 0 && frame.kind !== "report" && frame.kind !== "note")
    invalid(`${where}.kind`, "report or note");
  if (!isString(frame.message)) invalid(`${where}.message`, "a string");
  for (const [key, [expected, holds]] of Object.entries(RULES)) {
    if (frame[key] !== undefined && !holds(frame[key])) invalid(`${where}.${key}`, expected);
  }
  const causes = frame.causes ?? [];
  if (!isListOf(causes, (cause) => isUpTo(cause, count - 1)))
    invalid(`${where}.causes`, `an array of indices from 0 to ${count - 1}`);
  return copied(frame as unknown as FrameJSON, causes as number[]);
}

/** The frames of a stored report, validated and copied. */
export function readFrames(json: unknown): FrameJSON[] {
  const stored = typeof json === "string" ? parsed(json) : json;
  if (!isRecord(stored)) return invalid("the value", "an object");
  const { version, frames } = stored;
  if (typeof version !== "number") invalid("version", "a number");
  if (version !== 1)
    throw new RangeError(
      `errchain: the report has version ${version}, and this errchain reads version 1; upgrade errchain`,
    );
  if (!Array.isArray(frames) || frames.length === 0)
    return invalid("frames", "an array with at least one frame");
  return Array.from(frames, (frame: unknown, index) => checkedFrame(frame, index, frames.length));
}
