import { fromBits } from "../from-bits.js";
import type { ReportKind } from "../link-types.js";
import { refuseCause } from "../packed-error.js";
import { FAILURE, INSPECT, isFailure, requireCategory, type SharedCategory } from "../protocol.js";
import type { ChainError, CodeOf, EnumObject } from "../types.js";
import { FIRST_EXIT_CODE } from "./cli-error.js";
import { fieldsText, oneLine, safeLines } from "./escape.js";
import { FRAME, orElse, type Frame } from "./frame.js";
import { readFrames, toJSON } from "./json.js";
import { PLAIN, render, renderLines, traceLines } from "./render.js";
import type { Report, ReportJSON } from "./types.js";
import { breadthFirst, helpOf } from "./walk.js";

/** A frame that `fromJSON` restored knows its category by name alone. */
const isOf = (frame: Frame, category: SharedCategory): boolean =>
  frame.bits !== undefined &&
  (frame.packed ? frame.packed.category === category : frame.category === category.NAME);

/** It inherits from `Error.prototype` and never calls `Error`, whose stack trace is most of an error's cost. */
export class ReportError implements Report {
  declare readonly "~kind": ReportKind;
  declare name: string;
  declare readonly cause?: unknown;
  message: string;
  readonly #frame: Frame;
  #stack: string | undefined;

  constructor(frame: Frame) {
    this.message = frame.message;
    this.#frame = frame;
    if (frame.causes.length > 0) this.cause = frame.causes[0];
  }

  static {
    Object.setPrototypeOf(this.prototype, Error.prototype);
    Object.defineProperty(this, "name", { value: "Report" });
    Object.defineProperty(this.prototype, "name", { value: "Report", writable: true, configurable: true });
    // Loggers such as pino copy what `for...in` finds.
    for (const key of ["location", "fields", "help", "exitCode"])
      Object.defineProperty(this.prototype, key, { enumerable: true });
  }

  /** True for the reports of every copy of the package. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return isFailure(value) && FRAME in value;
  }

  static fromJSON(json: unknown): Report {
    const stored = readFrames(json);
    // Causes may point forwards and round a cycle, so they are filled in once every value exists.
    const frames = stored.map((frame) => ({ ...frame, causes: [] as unknown[] }));
    const values = frames.map((frame, index) => restored(frame, stored[index]!.causes !== undefined));
    for (const [index, { causes }] of stored.entries()) {
      if (!causes) continue;
      for (const cause of causes) frames[index]!.causes.push(values[cause]);
      Object.assign(values[index] as object, { cause: values[causes[0]!] });
    }
    return values[0] as Report;
  }

  get [FAILURE](): true {
    return true;
  }

  get [FRAME](): Frame {
    return this.#frame;
  }

  get location(): string | undefined {
    return this.#frame.location;
  }

  get causes(): readonly unknown[] {
    return Object.freeze(this.#frame.causes);
  }

  get rootCause(): unknown {
    return breadthFirst(this).at(-1)!.value;
  }

  get fields(): Record<string, unknown> {
    const fields = new Map<string, unknown>();
    for (const { frame } of breadthFirst(this)) {
      for (const [key, value] of Object.entries(frame.fields ?? {}))
        if (!fields.has(key)) fields.set(key, value);
    }
    return Object.fromEntries(fields);
  }

  get help(): string[] {
    return helpOf(breadthFirst(this));
  }

  get exitCode(): number {
    return exitCodeOf(this);
  }

  /** What Node and test runners print. They follow only a single native `cause`, so one line holds the whole tree. */
  get stack(): string {
    if (this.#stack !== undefined) return this.#stack;
    const { fields, location, stack, causes } = this.#frame;
    return [
      `${this.name}: ${safeLines(this.message).join("\n")}${fieldsText(fields)}`,
      ...(location === undefined ? [] : [`at ${oneLine(location)}`]),
      ...traceLines(stack),
      ...(causes.length === 0 ? [] : [`in full: ${render(this, "line")}`]),
      ...(this.#frame.help ?? []).map((line) => `help: ${oneLine(line)}`),
    ].join("\n    ");
  }

  set stack(stack: string) {
    this.#stack = stack;
  }

  frames(): unknown[] {
    return breadthFirst(this).map(({ value }) => value);
  }

  find<T>(type: abstract new (...args: never) => T): T | undefined;
  find<E extends EnumObject>(category: E): ChainError<CodeOf<E>> | undefined;
  find(wanted: object): unknown {
    if (typeof wanted === "function")
      return this.frames().find((value) => orElse(() => value instanceof wanted, false));
    const category = requireCategory(wanted);
    const found = breadthFirst(this).find(({ frame }) => isOf(frame, category))?.frame;
    return found && (found.packed ?? fromBits(wanted as EnumObject, found.bits!));
  }

  has(enumObject: EnumObject, code: number): boolean {
    const category = requireCategory(enumObject);
    return breadthFirst(this).some(({ frame }) => isOf(frame, category) && (frame.bits! & 15) === code);
  }

  under(enumObject: EnumObject, code: number): never {
    return refuseCause(this, enumObject, code);
  }

  toError(): Error {
    return this;
  }

  toString(): string {
    return render(this, "line");
  }

  [INSPECT](): string {
    return renderLines(this, undefined, PLAIN);
  }

  toJSON(): ReportJSON {
    return toJSON(this);
  }
}

/** The exit code of any thrown value. `CliError` is known by name, so that other copies' and stored ones count. */
export function exitCodeOf(error: unknown): number {
  const frames = breadthFirst(error).map(({ frame }) => frame);
  const explicit = frames.find(({ exitCode }) => exitCode !== undefined)?.exitCode;
  const bits = frames.find(({ category }) => category === "CliError")?.bits;
  return explicit ?? (bits === undefined ? 1 : FIRST_EXIT_CODE + (bits & 15));
}

/** The value that stands in for a stored frame. */
function restored(frame: Frame, hasCauses: boolean): unknown {
  if (frame.kind === "report" || frame.kind === "note") return new ReportError(frame);
  if (frame.kind === "value" && !hasCauses) return frame.message;
  const { name = "Error", message, code, stack = `${name}: ${message}` } = frame;
  const error = Object.assign(
    Object.create(Error.prototype) as Error,
    { name, message, stack },
    code !== undefined && { code },
  );
  return Object.defineProperty(error, FRAME, { value: frame });
}
