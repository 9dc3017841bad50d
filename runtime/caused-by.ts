import { PackedError } from "./packed-error.js";
import { PACKED, isFailure, missingCategory } from "./protocol.js";
import type { CodeOf, EnumObject, Failure } from "./types.js";

// V8 folds a module's own constant into the code, and loads an imported one each time.
const Packed = PackedError;

/** A failure, a native error, or a value of unknown type. A result must be tested first. */
type Caught<R> = Failure | Error | undefined | (R & (unknown extends R ? unknown : never));

/** Ends a walk through getters that make a new cause at each read. */
const MAX_VISITS = 1_000_000;

/** A thrown value may be anything, and may throw from any getter or trap. */
function orNothing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** The packed error that a thrown object stands for, and its native causes. */
function causesOf(thrown: object): unknown[] {
  const read = (key: PropertyKey): unknown => orNothing<unknown>(() => Reflect.get(thrown, key));
  const errors = read("errors");
  const aggregated = orNothing(() =>
    Array.isArray(errors) ? (errors as unknown[]).slice(0, MAX_VISITS) : [],
  );
  const suppressed = read("name") === "SuppressedError" ? [read("error"), read("suppressed")] : [];
  return [read(PACKED), read("cause"), ...suppressed, ...(aggregated ?? [])];
}

function isInTree(root: unknown, code: number, enumObject: EnumObject = missingCategory()): boolean {
  // Iteration takes in what is added on the way, and each value once.
  const values = new Set([root]);
  for (const value of values) {
    if (typeof value !== "object" || value === null) continue;
    if (orNothing(() => isFailure(value))) {
      if (isFailure(value) && value.has(enumObject, code)) return true;
    } else if (values.size < MAX_VISITS) {
      for (const cause of causesOf(value)) values.add(cause);
    }
  }
  return false;
}

/**
 * Whether `code` is anywhere in a chain or a report's tree, the current code included. Given something
 * that was caught, it looks in what `unwrap` threw and in every native cause.
 *
 * @example
 * if (causedBy(error, SpiError.Timeout)) retry();
 */
export function causedBy<R>(error: Caught<R>, code: number): boolean;
/** With the enum given, `causedBy` needs no transformer. */
export function causedBy<E extends EnumObject, R = unknown>(
  error: Caught<R>,
  code: CodeOf<E>,
  category: E,
): boolean;
export function causedBy(error: unknown, code: number, category?: EnumObject): boolean {
  return category && error instanceof Packed ? error.has(category, code) : isInTree(error, code, category);
}
