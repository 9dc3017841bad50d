// A source file as the linter and the formatter see it: where its annotations are, and which names they use.
import type ts from "typescript";
import { attachAnnotations, type AnnotatedEnum } from "../expander/category/find-annotations.js";
import { Context } from "../expander/context.js";
import { parseArguments } from "../expander/syntax/arguments.js";
import type { Compiler } from "../expander/syntax/compiler.js";
import { allNodes, isValueReference } from "../expander/syntax/nodes.js";
import type { Decorator } from "../expander/syntax/parse.js";
import type { Annotation } from "../expander/syntax/scan.js";
import { Scopes } from "../expander/syntax/scopes.js";
import type { Span } from "../expander/text/span.js";

export interface AnnotatedSource {
  readonly context: Context;
  /** The enums that have an annotation, on themselves or on a member. */
  readonly enums: readonly AnnotatedEnum[];
}

/** A name that an annotation takes from the scope of its enum. */
export interface NameUse extends Span {
  readonly name: string;
  readonly isType: boolean;
}

/** Spares other files the cost of loading a parser. An imported decorator may have any name. */
export const mayHaveAnnotations = (source: string): boolean =>
  source.includes("enum") &&
  (source.includes("@error") || (source.includes("errchain") && source.includes("@")));

function annotationsOf({ annotation, sharedFormat, members, extras }: AnnotatedEnum): Annotation[] {
  const all = [annotation, sharedFormat, ...members.map((member) => member.annotation), ...extras];
  return all.filter((each) => each !== undefined);
}

export function readAnnotatedSource(ts: Compiler, source: string, fileName = ""): AnnotatedSource {
  const context = new Context(ts, source, /\.[jt]sx$/i.test(fileName) ? "file.tsx" : "file.ts", {});
  const enums = attachAnnotations(context).filter(
    (found) => found.decorators.length + annotationsOf(found).length > 0,
  );
  return { context, enums };
}

/** The decorators that stand before an enum's or a member's name. */
export const decoratorsOf = (found: AnnotatedEnum, node: ts.EnumDeclaration | ts.EnumMember): Decorator[] =>
  found.decorators.filter(({ start }) => node.pos <= start && start < node.name.getStart());

function meaningOfName(ts: Compiler, name: ts.Identifier): "value" | "type" | undefined {
  let whole: ts.Node = name;
  while (ts.isQualifiedName(whole.parent) && whole.parent.left === whole) whole = whole.parent;
  const isInType = ts.isTypeReferenceNode(whole.parent) || ts.isTypeQueryNode(whole.parent);
  if (isInType) return "type";
  return isValueReference(ts, name) ? "value" : undefined;
}

function namesInArguments(context: Context, annotation: Annotation): NameUse[] {
  const { ts } = context;
  const args = parseArguments(context, annotation);
  if (!args) return [];
  const nodes = args.nodes.flatMap(allNodes);
  const innerScopes = new Scopes(ts, nodes);
  return nodes.filter(ts.isIdentifier).flatMap((node): NameUse[] => {
    const meaning = meaningOfName(ts, node);
    if (!meaning || innerScopes.lookup(node.text, node, meaning).length > 0) return [];
    const { start, end } = args.copyOf(node);
    return [{ name: node.text, start, end, isType: meaning === "type" }];
  });
}

function importedName(decorator: Decorator): NameUse {
  const name = decorator.name.split(".")[0]!;
  const start = decorator.start + "@".length;
  return { name, start, end: start + name.length, isType: false };
}

export const namesUsedBy = (context: Context, found: AnnotatedEnum): NameUse[] => [
  ...found.decorators.filter(({ isImported }) => isImported).map(importedName),
  ...annotationsOf(found).flatMap((annotation) => namesInArguments(context, annotation)),
];

/** Spaces in place of all but line breaks, so that offsets, lines and columns stay. */
export const blank = (text: string): string => text.replace(/[^\r\n\u2028\u2029]/g, " ");

/** `spans` are in source order. */
export function replaceSpans(
  source: string,
  spans: readonly Span[],
  replacement: (text: string, index: number) => string,
): string {
  let result = "";
  let at = 0;
  for (const [index, { start, end }] of spans.entries()) {
    result += source.slice(at, start) + replacement(source.slice(start, end), index);
    at = end;
  }
  return result + source.slice(at);
}
