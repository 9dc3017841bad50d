// Says which annotations and docs belong to which enum and member.
import type ts from "typescript";
import type { Context } from "../context.js";
import { problems } from "../diagnostics/messages.js";
import { docCommentsIn, readDocComment, type DocComment, type Tag } from "../syntax/doc-comment.js";
import { meaningOf, type Decorator } from "../syntax/parse.js";
import type { Annotation } from "../syntax/scan.js";
import { firstIndex, type Span } from "../text/span.js";
import { reportStrays } from "./stray-annotations.js";

export interface AnnotatedMember extends Pick<DocComment, "summary" | "details"> {
  readonly node: ts.EnumMember;
  readonly annotation: Annotation | undefined;
}

export interface AnnotatedEnum {
  readonly node: ts.EnumDeclaration;
  readonly annotation: Annotation | undefined;
  /** The `@error` on the enum itself, for the members that have none. */
  readonly sharedFormat: Annotation | undefined;
  readonly members: readonly AnnotatedMember[];
  /** The annotations that repeat another. */
  readonly extras: readonly Annotation[];
  /** Its decorators, and those of its members. */
  readonly decorators: readonly Decorator[];
}

export const firstFormatOf = ({ sharedFormat, members }: AnnotatedEnum): Annotation | undefined =>
  sharedFormat ?? members.find((member) => member.annotation)?.annotation;

function decoratorsIn({ decorators }: Context, { start, end }: Span): Decorator[] {
  return decorators.slice(
    firstIndex(decorators, (found) => found.start >= start),
    firstIndex(decorators, (found) => found.start >= end),
  );
}

/** The doc comments before a node, but for one that ends the line of the member before it. */
function ownComments({ file }: Context, node: ts.Node): Span[] {
  const start = node.getStart();
  const hasBreak = (from: number, to: number): boolean => /[\r\n]/.test(file.text.slice(from, to));
  const followsMember = file.text[node.pos - 1] === ",";
  return docCommentsIn(file.text, { start: node.pos, end: start }).filter(
    (comment) => !followsMember || hasBreak(node.pos, comment.start) || !hasBreak(comment.end, start),
  );
}

function attachTo(context: Context, enumNode: ts.EnumDeclaration, claimed: Set<number>): AnnotatedEnum {
  const { ts, file } = context;
  const extras: Annotation[] = [];
  const docsOf = (node: ts.Node): DocComment[] =>
    ownComments(context, node).map((comment) => readDocComment(ts, file.text, comment));
  const claim = (
    node: ts.EnumDeclaration | ts.EnumMember,
    tags: readonly Tag[],
    wanted: string,
  ): Annotation | undefined => {
    const decorators = decoratorsIn(context, { start: node.pos, end: node.name.getStart() });
    const found = [...tags, ...decorators]
      .filter((each) => meaningOf(each) === wanted)
      .sort((a, b) => a.start - b.start);
    for (const { start } of found) claimed.add(start);
    for (const repeat of found.slice(1)) {
      extras.push(repeat);
      context.report(repeat, problems.annotationRepeated(wanted));
    }
    return found[0];
  };

  const enumTags = docsOf(enumNode).flatMap(({ tags }) => tags);
  const annotation = claim(enumNode, enumTags, "errorCategory");
  // An enum's docs may speak of `@error(...)`, and away from a category the tag is the user's own.
  const formatTags = annotation ? enumTags.filter(({ isInProse }) => !isInProse) : [];
  const sharedFormat = claim(enumNode, formatTags, "error");
  const members = enumNode.members.map((node): AnnotatedMember => {
    const docs = docsOf(node);
    const { summary = "", details = "" } = docs.findLast((doc) => doc.summary !== "") ?? {};
    const tags = docs.flatMap((doc) => doc.tags);
    return { node, annotation: claim(node, tags, "error"), summary, details };
  });
  const decorators = decoratorsIn(context, { start: enumNode.pos, end: enumNode.end });
  return { node: enumNode, annotation, sharedFormat, members, extras, decorators };
}

export function attachAnnotations(context: Context): AnnotatedEnum[] {
  const claimed = new Set<number>();
  const enums = context.nodes
    .filter(context.ts.isEnumDeclaration)
    .map((node) => attachTo(context, node, claimed));
  const categories = new Set(enums.filter(({ annotation }) => annotation).map(({ node }) => node));
  reportStrays(context, categories, claimed);
  return enums;
}
