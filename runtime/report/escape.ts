import { isObject, orElse, textOf } from "./frame.js";

const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** Control characters, line separators, and the marks that reverse the direction of text. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Text that stays on one line and sends a terminal no commands. */
export function oneLine(text: string): string {
  return text.replace(
    UNSAFE,
    (char) => SHORT_ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export const safeLines = (text: string): string[] => text.split(/\r?\n/).map(oneLine);

/** A field's value as JSON can hold it: unchanged where it can, else as text. */
export function storable(value: unknown): unknown {
  if (value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value))
    return value;
  if (!isObject(value)) return textOf(value);
  const isOpaque = orElse(() => value instanceof Error, true);
  return (
    (isOpaque ? undefined : orElse(() => JSON.parse(JSON.stringify(value)) as unknown, undefined)) ??
    textOf(value)
  );
}

const quoted = (text: string): string => oneLine(JSON.stringify(text));

/** ` key="value"` for each field. */
export function fieldsText(fields: Readonly<Record<string, unknown>> = {}): string {
  return Object.entries(fields)
    .map(([key, value]) => {
      const stored = storable(value);
      return ` ${/^[\w.-]+$/.test(key) ? key : quoted(key)}=${quoted(typeof stored === "string" ? stored : JSON.stringify(stored))}`;
    })
    .join("");
}
