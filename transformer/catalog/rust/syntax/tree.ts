import type { SyntaxNode } from "@lezer/common";
import { parser } from "@lezer/rust";
import { MOST_NESTING, tooDeep } from "./limits.js";
import { Span, type Source } from "./span.js";

/** What the parser lacks, and a letter that it takes there. One stands for one, so offsets stay true. */
const STAND_INS: readonly (readonly [RegExp, string])[] = [
  // Its names are ASCII or Greek, and Rust's are of any script.
  [/(?=[\x80-\uffff])\p{ID_Continue}|\$|(?<=\btr)y(?=!)/gu, "α"],
  [/\bc(?=r#*")/g, "b"],
  [/_(?<=\\u\{\w+)/g, "0"],
];

/** The levels of a tree that are above an item's expression, or below its last bracket. */
const FRAME_LEVELS = 10;

function depthOf(top: SyntaxNode): number {
  let [depth, deepest] = [0, 0];
  const levelsOf = ({ name }: { name: string }): number => (name === "ExpressionStatement" ? 0 : 1);
  top.cursor().iterate(
    (node) => void (deepest = Math.max(deepest, (depth += levelsOf(node)))),
    (node) => void (depth -= levelsOf(node)),
  );
  return deepest;
}

/** A node of parsed Rust. */
export class Syntax extends Span {
  private constructor(
    source: Source,
    private readonly node: SyntaxNode,
    /** From an offset in the parsed text to one in the file. */
    private readonly shift: number,
  ) {
    super(source, node.from + shift, node.to + shift);
  }

  /** Parses a span as a file, between a prefix and a suffix that say what kind of code it is. */
  static of(span: Span, prefix = "", suffix = ""): Syntax {
    const known = STAND_INS.reduce(
      (text, [lacking, letter]) => text.replace(lacking, (found) => letter.repeat(found.length)),
      span.text,
    );
    const top = parser.parse(prefix + known + suffix).topNode;
    if (depthOf(top) > MOST_NESTING + FRAME_LEVELS) throw tooDeep(span);
    return new Syntax(span.source, top, span.start - prefix.length);
  }

  get kind(): string {
    return this.node.name;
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
}

/** The segments of a path. One that starts with `::` has an empty first segment. */
export const segmentsOf = (pathText: string): string[] =>
  pathText.replace(/\/\*[^]*?\*\/|\/\/.*|\s|\br#/g, "").split("::");

export const nameOf = (identifier: Span | undefined): string => segmentsOf(identifier?.text ?? "")[0]!;
