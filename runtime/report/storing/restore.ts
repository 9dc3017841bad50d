// Turns stored frames back into values.
import { addEnumerable } from "../interop/enumerable.js";
import type { FramedError } from "../interop/framed-error.js";
import type { FrameJSON } from "../types.js";
import { FRAME, codeOf, type Frame } from "../walking/frame.js";

type ReportMaker = new (frame: Frame) => FramedError;

const isReport = ({ kind }: Frame): boolean => kind === "report" || kind === "note";

/** The value that stands in for a stored frame. */
function restored(frame: Frame, hasCauses: boolean, Report: ReportMaker): unknown {
  if (isReport(frame))
    return Object.assign(new Report(frame), frame.name !== undefined && { name: frame.name });
  if (frame.kind === "value" && !hasCauses) return frame.message;
  const { name = "Error", message, stack = `${name}: ${message}` } = frame;
  const code = codeOf(frame);
  const error = Object.assign(
    Object.create(Error.prototype) as Error,
    { name, message, stack },
    code !== undefined && { code },
  );
  return Object.defineProperty(error, FRAME, { value: frame });
}

/** The value of the first frame, with the others below it. */
export function restore(stored: readonly FrameJSON[], Report: ReportMaker): unknown {
  // Causes may point forwards and round a cycle, so they are filled in once every value exists.
  const frames = stored.map((frame) => ({ ...frame, isStored: true, causes: [] as unknown[] }));
  const values = frames.map((frame, index) => restored(frame, stored[index]!.causes !== undefined, Report));
  for (const [index, frame] of frames.entries()) {
    const { causes } = stored[index]!;
    if (!causes) continue;
    for (const cause of causes) frame.causes.push(values[cause]);
    if (isReport(frame)) addEnumerable(values[index] as FramedError, frame);
    else Object.assign(values[index] as object, { cause: frame.causes[0] });
  }
  return values[0];
}
