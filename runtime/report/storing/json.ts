// Writes the JSON of reports and attached errors. Frames are a flat list, since `JSON.stringify` would
// overflow the stack on a deep tree.
import { LEVEL } from "../../loggers/writes.js";
import type { DynError } from "../../types.js";
import { storableFields } from "../rendering/fields.js";
import { render } from "../rendering/render.js";
import type { AttachedJSON, FrameJSON, ReportJSON } from "../types.js";
import { withBudget, type Budget } from "../walking/budget.js";
import { plainOf } from "../walking/data.js";
import { frameOf, type Frame } from "../walking/frame.js";
import { isObject, orElse, stringProperty } from "../walking/read.js";
import { breadthFirst } from "../walking/walk.js";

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
  if (!Object.hasOwn(error, LEVEL)) return json;
  const written = Object.entries(error).filter(
    ([key]) => !["cause", "fields", "help", "because"].includes(key),
  );
  return { ...storableFields(Object.fromEntries(written), budget), ...json };
}

/**
 * Vitest prints a thrown error from its JSON, and follows a `cause` that has a `name`. Where that would miss
 * a cause, this gives it the whole tree, in a property that nothing enumerates.
 */
function withCauseForVitest(json: ReportJSON, report: Error): ReportJSON {
  const count = json.frames[0]!.causes?.length ?? 0;
  const isNamed = isObject(report.cause) && stringProperty(report.cause, "name") !== undefined;
  if (count === 0 || (count === 1 && isNamed)) return json;
  const get = (): object => ({ name: "in full", message: render(report, "line") });
  return Object.defineProperty(json, "cause", { get, configurable: true });
}

export function reportJSON(report: Error): ReportJSON {
  return withBudget((budget) => {
    const frames = storedFrames(report, budget);
    const json: ReportJSON = { version: 1, message: frames[0]!.message, frames };
    return withCauseForVitest(withLoggerKeys(json, report, budget), report);
  });
}

/** Several causes as one list of frames. They are walked under a stand-in parent, which is left out. */
function storedCauses(causes: readonly unknown[], budget: Budget): FrameJSON[] {
  const frames = storedFrames({ message: "", errors: causes }, budget).slice(1);
  for (const frame of frames) frame.causes &&= frame.causes.map((index) => index - 1);
  return frames;
}

function levelJSON(error: DynError, budget: Budget): AttachedJSON {
  // Loggers and test runners write over an error's properties, and cannot reach these.
  const { category, code, bits, chainLen } = plainOf(error);
  const frame = frameOf(error);
  const cause = chainLen > 0 ? (frame.causes[0] as DynError) : undefined;
  const { message, location, earlierLocations, fields, help } = storedFrame(frame, [], budget);
  const attached = cause ? frame.causes.slice(1) : frame.causes;
  const data = { location, earlierLocations, fields, help };
  const json: AttachedJSON = {
    category: category.NAME,
    code,
    bits,
    message,
    ...Object.fromEntries(Object.entries(data).filter(([, value]) => value !== undefined)),
    ...(attached.length > 0 && { causes: storedCauses(attached, budget) }),
    ...(cause && { cause: levelJSON(cause, budget) }),
  };
  // Vitest shows no cause that lacks a name.
  return Object.defineProperty(json, "name", { value: "ChainError", writable: true, configurable: true });
}

export const attachedJSON = (error: DynError): AttachedJSON =>
  withBudget((budget) => withLoggerKeys(levelJSON(error, budget), error, budget));
