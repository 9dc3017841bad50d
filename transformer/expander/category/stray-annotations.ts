// Reports the annotations that belong to no enum or member.
import type ts from "typescript";
import type { Context } from "../context.js";
import { problems } from "../diagnostics/messages.js";
import type { Problem } from "../diagnostics/problem.js";
import { docCommentsIn, readDocComment, type Tag } from "../syntax/doc-comment.js";
import { meaningOf } from "../syntax/parse.js";
import type { Annotation } from "../syntax/scan.js";
import type { Span } from "../text/span.js";

/** Whitespace and comments, with the enum that they stand in or before. */
interface Trivia {
  readonly span: Span;
  readonly enumNode?: ts.EnumDeclaration;
}

const triviaBefore = (node: ts.Node): Span => ({ start: node.pos, end: node.getStart() });

/** Before each declaration and statement, and at the end of each enum. */
function* triviaAtDeclarations({ ts, nodes }: Context): Generator<Trivia> {
  for (const node of nodes) {
    if (ts.isEnumDeclaration(node)) {
      yield { span: { start: node.members.end, end: node.end }, enumNode: node };
      yield { span: triviaBefore(node), enumNode: node };
    } else if (ts.isEnumMember(node)) {
      yield { span: triviaBefore(node), enumNode: node.parent };
    } else if (
      ts.isStatement(node) ||
      ts.isClassElement(node) ||
      ts.isTypeElement(node) ||
      ts.isObjectLiteralElement(node)
    ) {
      yield { span: triviaBefore(node) };
    }
  }
}

/** Before each token of each enum, such as the comma in front of which Prettier moves a comment. */
function* triviaWithinEnums({ ts, nodes }: Context): Generator<Trivia> {
  for (const enumNode of nodes.filter(ts.isEnumDeclaration)) {
    const pending: ts.Node[] = [enumNode];
    for (const node of pending) {
      yield { span: triviaBefore(node), enumNode };
      pending.push(...node.getChildren());
    }
  }
}

function problemWith(annotation: Annotation): Problem {
  const name = meaningOf(annotation);
  const isOurs = name === "error" || name === "errorCategory";
  return isOurs ? problems.misplacedAnnotation(name) : problems.unknownAnnotation(name);
}

/** `claimed` holds the start of each annotation that has an owner. */
export function reportStrays(context: Context, categories: ReadonlySet<ts.Node>, claimed: Set<number>): void {
  const { ts, file } = context;
  function* unclaimed(annotations: Iterable<Annotation>): Generator<Annotation> {
    for (const annotation of annotations) {
      if (claimed.has(annotation.start)) continue;
      claimed.add(annotation.start);
      yield annotation;
    }
  }
  function* tagsIn(places: Iterable<Trivia>): Generator<Tag> {
    for (const { span, enumNode } of places) {
      // Away from a category, `@error` is a tag of the user's own.
      const isAtCategory = enumNode !== undefined && categories.has(enumNode);
      const tags = docCommentsIn(file.text, span).flatMap(
        (comment) => readDocComment(ts, file.text, comment).tags,
      );
      yield* tags.filter(({ name, isInProse }) => !isInProse && (name === "errorCategory" || isAtCategory));
    }
  }

  for (const stray of unclaimed(context.decorators)) context.report(stray, problemWith(stray));
  const isAllClaimed = [...file.text.matchAll(/@error/g)].every(({ index }) => claimed.has(index));
  if (isAllClaimed) return;
  for (const stray of unclaimed(tagsIn(triviaAtDeclarations(context))))
    context.report(stray, problemWith(stray));
  // Programs that have these compile without `strict`, and must go on doing so.
  for (const stray of unclaimed(tagsIn(triviaWithinEnums(context))))
    context.reportIfStrict(stray, problemWith(stray));
}
