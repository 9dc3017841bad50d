// Shows rules where the decorators are, so that no fix takes one for white space or leaves it behind.
import type { AnnotatedEnum } from "../../expander/category/find-annotations.js";
import type { Context } from "../../expander/context.js";
import type { Span } from "../../expander/text/span.js";
import { decoratorsOf } from "../../linting/annotated-source.js";
import type { EstreeEnum, EstreeNode } from "../../linting/estree.js";
import type { Located, ParseResult, Position } from "./typescript-eslint.js";

function positionAt({ lines }: Context, offset: number): Position {
  const { line, column } = lines.positionOf(offset);
  return { line: line + 1, column };
}

export const locate = (context: Context, { start, end }: Span): Omit<Located, "type"> => ({
  range: [start, end],
  loc: { start: positionAt(context, start), end: positionAt(context, end) },
});

function cover(context: Context, node: EstreeNode, first: Span | undefined): void {
  const [start, end] = node.range;
  if (first && first.start < start) Object.assign(node, locate(context, { start: first.start, end }));
}

/** Each decorator is one token, since its arguments have no nodes that a rule could ask the type of. */
export function addDecoratorTokens(context: Context, program: ParseResult["ast"]): void {
  const tokens = context.decorators.map((decorator) => ({
    type: "Identifier",
    value: context.source.slice(decorator.start, decorator.end),
    ...locate(context, decorator),
  }));
  program.tokens = [...program.tokens, ...tokens].sort((a, b) => a.range[0] - b.range[0]);
  cover(context, program, context.decorators[0]);
}

/** Makes an enum and its members start at their decorators. Rules expect an export to start at its keyword. */
export function coverDecorators(context: Context, found: AnnotatedEnum, parsed: EstreeEnum): void {
  if (parsed.statement === parsed.node) cover(context, parsed.node, decoratorsOf(found, found.node)[0]);
  for (const [index, member] of found.node.members.entries())
    cover(context, parsed.members[index]!, decoratorsOf(found, member)[0]);
}
