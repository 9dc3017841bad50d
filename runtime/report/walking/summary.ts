// The message of a thrown value that has none. It may be a response or a request, with credentials inside.
import { SHORT, clipped } from "./budget.js";
import { UNREADABLE, isObject, orElse, property, stringProperty, tagOf } from "./read.js";

/** The keys that say what went wrong. Of the others, only the names are shown. */
const TELLING_KEYS: ReadonlySet<string> = new Set([
  "name",
  "type",
  "kind",
  "code",
  "errno",
  "status",
  "statusCode",
  "statusText",
  "error",
  "reason",
  "title",
]);
const MAX_KEYS = 20;

export const functionText = (value: object): string =>
  `[Function ${stringProperty(value, "name") || "anonymous"}]`;

/** What an object's own `toString` gives, if it has one that says something. */
export function ownText(value: object): string | undefined {
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- the default text is what this looks for
  const text = orElse(() => String(value), undefined);
  return text === undefined || /^\[object .*\]$/.test(text) ? undefined : text;
}

function entryText(value: object, key: string): string {
  const found = TELLING_KEYS.has(key) ? property(value, key) : undefined;
  const name = JSON.stringify(clipped(key, SHORT));
  if (found === undefined || isObject(found)) return `${name}:…`;
  return `${name}:${typeof found === "string" ? JSON.stringify(clipped(found, SHORT)) : summaryOf(found)}`;
}

function objectSummary(value: object): string {
  if (typeof value === "function") return functionText(value);
  const tag = tagOf(value);
  if (Array.isArray(value) || ArrayBuffer.isView(value) || tag === "Map" || tag === "Set")
    return `${tag}(${Number(property(value, "length") ?? property(value, "size") ?? property(value, "byteLength"))})`;
  const text = ownText(value);
  if (text !== undefined) return text;

  // A class such as `Response` keeps its status behind a getter.
  const inherited = [...TELLING_KEYS].filter((key) => property(value, key) !== undefined);
  const keys = [...new Set([...inherited, ...Object.keys(value)])];
  const entries = keys.slice(0, MAX_KEYS).map((key) => entryText(value, key));
  if (keys.length > MAX_KEYS) entries.push(`<cut: ${keys.length - MAX_KEYS} more>`);
  return `${tag === "Object" ? "" : `${tag} `}{${entries.join(",")}}`;
}

export const summaryOf = (value: unknown): string =>
  isObject(value) ? orElse(() => objectSummary(value), UNREADABLE) : String(value);
