import { stringOf } from "./literals.js";
import { commaSeparated, segmentsOf, textOf, type Syntax } from "./tree.js";

/** `path`, `path = value` or `path(list)`: what an attribute holds, and each entry of its list. */
export interface Meta {
  readonly syntax: Syntax;
  readonly text: string;
  readonly path: readonly string[];
  /** The path as one string. */
  readonly name: string;
  /** After `=`, when that is a string literal. */
  readonly value?: string | undefined;
  /** The brackets and what is in them. */
  readonly list?: Syntax | undefined;
}

export const isTokenTree = (node: Syntax): boolean => node.kind.endsWith("Tokens");

export function readMeta(nodes: readonly Syntax[]): Meta {
  const pathEnd = nodes.findIndex((node) => node.kind === "=" || isTokenTree(node));
  const path = segmentsOf(textOf(pathEnd < 0 ? nodes : nodes.slice(0, pathEnd)));
  const [next, operand] = pathEnd < 0 ? [] : nodes.slice(pathEnd);
  return {
    syntax: nodes[0]!,
    text: textOf(nodes),
    path,
    name: path.join("::"),
    value: next?.kind === "=" ? stringOf(operand) : undefined,
    list: next && isTokenTree(next) ? next : undefined,
  };
}

export const entriesOf = ({ list }: Meta): Meta[] => commaSeparated(list?.inside ?? []).map(readMeta);
