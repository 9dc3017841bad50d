import { unreadable } from "./fault.js";
import { stringOf } from "./literals.js";
import { commaSeparated, spanOf, textOf, type Span } from "./span.js";
import { segmentsOf, Syntax } from "./tree.js";

/** `path`, `path = value` or `path(list)`: what an attribute holds, and each entry of its list. */
export interface Meta {
  readonly syntax: Span;
  readonly text: string;
  readonly path: readonly string[];
  /** The path as one string. */
  readonly name: string;
  /** After `=`, when that is a string literal. */
  readonly value?: string | undefined;
  /** The brackets and what is in them. */
  readonly list?: Syntax | undefined;
}

const isTokenTree = (node: Syntax): boolean => node.kind.endsWith("Tokens");

export function readMeta(nodes: readonly Syntax[]): Meta {
  const pathEnd = nodes.findIndex((node) => node.kind === "=" || isTokenTree(node));
  const path = segmentsOf(textOf(pathEnd < 0 ? nodes : nodes.slice(0, pathEnd)));
  const [next, operand] = pathEnd < 0 ? [] : nodes.slice(pathEnd);
  return {
    syntax: spanOf(nodes),
    text: textOf(nodes),
    path,
    name: path.join("::"),
    value: next?.kind === "=" ? stringOf(operand) : undefined,
    list: next && isTokenTree(next) ? next : undefined,
  };
}

export function parseMeta(span: Span): Meta {
  const parsed = Syntax.of(span, "#[", "\n];");
  const parts = parsed.descendants("MetaItem")[0]?.children;
  if (!parts?.length || parsed.mistake) throw unreadable(span);
  return readMeta(parts);
}

export const entriesOf = ({ list }: Meta): Meta[] => commaSeparated(list?.inside ?? []).map(readMeta);
