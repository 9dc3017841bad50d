// Fields as JSON can hold them. Every value goes through this one walk, reports and errors among them.
import { isPacked } from "../../protocol.js";
import { SHORT, clipped, type Budget, type Shown } from "../walking/budget.js";
import { FRAME, codeOf, frameOf, messageOf, type Frame } from "../walking/frame.js";
import { UNREADABLE, isObject, orElse, property, tagOf } from "../walking/read.js";
import { functionText, ownText, summaryOf } from "../walking/summary.js";

/** The levels of one field's value. */
const MAX_DEPTH = 16;
/** The characters of one field's value, near enough. */
export const MAX_SIZE = 10_000;
/** The bytes shown of a buffer. */
const MAX_BYTES = 32;

const UNDER_WAY: Shown = { copy: undefined, size: Infinity };

const isError = (value: object): boolean =>
  value instanceof Error || FRAME in value || tagOf(value) === "Error";

/** A `Map`, or something like one, such as `Headers` or `URLSearchParams`. */
const isMapLike = (value: object): value is Map<unknown, unknown> =>
  Symbol.iterator in value &&
  typeof property(value, "get") === "function" &&
  typeof property(value, "entries") === "function";

function bytesText(tag: string, bytes: Uint8Array): string {
  const shown = Array.from(bytes.subarray(0, MAX_BYTES), (byte) => byte.toString(16).padStart(2, "0"));
  const cut = bytes.length > MAX_BYTES ? ` <cut: ${bytes.length - MAX_BYTES} more bytes>` : "";
  return `${tag}(${bytes.length}) ${shown.join(" ")}${cut}`.trimEnd();
}

/** Copies one field's value, until the field or the budget has no more room. */
class ValueWalk {
  #room: number;

  constructor(private readonly budget: Budget) {
    this.#room = Math.min(MAX_SIZE, budget.fieldCharacters);
  }

  value(value: unknown, depth: number): unknown {
    if (isObject(value)) return this.#once(value, depth, () => this.#object(value, depth + 1));
    if (value === null || typeof value === "boolean" || Number.isFinite(value)) return this.#counted(value);
    return this.text(summaryOf(value));
  }

  text(text: string): string {
    return this.#counted(clipped(text, Math.max(this.#room, SHORT)));
  }

  #counted<T>(value: T, size = String(value).length + 3): T {
    this.#room -= size;
    this.budget.fieldCharacters -= size;
    return value;
  }

  /** An object is read once in a whole walk, which is what keeps cycles and shared values cheap. */
  #once(value: object, depth: number, read: () => unknown): unknown {
    const { shown } = this.budget;
    const known = shown.get(value);
    if (known) return known.size <= SHORT ? this.#counted(known.copy, known.size) : this.text("<repeated>");
    if (depth >= MAX_DEPTH) return this.text(`<cut: more than ${MAX_DEPTH} levels>`);
    shown.set(value, UNDER_WAY);
    const before = this.#room;
    const copy = this.#counted(orElse(read, UNREADABLE), 2);
    shown.set(value, { copy, size: before - this.#room });
    return copy;
  }

  #object(value: object, depth: number): unknown {
    if (typeof value === "function") return this.text(functionText(value));
    // Before `toJSON`: that of a report starts a walk of its own, and that of a foreign error may hold a request.
    if (isError(value)) return this.#error(frameOf(value, MAX_SIZE), depth);
    const tag = tagOf(value);
    if (tag === "ArrayBuffer" || tag === "SharedArrayBuffer")
      return this.text(bytesText(tag, new Uint8Array(value as ArrayBuffer)));
    if (tag === "Uint8Array" || tag === "DataView") {
      const { buffer, byteOffset, byteLength, constructor } = value as DataView;
      return this.text(bytesText(constructor.name, new Uint8Array(buffer, byteOffset, byteLength)));
    }
    const toJSON = property(value, "toJSON");
    const json: unknown = typeof toJSON === "function" ? toJSON.call(value, "") : value;
    if (json !== value) return this.value(json ?? ownText(value) ?? null, depth);

    const item = (each: unknown): unknown => this.value(each, depth);
    if (Array.isArray(value)) return this.#list(value, value.length, item);
    if (ArrayBuffer.isView(value)) return this.#list(value as Int32Array, (value as Int32Array).length, item);
    if (tag === "Set" || isMapLike(value))
      return { [this.text(tag)]: this.#list(value as Set<unknown>, property(value, "size"), item) };
    const keys = tag === "String" ? [] : Object.keys(value);
    if (keys.length > 0) return this.#record(value, keys, depth);
    const text = ownText(value) ?? (tag === "Object" ? undefined : `[${tag}]`);
    return text === undefined ? {} : this.text(text);
  }

  #list<T>(items: Iterable<T>, length: unknown, copyOf: (item: T) => unknown): unknown[] {
    const copies: unknown[] = [];
    for (const item of items) {
      if (this.#room <= 0) {
        const left = typeof length === "number" ? `${length - copies.length} ` : "";
        return [...copies, this.text(`<cut: ${left}more>`)];
      }
      copies.push(copyOf(item));
    }
    return copies;
  }

  #record(value: object, keys: readonly string[], depth: number): Record<string, unknown> {
    const entries: [string, unknown][] = [];
    for (const [index, key] of keys.entries()) {
      if (this.#room <= 0) {
        entries.push([this.text("<cut>"), this.text(`${keys.length - index} more`)]);
        break;
      }
      const name = this.text(key);
      const found = property(value, key, UNREADABLE);
      if (found !== undefined) entries.push([name, this.value(found, depth)]);
    }
    return Object.fromEntries(entries);
  }

  /** `Name: message`, and an object around that where there is more to say. */
  #error(frame: Frame, depth: number): unknown {
    const { name, message, fields, help, causes } = frame;
    if (frame.kind === "note" && causes.length === 1 && !fields && !help)
      return this.#cause(causes[0], depth);
    const error = this.text(name && message ? `${name}: ${message}` : messageOf(frame));
    const code = codeOf(frame);
    if (code === undefined && !fields && !help && causes.length === 0) return error;
    return {
      [this.text("error")]: error,
      ...(code !== undefined && { [this.text("code")]: this.value(code, depth) }),
      ...(fields && { [this.text("fields")]: this.value(fields, depth - 1) }),
      ...(help && { [this.text("help")]: this.value(help, depth) }),
      ...(causes.length > 0 && {
        [this.text("causes")]: this.#list(causes, causes.length, (cause) => this.#cause(cause, depth)),
      }),
    };
  }

  /** A cause shows no more of itself here than it does in a tree. */
  #cause(cause: unknown, depth: number): unknown {
    const read = (): unknown => this.#error(frameOf(cause, MAX_SIZE), depth + 1);
    const isShared = orElse(() => isPacked(cause) && !(FRAME in cause), false);
    return isObject(cause) && !isShared ? this.#once(cause, depth, read) : read();
  }
}

/** One field's value, cut to the limits. */
export const storableValue = (value: unknown, budget: Budget): unknown =>
  new ValueWalk(budget).value(value, 0);

/** Each field's name and value, cut to the limits. */
export function storableFields(
  fields: Readonly<Record<string, unknown>>,
  budget: Budget,
  copyOf = (value: unknown): unknown => storableValue(value, budget),
): Record<string, unknown> {
  if (budget.fieldCharacters <= 0) return { "<cut>": "no room for more fields" };
  const keys = Object.keys(fields);
  const entries: [string, unknown][] = [];
  for (const [index, key] of keys.entries()) {
    if (budget.fieldCharacters <= 0) {
      entries.push(["<cut>", `${keys.length - index} more`]);
      break;
    }
    const value = property(fields, key, UNREADABLE);
    // JSON has no `undefined`, and its text would come back as a string.
    if (value !== undefined) entries.push([new ValueWalk(budget).text(key), copyOf(value)]);
  }
  return Object.fromEntries(entries);
}

export const textOf = (stored: unknown): string =>
  typeof stored === "string" ? stored : JSON.stringify(stored);

/** Each field's name and text. Stored values have been through the walk, and a second would cut them anew. */
export function fieldTexts({ fields, isStored }: Frame, budget: Budget): [name: string, text: string][] {
  if (!fields) return [];
  const storedText = (value: unknown): string => {
    const text = orElse(() => textOf(value), UNREADABLE);
    budget.fieldCharacters -= Math.min(text.length, 2 * MAX_SIZE);
    return text;
  };
  const stored = storableFields(fields, budget, isStored ? storedText : undefined);
  return Object.entries(stored).map(([name, value]) => [name, clipped(textOf(value), 2 * MAX_SIZE)]);
}
