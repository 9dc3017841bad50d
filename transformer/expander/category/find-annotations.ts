// Says which annotations and docs belong to which enum and member, and reports those that belong to none.
import type ts from "typescript";
import type { Context } from "../context.js";
import { problems } from "../diagnostics/messages.js";
import { docCommentsIn, readDocComment, type DocComment } from "../syntax/doc-comment.js";
import type { Decorator } from "../syntax/parse.js";
import type { Annotation } from "../syntax/scan.js";
import { firstIndex, type Span } from "../text/span.js";

export interface AnnotatedMember extends Pick<DocComment, "summary" | "details"> {
  readonly node: ts.EnumMember;
  readonly annotation: Annotation | undefined;
}

export interface AnnotatedEnum {
  readonly node: ts.EnumDeclaration;
  readonly annotation: Annotation | undefined;
  readonly members: readonly AnnotatedMember[];
  /** The annotations that repeat another. */
  readonly extras: readonly Annotation[];
  /** Its decorators, and those of its members. */
  readonly decorators: readonly Decorator[];
}

const meaningOf = (annotation: Annotation | Decorator): string =>
  "meaning" in annotation ? annotation.meaning : annotation.name;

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
  const read = (
    node: ts.EnumDeclaration | ts.EnumMember,
    wanted: string,
  ): { annotation: Annotation | undefined; docs: DocComment[] } => {
    const docs = ownComments(context, node).map((comment) => readDocComment(ts, file.text, comment));
    const [annotation, ...repeats] = [
      ...docs.flatMap(({ tags }) => tags),
      ...decoratorsIn(context, { start: node.pos, end: node.name.getStart() }),
    ]
      .filter((found) => meaningOf(found) === wanted)
      .sort((a, b) => a.start - b.start);
    if (annotation) claimed.add(annotation.start);
    for (const repeat of repeats) {
      claimed.add(repeat.start);
      extras.push(repeat);
      context.report(repeat, problems.annotationRepeated(wanted));
    }
    return { annotation, docs };
  };
  const { annotation } = read(enumNode, "errorCategory");
  const members = enumNode.members.map((node): AnnotatedMember => {
    const { annotation: format, docs } = read(node, "error");
    const { summary = "", details = "" } = docs.findLast((doc) => doc.summary !== "") ?? {};
    return { node, annotation: format, summary, details };
  });
  return {
    node: enumNode,
    annotation,
    members,
    extras,
    decorators: decoratorsIn(context, { start: enumNode.pos, end: enumNode.end }),
  };
}

/** The whitespace and comments before each declaration and statement, and at the end of each enum. */
function* triviaOf({ ts, nodes }: Context): Generator<{ span: Span; enumNode?: ts.EnumDeclaration }> {
  for (const node of nodes) {
    if (ts.isEnumDeclaration(node))
      yield { span: { start: node.members.end, end: node.end }, enumNode: node };
    if (
      ts.isStatement(node) ||
      ts.isClassElement(node) ||
      ts.isTypeElement(node) ||
      ts.isEnumMember(node) ||
      ts.isObjectLiteralElement(node)
    ) {
      yield {
        span: { start: node.pos, end: node.getStart() },
        enumNode: ts.isEnumMember(node) ? node.parent : ts.isEnumDeclaration(node) ? node : undefined,
      };
    }
  }
}

function reportStrays(context: Context, enums: readonly AnnotatedEnum[], claimed: Set<number>): void {
  const { ts, file } = context;
  const report = (annotation: Annotation): void => {
    if (claimed.has(annotation.start)) return;
    claimed.add(annotation.start);
    const name = meaningOf(annotation);
    context.report(
      annotation,
      name === "error" || name === "errorCategory"
        ? problems.misplacedAnnotation(name)
        : problems.unknownAnnotation(name),
    );
  };
  context.decorators.forEach(report);
  if (![...file.text.matchAll(/@error/g)].some(({ index }) => !claimed.has(index))) return;
  const categories = new Set(enums.filter(({ annotation }) => annotation).map(({ node }) => node));
  for (const { span, enumNode } of triviaOf(context)) {
    for (const comment of docCommentsIn(file.text, span)) {
      // Away from a category, `@error` is a tag of the user's own.
      const { tags } = readDocComment(ts, file.text, comment);
      tags
        .filter(
          ({ name, isInProse }) =>
            !isInProse && (name === "errorCategory" || (enumNode && categories.has(enumNode))),
        )
        .forEach(report);
    }
  }
}

export function attachAnnotations(context: Context): AnnotatedEnum[] {
  const claimed = new Set<number>();
  const enums = context.nodes
    .filter(context.ts.isEnumDeclaration)
    .map((node) => attachTo(context, node, claimed));
  reportStrays(context, enums, claimed);
  return enums;
}
