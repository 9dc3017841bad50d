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

const quoted = (text: string): string => oneLine(JSON.stringify(text));

/** ` key="value"` */
export const fieldText = ([key, text]: readonly [string, string]): string =>
  ` ${/^[\w.-]+$/.test(key) ? key : quoted(key)}=${quoted(text)}`;
