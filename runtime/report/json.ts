// Writes the JSON of reports and attached errors. Frames are a flat list, since `JSON.stringify` would
// overflow the stack on a deep tree.
import type { DynError } from "../types.js";
import { withBudget, type Budget } from "./budget.js";
import { storableFields } from "./fields.js";
import { frameOf, type Frame } from "./frame.js";
import { orElse } from "./read.js";
import type { AttachedJSON, FrameJSON, ReportJSON } from "./types.js";
import { breadthFirst } from "./walk.js";

const OPTIONAL_KEYS = [
  "name",
  "code",
  "isCodeNumber",
  "stack",
  "location",
  "earlierLocations",
  "fields",
  "help",
  "exitCode",
  "category",
  "bits",
  "isAttached",
] as const;

export type OptionalKey = (typeof OPTIONAL_KEYS)[number];

/** The keys that an attached error's JSON has beyond a plain one's. */
export const ATTACHED_KEYS = ["location", "earlierLocations", "fields", "help", "causes"] as const;

/** winston marks an error with this symbol, writes its own keys on it, and logs its JSON. */
const WINSTON_LEVEL = Symbol.for("level");

function storedFields({ fields, isStored }: Frame, budget: Budget): FrameJSON["fields"] {
  if (!fields) return undefined;
  const whole = isStored && orElse(() => JSON.parse(JSON.stringify(fields)) as typeof fields, undefined);
  return whole || storableFields(fields, budget);
}

/** A copy of the keys that the format has, so that nothing else gets in or out. What was stored stays whole. */
export function storedFrame(frame: Frame, causes: readonly number[], budget: Budget): FrameJSON {
  const copyOf = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(copyOf);
    return typeof value === "string" && !frame.isStored ? budget.text(value) : value;
  };
  const copy: Record<string, unknown> = { kind: frame.kind, message: copyOf(frame.message) };
  for (const key of OPTIONAL_KEYS) {
    const value = key === "fields" ? storedFields(frame, budget) : copyOf(frame[key]);
    if (value !== undefined) copy[key] = value;
  }
  if (causes.length > 0) copy.causes = [...causes];
  return copy as unknown as FrameJSON;
}

const storedFrames = (root: unknown, budget: Budget): FrameJSON[] =>
  breadthFirst(root, budget).map(({ frame, causes }) => storedFrame(frame, causes, budget));

/** The JSON, with the level and the metadata that winston wrote on the error. */
function withLoggerKeys<JSON extends object>(json: JSON, error: object, budget: Budget): JSON {
  if (!(WINSTON_LEVEL in error)) return json;
  const written = Object.entries(error).filter(
    ([key]) => !["cause", "fields", "help", "because"].includes(key),
  );
  return { ...storableFields(Object.fromEntries(written), budget), ...json };
}

export function reportJSON(report: object): ReportJSON {
  return withBudget((budget) => {
    const frames = storedFrames(report, budget);
    return withLoggerKeys<ReportJSON>({ version: 1, message: frames[0]!.message, frames }, report, budget);
  });
}

/** Several causes as one list of frames. They are walked under a stand-in parent, which is left out. */
function storedCauses(causes: readonly unknown[], budget: Budget): FrameJSON[] {
  const frames = storedFrames({ message: "", errors: causes }, budget).slice(1);
  for (const frame of frames) frame.causes &&= frame.causes.map((index) => index - 1);
  return frames;
}

function levelJSON(error: DynError, budget: Budget): AttachedJSON {
  const { category, code, bits, cause } = error;
  const frame = frameOf(error);
  const { message, location, earlierLocations, fields, help } = storedFrame(frame, [], budget);
  const attached = cause ? frame.causes.slice(1) : frame.causes;
  const json = {
    ...{ category: category.NAME, code, bits, message, location, earlierLocations, fields, help },
    causes: attached.length > 0 ? storedCauses(attached, budget) : undefined,
    cause: cause && levelJSON(cause, budget),
  };
  return Object.fromEntries(Object.entries(json).filter(([, value]) => value !== undefined)) as typeof json;
}

export const attachedJSON = (error: DynError): AttachedJSON =>
  withBudget((budget) => withLoggerKeys(levelJSON(error, budget), error, budget));
