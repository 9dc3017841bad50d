import { isFailure } from "../protocol.js";
import { display } from "./display.js";

const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  "\0": "\\0",
  "\t": "\\t",
  "\n": "\\n",
  "\r": "\\r",
  '"': '\\"',
  "\\": "\\\\",
};

/** A string as Rust's `{:?}` shows it. */
function quoted(text: string): string {
  const escaped = text.replace(
    /["\\]|(?! )[\p{C}\p{Z}\p{Grapheme_Extend}]/gu,
    (char) => SHORT_ESCAPES[char] ?? `\\u{${char.codePointAt(0)!.toString(16)}}`,
  );
  return `"${escaped}"`;
}

export function debugNumber(value: number): string {
  const size = Math.abs(value);
  const isExtreme = Number.isFinite(value) && size !== 0 && (size < 1e-4 || size >= 1e16);
  return isExtreme ? value.toExponential().replace("+", "") : display(value);
}

/**
 * Rust's `{:?}`, and with `pretty` its `{:#?}`. Arrays, sets, maps and objects show as Rust's slices,
 * sets, maps and structs do. As in Rust, the spec applies to each number inside, through `scalar`.
 */
export function debug(
  value: unknown,
  pretty: boolean,
  scalar: (value: unknown) => string,
  parents: readonly unknown[] = [],
): string {
  if (typeof value === "string") return quoted(value);
  if (typeof value !== "object" || value === null) return scalar(value);
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- every failure has a toString of its own
  if (isFailure(value) || value instanceof Error || value instanceof RegExp) return String(value);
  if (value instanceof Date) return value.toISOString();
  if (parents.includes(value)) return "<cycle>";

  const show = (item: unknown): string => debug(item, pretty, scalar, [...parents, value]);
  const list = (open: string, items: string[], close: string, gap = ""): string => {
    if (items.length === 0) return open + close;
    if (!pretty) return open + gap + items.join(", ") + gap + close;
    return `${open}\n${items.map((item) => `    ${item.replaceAll("\n", "\n    ")},\n`).join("")}${close}`;
  };
  if (value instanceof Map)
    return list(
      "{",
      [...value].map(([key, item]) => `${show(key)}: ${show(item)}`),
      "}",
    );
  if (value instanceof Set) return list("{", [...value].map(show), "}");
  if (Symbol.iterator in value && "length" in value)
    return list("[", Array.from(value as Iterable<unknown>, show), "]");
  const className = (value.constructor as { name?: string } | undefined)?.name;
  const fields = Object.entries(value).map(([key, item]) => `${key}: ${show(item)}`);
  return list(className && className !== "Object" ? `${className} {` : "{", fields, "}", " ");
}
