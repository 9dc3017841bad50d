// Edits of JSON with comments that touch no other character. jsonc-parser's own reformat the lines around them.
import { createScanner, parseTree, type Node } from "jsonc-parser";
import { lineBreakOf } from "./files.js";

export type JsonPath = readonly (string | number)[];

const WIDTH = 80;

const endOf = (node: Node): number => node.offset + node.length;
const hasBreak = (text: string): boolean => /[\r\n]/.test(text);
const spliced = (text: string, start: number, end: number, added: string): string =>
  text.slice(0, start) + added + text.slice(end);

const indentAt = (text: string, offset: number): string =>
  /^[ \t]*/.exec(
    text
      .slice(0, offset)
      .split(/[\r\n]/)
      .at(-1)!,
  )![0];

const indentUnitOf = (text: string): string => /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";

function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const entries = Object.entries(value).map(([key, each]) => `${JSON.stringify(key)}: ${inline(each)}`);
  return entries.length === 0 ? "{}" : `{ ${entries.join(", ")} }`;
}

/** An item that starts a line of `text`. */
function laidOut(text: string, indent: string, label: string, value: unknown): string {
  const short = indent + label + inline(value);
  if (short.length < WIDTH) return short;
  const lines = (label + JSON.stringify(value, null, indentUnitOf(text))).split("\n");
  return lines.map((line) => indent + line).join(lineBreakOf(text));
}

/** What stands between an item, or an opening bracket, and the closing one. */
function tailOf(text: string, start: number, closer: number): { hasComma: boolean; lineEnd?: number } {
  const scanner = createScanner(text.slice(start, closer));
  const tail: { hasComma: boolean; lineEnd?: number } = { hasComma: false };
  while (start + scanner.getPosition() < closer) {
    scanner.scan();
    const offset = start + scanner.getTokenOffset();
    if (text[offset] === ",") Object.assign(tail, { hasComma: true, lineEnd: undefined });
    else if (hasBreak(text[offset]!)) tail.lineEnd ??= offset;
  }
  return tail;
}

function addFirst(text: string, container: Node, label: string, value: unknown): string {
  const inside = container.offset + 1;
  const closer = endOf(container) - 1;
  const outerIndent = indentAt(text, container.offset);
  const line = lineBreakOf(text) + laidOut(text, outerIndent + indentUnitOf(text), label, value);
  const { lineEnd } = tailOf(text, inside, closer);
  if (lineEnd !== undefined) return spliced(text, lineEnd, lineEnd, line);
  const isOnOneLine = container.parent !== undefined && !hasBreak(text.trim());
  const isShortList = container.type === "array" && typeof value === "string";
  if (isOnOneLine || isShortList) return spliced(text, closer, closer, label + inline(value));
  return spliced(text, closer, closer, line + lineBreakOf(text) + outerIndent);
}

function addLast(text: string, container: Node, label: string, value: unknown): string {
  const last = container.children?.at(-1);
  if (!last) return addFirst(text, container, label, value);
  const end = endOf(last);
  const { hasComma, lineEnd } = tailOf(text, end, endOf(container) - 1);
  if (lineEnd === undefined) return spliced(text, end, end, `, ${label}${inline(value)}`);
  const line = lineBreakOf(text) + laidOut(text, indentAt(text, last.offset), label, value);
  if (hasComma) return spliced(text, lineEnd, lineEnd, `${line},`);
  return spliced(spliced(text, lineEnd, lineEnd, line), end, end, ",");
}

/** Of two equal keys the last counts. */
const childOf = (node: Node, key: string | number): Node | undefined =>
  typeof key === "number"
    ? node.children?.[key]
    : node.children?.findLast((property) => property.children![0]!.value === key)?.children![1];

const nested = (keys: JsonPath, value: unknown): unknown =>
  keys.reduceRight((inner, key) => (typeof key === "number" ? [inner] : { [key]: inner }), value);

/** Sets a value in valid JSON, and makes what leads to it. An index past the end of an array appends. */
export function withValue(text: string, keys: JsonPath, value: unknown): string {
  let node = parseTree(text, [], { allowTrailingComma: true });
  if (!node) {
    const lineBreak = lineBreakOf(text);
    return withValue(`${text}${/[^\r\n]$/.test(text) ? lineBreak : ""}{}${lineBreak}`, keys, value);
  }
  for (const [depth, key] of keys.entries()) {
    const isIndex = typeof key === "number";
    if (node.type !== (isIndex ? "array" : "object"))
      return spliced(text, node.offset, endOf(node), inline(nested(keys.slice(depth), value)));
    const child = childOf(node, key);
    const label = isIndex ? "" : `${JSON.stringify(key)}: `;
    if (!child) return addLast(text, node, label, nested(keys.slice(depth + 1), value));
    node = child;
  }
  return spliced(text, node.offset, endOf(node), inline(value));
}
