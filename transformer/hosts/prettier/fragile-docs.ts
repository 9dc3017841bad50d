// Prettier moves a comment to the nearest node. From an odd place, that can give a doc comment another owner.
import type ts from "typescript";
import type { AnnotatedEnum } from "../../expander/category/find-annotations.js";
import type { Context } from "../../expander/context.js";
import { docCommentsIn } from "../../expander/syntax/doc-comment.js";
import type { Span } from "../../expander/text/span.js";

const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;
const COMMA_AT_MOST = /^[ \t]*,?[ \t]*$/;
const ENDS_LINE = /^[ \t]*,?[ \t]*(?:[\r\n}]|\/\/)/;

/** A break inside a block comment does not count, as it does not for Prettier. */
const hasBreakBetweenComments = (trivia: string): boolean => /[\r\n]/.test(trivia.replace(COMMENT, ""));

/** It stands on a line below the comma, or on the line of the member's name. */
function leads({ file }: Context, doc: Span, member: ts.EnumMember): boolean {
  const isBelowComma = hasBreakBetweenComments(file.text.slice(member.pos, doc.start));
  return isBelowComma || !/[\r\n]/.test(file.text.slice(doc.end, member.getStart()));
}

/** It is a remark at the end of the member's line. */
function trails({ source }: Context, doc: Span, member: ts.EnumMember): boolean {
  const isAtEnd =
    COMMA_AT_MOST.test(source.slice(member.end, doc.start)) && ENDS_LINE.test(source.slice(doc.end));
  return isAtEnd && !source.slice(doc.start, doc.end).includes("@error");
}

/** Whether an enum must stay as it is written, since formatting could change a member's text or hide a mistake. */
export function hasFragileDocs(context: Context, { node }: AnnotatedEnum): boolean {
  const docsBetween = (start: number, end: number): Span[] =>
    docCommentsIn(context.file.text, { start, end });
  const inHeader = docsBetween(node.getStart(), node.members.pos);
  if (inHeader.length > 0) return true;

  return node.members.some((member, index) => {
    const next = node.members[index + 1];
    const isSafe = (doc: Span): boolean => {
      if (trails(context, doc, member)) return true;
      if (next) return doc.start >= next.pos && leads(context, doc, next);
      return hasBreakBetweenComments(context.file.text.slice(node.members.end, doc.start));
    };
    return !docsBetween(member.end, next?.getStart() ?? node.end).every(isSafe);
  });
}
