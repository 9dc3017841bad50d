// Builds a tree in which enums and members have `decorators`, which Prettier prints as it does those of a class.
import type { AnnotatedEnum } from "../../expander/category/find-annotations.js";
import type { Context } from "../../expander/context.js";
import { problems } from "../../expander/diagnostics/messages.js";
import { parseArguments } from "../../expander/syntax/arguments.js";
import { meaningOf, type Decorator } from "../../expander/syntax/parse.js";
import { blank, decoratorsOf, replaceSpans, type AnnotatedSource } from "../../linting/annotated-source.js";
import { enumsByNameStart, type EstreeNode } from "../../linting/estree.js";
import { hasFragileDocs } from "./fragile-docs.js";
import { annotatedEnums } from "./printer.js";
import { markSpacedDocs } from "./spaced-docs.js";

interface Program extends EstreeNode {
  readonly body: readonly { readonly expression?: EstreeNode }[];
  comments: EstreeNode[];
}

/** Prettier shows the source around an error that has a `loc`. */
function syntaxError(context: Context, offset: number, message: string): SyntaxError {
  const { line, column } = context.lines.positionOf(offset);
  const start = { line: line + 1, column: column + 1 };
  return Object.assign(new SyntaxError(`${message} (${start.line}:${start.column})`), { loc: { start } });
}

function refuseUnreadable(context: Context, found: AnnotatedEnum): void {
  const owners = [found.node, ...found.node.members];
  const placed = new Set(owners.flatMap((owner) => decoratorsOf(found, owner)));
  for (const decorator of found.decorators) {
    if (!parseArguments(context, decorator))
      throw syntaxError(context, decorator.start, context.diagnostics.at(-1)!.message);
    if (!placed.has(decorator))
      throw syntaxError(context, decorator.start, problems.misplacedAnnotation(meaningOf(decorator)).message);
  }
}

/** A program of the decorators alone, each a statement at its own offset. */
function asStatements(source: string, decorators: readonly Decorator[]): string {
  let text = "";
  for (const { start, end } of decorators)
    text += `${blank(source.slice(text.length, start))};${source.slice(start + 1, end)}`;
  return text;
}

/** Parsing the decorators apart from the rest keeps every offset that of the source. */
export async function parseWithDecorators(
  { context, enums }: AnnotatedSource,
  parse: (text: string) => unknown,
): Promise<Program> {
  for (const found of enums) refuseUnreadable(context, found);
  const decorators = enums.flatMap((found) => found.decorators).sort((a, b) => a.start - b.start);
  const program = (await parse(replaceSpans(context.source, decorators, blank))) as Program;
  const calls = (await parse(asStatements(context.source, decorators))) as Program;
  program.comments = [...program.comments, ...calls.comments].sort((a, b) => a.range[0] - b.range[0]);

  const expressions = new Map(calls.body.map(({ expression }) => [expression?.range[0], expression]));
  const nodeOf = ({ start, end }: Decorator): object => {
    const expression = expressions.get(start + 1);
    if (!expression) throw syntaxError(context, start, "errchain: an annotation needs a name after its @.");
    return { type: "Decorator", range: [start, end], expression };
  };
  const decorate = (node: EstreeNode, own: readonly Decorator[]): void => {
    if (own.length === 0) return;
    Object.assign(node, { decorators: own.map(nodeOf) });
    program.range[0] = Math.min(program.range[0], own[0]!.start);
  };

  const parsedEnums = enumsByNameStart(program);
  for (const found of enums) {
    const { node, statement, members } = parsedEnums.get(found.node.name.getStart())!;
    annotatedEnums.add(node);
    decorate(node, decoratorsOf(found, found.node));
    // Some versions have two copies of the members, and print the older one.
    for (const copies of [members, node.members ?? []])
      for (const [index, copy] of copies.entries())
        decorate(copy, decoratorsOf(found, found.node.members[index]!));
    markSpacedDocs(context, found, program.comments);
    if (hasFragileDocs(context, found)) Object.assign(statement, { prettierIgnore: true });
  }
  return program;
}
