// winston takes the object that it is given for its log entry: it writes the level, its metadata and the
// finished line on it, and reads them back. A packed error is shared, so what winston writes is kept beside
// it, and shows only while winston is at work. The order of winston's reads tells when that is.
import type { DynError } from "../types.js";

export const LEVEL: unique symbol = Symbol.for("level");
const LINE: unique symbol = Symbol.for("message");

type Stage = "written" | "formatting" | "sending" | "copying" | "done";

/** From each stage, the reads that begin another. */
const NEXT_STAGE: Record<Stage, Partial<Record<PropertyKey, Stage>>> = {
  // The logger checks the level and runs its formats. A child logger takes a copy instead.
  written: { [LEVEL]: "formatting", stack: "copying" },
  // Each transport first asks whether the entry is an uncaught exception.
  formatting: { exception: "sending" },
  // It then writes the line, or takes a copy for a format of its own.
  sending: { [LINE]: "done", stack: "copying" },
  copying: { [LEVEL]: "done" },
  done: { exception: "sending" },
};

interface Entry {
  readonly fields: Record<PropertyKey, unknown>;
  stage: Stage;
}

const entries = new WeakMap<object, Entry>();

/** Takes a write if it may be winston's. After the first entry any may be, as a transport can write at any time. */
export function writeEntry(error: DynError, key: PropertyKey, value: unknown): boolean {
  const last = entries.get(error);
  if (key === LEVEL || (key === "level" && !last)) {
    // A busy logger comes to the same error again. It finds no level, and writes none.
    const isRepeat = value === undefined;
    const fresh = { level: value, [LEVEL]: value, [LINE]: last?.fields[LINE] };
    const level = isRepeat ? last?.fields[LEVEL] : value;
    const fields = { ...(isRepeat ? last?.fields : fresh), level, message: String(error) };
    entries.set(error, { fields, stage: "written" });
    return true;
  }
  if (last) last.fields[key] = value;
  return last !== undefined;
}

function advance(entry: Entry, key: PropertyKey): void {
  const stages = NEXT_STAGE[entry.stage];
  if (!Object.hasOwn(stages, key)) return;
  entry.stage = stages[key]!;
  // A format or a transport may drop the entry, and then no read ends the stage.
  void Promise.resolve().then(() => (entry.stage = "done"));
}

function isShown(stage: Stage, key: PropertyKey): boolean {
  // A busy transport writes the line long after it took the entry.
  if (key === LINE) return true;
  if (key === LEVEL) return stage !== "done";
  // A transport that drops the entry leaves it at "sending", where others may read the message.
  if (stage === "sending") return key !== "message";
  return stage === "formatting" || stage === "copying";
}

/** What the entry holds under a key, if the read is winston's. */
export function readEntry(error: DynError, key: PropertyKey): unknown {
  const entry = entries.get(error);
  if (!entry) return undefined;
  const value = isShown(entry.stage, key) ? entry.fields[key] : undefined;
  advance(entry, key);
  return value;
}

/** What the error's JSON gains while winston formats it. */
export function loggedFields(error: DynError): object | undefined {
  const entry = entries.get(error);
  return entry?.stage === "formatting" ? entry.fields : undefined;
}
