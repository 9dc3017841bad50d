// Reads stored JSON, which may be anything.
import { ERROR_CHAIN_LEN } from "../../word.js";
import type { FrameJSON } from "../types.js";
import { withBudget, type Budget } from "../walking/budget.js";
import type { Frame } from "../walking/frame.js";
import { isRecord } from "../walking/read.js";
import { ATTACHED_KEYS, storedFrame, type OptionalKey } from "./json.js";

const KINDS: readonly unknown[] = ["report", "note", "packed", "error", "value"];

const isString = (value: unknown): boolean => typeof value === "string";
const isUpTo = (value: unknown, most: number): boolean =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) <= most;
const isListOf = (value: unknown, isItem: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && Array.from(value).every(isItem);

export const isExitCode = (value: unknown): boolean => isUpTo(value, 255);

type Rule = readonly [expected: string, holds: (value: unknown) => boolean];
const TEXT: Rule = ["a string", isString];
const TEXTS: Rule = ["an array of strings", (value): boolean => isListOf(value, isString)];
const FLAG: Rule = ["a boolean", (value): boolean => typeof value === "boolean"];

const RULES: Readonly<Record<OptionalKey, Rule>> = {
  name: TEXT,
  code: TEXT,
  isCodeNumber: FLAG,
  stack: TEXT,
  location: TEXT,
  earlierLocations: TEXTS,
  fields: ["an object", isRecord],
  help: TEXTS,
  exitCode: ["an integer from 0 to 255", isExitCode],
  category: TEXT,
  bits: ["an unsigned 32-bit integer", (value): boolean => isUpTo(value, 0xffff_ffff)],
  isAttached: FLAG,
};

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

function checkedFrame(frame: unknown, index: number, count: number, budget: Budget): FrameJSON {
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
  const checked = { ...frame, isStored: true } as unknown as Frame;
  return storedFrame(checked, causes as number[], budget);
}

const isErrorJSON = (json: Record<string, unknown>): boolean => "bits" in json && !("frames" in json);

/** Attached causes, moved to start at `offset`. Those that no earlier one leads to are the ones given. */
function moved(causes: unknown, offset: number): { frames: unknown[]; given: number[] } {
  if (!Array.isArray(causes)) return invalid("causes", "an array of frames");
  const below = new Set<unknown>();
  const given: number[] = [];
  const frames = Array.from(causes, (frame: unknown, index) => {
    if (!below.has(index)) given.push(offset + index);
    if (!isRecord(frame) || !isListOf(frame.causes, (cause) => isUpTo(cause, causes.length - 1)))
      return frame;
    const indices = frame.causes as number[];
    for (const cause of indices) below.add(cause);
    return { ...frame, causes: indices.map((cause) => offset + cause) };
  });
  return { frames, given };
}

/** The JSON of a packed or attached error as the frames of a report around it, not yet validated. */
function framesOfError(error: Record<string, unknown>): unknown[] {
  const levels = [error];
  while (levels.at(-1)!.cause !== undefined) {
    const { cause } = levels.at(-1)!;
    if (!isRecord(cause) || levels.length > ERROR_CHAIN_LEN)
      return invalid("cause", `a chain of up to ${ERROR_CHAIN_LEN} errors`);
    levels.push(cause);
  }
  const deepestWithData = levels.findLastIndex((level) => ATTACHED_KEYS.some((key) => key in level));
  let attached: unknown[] = [];
  const chain = levels.map((level, depth) => {
    const { frames, given } = moved(level.causes ?? [], 1 + levels.length + attached.length);
    attached = attached.concat(frames);
    const causes = level.cause ? [depth + 2, ...given] : given;
    return {
      ...level,
      kind: "packed",
      code: undefined,
      causes,
      isAttached: depth <= deepestWithData || undefined,
    };
  });
  return [{ kind: "note", message: error.message, causes: [1] }, ...chain, ...attached];
}

/** The frames of a stored report or error, validated and copied. */
export function readFrames(json: unknown): FrameJSON[] {
  const stored = typeof json === "string" ? parsed(json) : json;
  if (!isRecord(stored)) return invalid("the value", "an object");
  const { version, frames } = isErrorJSON(stored) ? { version: 1, frames: framesOfError(stored) } : stored;
  if (typeof version !== "number") invalid("version", "a number");
  if (version !== 1)
    throw new RangeError(
      `errchain: the report has version ${version}, and this errchain reads version 1; upgrade errchain`,
    );
  if (!Array.isArray(frames) || frames.length === 0)
    return invalid("frames", "an array with at least one frame");
  return withBudget((budget) =>
    Array.from(frames, (frame: unknown, index) => checkedFrame(frame, index, frames.length, budget)),
  );
}
