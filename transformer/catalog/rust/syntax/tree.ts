import { readFileSync } from "node:fs";
import path from "node:path";
import type { SyntaxNode } from "@lezer/common";
import { parser } from "@lezer/rust";
import { decodeText } from "../../decode-text.js";

interface Source {
  readonly file: string;
  readonly text: string;
}

/** The parser's names are ASCII or Greek, and Rust's are of any script. It also lacks the old macro `try!`. */
const UNKNOWN_TO_PARSER = /(?=[\x80-\uffff])\p{ID_Continue}|(?<=\btr)y(?=!)|(?<=macro_rules! tr)y/gu;

/** One letter stands for one, so offsets stay true. */
const parse = (text: string): SyntaxNode => parser.parse(text.replace(UNKNOWN_TO_PARSER, "α")).topNode;

/** A node of a Rust file, with its text and its place. */
export class Syntax {
  private constructor(
    private readonly source: Source,
    private readonly node: SyntaxNode,
    /** From an offset in the parsed text to one in the file. */
    private readonly shift: number,
  ) {}

  static ofFile(file: string): Syntax {
    // rustc reads CRLF as LF, in literals and doc comments too.
    const text = decodeText(readFileSync(file)).replaceAll("\r\n", "\n");
    return new Syntax({ file, text }, parse(text), 0);
  }

  get kind(): string {
    return this.node.name;
  }

  get file(): string {
    return this.source.file;
  }

  get start(): number {
    return this.node.from + this.shift;
  }

  get end(): number {
    return this.node.to + this.shift;
  }

  get text(): string {
    return this.source.text.slice(Math.max(0, this.start), this.end);
  }

  get fileText(): string {
    return this.source.text;
  }

  /** `file:line`, as a message shows it. */
  get place(): string {
    const line = this.source.text.slice(0, Math.max(0, this.start)).split("\n").length;
    return `${path.relative(process.cwd(), this.file)}:${line}`;
  }

  get isComment(): boolean {
    return this.kind === "LineComment" || this.kind === "BlockComment";
  }

  get childrenAndComments(): Syntax[] {
    const children: Syntax[] = [];
    for (let child = this.node.firstChild; child; child = child.nextSibling)
      children.push(new Syntax(this.source, child, this.shift));
    return children;
  }

  get children(): Syntax[] {
    return this.childrenAndComments.filter((child) => !child.isComment);
  }

  /** The children between a pair of brackets. */
  get inside(): Syntax[] {
    return this.children.slice(1, -1);
  }

  child(...kinds: string[]): Syntax | undefined {
    return this.children.find((child) => kinds.includes(child.kind));
  }

  /** The child after the first one of a kind. */
  after(kind: string): Syntax | undefined {
    const { children } = this;
    const index = children.findIndex((child) => child.kind === kind);
    return index < 0 ? undefined : children[index + 1];
  }

  /** The outermost nodes of these kinds below this one. */
  descendants(...kinds: string[]): Syntax[] {
    const found: Syntax[] = [];
    let isSelf = true;
    this.node.cursor().iterate((visited) => {
      const isWanted = !isSelf && kinds.includes(visited.name);
      isSelf = false;
      if (isWanted) found.push(new Syntax(this.source, visited.node, this.shift));
      return !isWanted;
    });
    return found;
  }

  /** The first place in it that the parser could not read. */
  get mistake(): Syntax | undefined {
    return this.node.type.isError ? this : this.descendants("⚠")[0];
  }

  /** Reads a macro's tokens again as code, between a prefix and a suffix that say which kind. */
  reparsed(prefix: string, suffix: string): Syntax {
    return new Syntax(this.source, parse(prefix + this.text + suffix), this.start - prefix.length);
  }
}

/** Splits a list at its commas. */
export function commaSeparated(nodes: readonly Syntax[]): Syntax[][] {
  const groups: Syntax[][] = [[]];
  for (const node of nodes) {
    if (node.kind === ",") groups.push([]);
    else groups.at(-1)!.push(node);
  }
  return groups.filter((group) => group.length > 0);
}

/** The text from the first of some neighbouring nodes to the last. */
export const textOf = (nodes: readonly Syntax[]): string =>
  nodes[0]?.fileText.slice(nodes[0].start, nodes.at(-1)!.end) ?? "";

/** The segments of a path. One that starts with `::` has an empty first segment. */
export const segmentsOf = (pathText: string): string[] =>
  pathText.replace(/\/\*[^]*?\*\/|\/\/.*|\s|\br#/g, "").split("::");

export const nameOf = (identifier: Syntax | undefined): string => segmentsOf(identifier?.text ?? "")[0]!;
