import type ts from "typescript";
import type { Span } from "../../../expander/text/span.js";
import { Imports } from "./imports.js";
import { layoutOf, type Edit, type Layout } from "./layout.js";
import type { Site, UserFile } from "./site.js";

/** Ways to mend an error, best first. The user is offered the first that compiles. */
export type Fixer = (site: Site) => Iterable<Draft>;

/** A fix in the making: edits to one file, and the imports that they need. */
export class Draft {
  readonly imports: Imports;
  readonly layout: Layout;
  /** Where the fix changes what a function returns, new errors count here alone: its callers are the user's next step. */
  scope: Span | undefined;
  readonly #edits: Edit[] = [];

  constructor(
    readonly site: Site,
    public title: string,
    readonly file: UserFile = site.file,
  ) {
    this.layout = layoutOf(file.source);
    this.imports = new Imports(site.ts, file, this.layout);
  }

  replace({ start, end }: Span, text: string): this {
    this.#edits.push({ start, end, text });
    return this;
  }

  insert(at: number, text: string): this {
    return this.replace({ start: at, end: at }, text);
  }

  wrap(node: ts.Node, before: string, after: string): this {
    // In `{ user }` the name is the key too.
    const key = this.site.ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ` : "";
    return this.insert(node.getStart(), key + before).insert(node.end, after);
  }

  /** In order, with those that touch joined, since clients disagree on the order of two at one place. */
  edits(): Edit[] {
    const joined: Edit[] = [];
    for (const edit of [...this.imports.edits(), ...this.#edits].sort((a, b) => a.start - b.start)) {
      const last = joined.at(-1);
      if (last?.end !== edit.start) joined.push(edit);
      else joined[joined.length - 1] = { start: last.start, end: edit.end, text: last.text + edit.text };
    }
    return joined;
  }
}
