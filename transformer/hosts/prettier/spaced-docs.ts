// Prettier trims the lines of a doc comment. In a member's details, or in a tag's literal, those spaces are text.
import type { Doc, doc } from "prettier";
import type { AnnotatedEnum } from "../../expander/category/find-annotations.js";
import type { Context } from "../../expander/context.js";
import { readDocComment } from "../../expander/syntax/doc-comment.js";
import type { EstreeNode } from "../../linting/estree.js";

const SPACE_AT_LINE_END = /[^\S\r\n]$/m;

const linesToKeep = new WeakMap<EstreeNode, string[]>();

export function markSpacedDocs(
  { ts, source }: Context,
  { node }: AnnotatedEnum,
  comments: readonly EstreeNode[],
): void {
  for (const comment of comments) {
    const [start, end] = comment.range;
    if (start < node.pos || end > node.end || !source.startsWith("/**", start)) continue;
    const { details, tags } = readDocComment(ts, source, { start, end });
    const texts = [details, ...tags.map((tag) => source.slice(tag.start, tag.end))];
    const lines = source
      .slice(start, end)
      .split("\n")
      .map((line) => line.trimStart());
    // Prettier prints any other comment as it is.
    const hasMargin = lines.slice(1).every((line) => line.startsWith("*"));
    if (hasMargin && texts.some((text) => SPACE_AT_LINE_END.test(text))) linesToKeep.set(comment, lines);
  }
}

export function printSpacedDoc(builders: typeof doc.builders, comment: EstreeNode): Doc | undefined {
  const lines = linesToKeep.get(comment);
  const untrimmedBreak = builders.markAsRoot(builders.literalline);
  return lines && builders.join([untrimmedBreak, " "], lines);
}
