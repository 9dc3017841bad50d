// The text that follows a category's enum: its types, then the call that defines it.
import type ts from "typescript";
import { IGNORE } from "../diagnostics/explain-type-errors.js";
import type { Context, Part } from "../context.js";
import { problems } from "../diagnostics/messages.js";
import { EMIT_FIELDS } from "../syntax/imports.js";
import { findModifier, spanOf } from "../syntax/nodes.js";
import { stringLiteral } from "../text/literal.js";
import { joinParts } from "../text/rewriter.js";
import { declareKeyword } from "./codes.js";
import {
  isArgument,
  isField,
  type Category,
  type Description,
  type Link,
  type Piece,
  type Text,
} from "./model.js";
import { linkedCast, linksType } from "./reference.js";

/** Stands for links that only the run time knows: a number is assignable to any enum, and any enum to it. */
export const UNKNOWN_LINKS = "number";

/** Types in a namespace reach declaration files. An enum in a function can have no namespace, and needs none. */
function typeDeclarations(context: Context, node: ts.EnumDeclaration, links: string, catalog?: string): Part {
  const { ts } = context;
  const alias = context.categories.get(node);
  const exported = findModifier(ts, node, ts.SyntaxKind.ExportKeyword) ? "export " : "";
  const declare = declareKeyword(ts, node.parent) ? "" : "declare ";
  const catalogType = catalog === undefined ? "" : ` type ${alias ?? ""}$Catalog = ${catalog};`;
  const text =
    alias === undefined
      ? `\n${exported}${declare}namespace ${node.name.text} { type $Links = ${links};${catalogType} }`
      : `\ntype ${alias} = ${links};${catalogType}`;
  return { parts: [text], check: IGNORE };
}

function describe({ name, overflow, variants }: Category): Description {
  const asText = ({ pieces, args }: Text): string =>
    pieces
      .map((piece) => {
        if (isArgument(piece)) return args[piece.argument]!.text.replace(/\s*[\r\n]\s*/g, " ");
        return isField(piece) ? piece.written : piece;
      })
      .join("");
  return {
    name,
    overflow,
    variants: variants.map((variant) => ({
      name: variant.name,
      code: variant.code ?? 0,
      text: asText(variant.text),
    })),
  };
}

function pieceExpression({ generated }: Context, piece: Piece): string {
  if (typeof piece === "string") return stringLiteral(piece);
  const spec = Object.entries(piece.spec).map(
    ([key, value]) => `${key}: ${typeof value === "string" ? stringLiteral(value) : String(value)}`,
  );
  const styled = spec.length === 0 ? undefined : `${generated.value("styled")}({ ${spec.join(", ")} })`;
  if (isArgument(piece)) return `[${piece.argument}, ${styled ?? generated.value("display")}]`;
  const given = [stringLiteral(piece.field), stringLiteral(piece.written), ...(styled ? [styled] : [])];
  return `${generated.module(EMIT_FIELDS)}.placeholder(${given.join(", ")})`;
}

function textExpression(context: Context, { pieces, args }: Text): Part[] {
  const { generated } = context;
  if (pieces.every((piece) => typeof piece === "string")) return [stringLiteral(pieces.join(""))];
  const printed = pieces.map((piece) => pieceExpression(context, piece));
  const thunks = args.map((argument, index): Part[] => {
    const needsInteger = pieces.some(
      (piece) => isArgument(piece) && piece.argument === index && piece.spec.radix && !piece.spec.debug,
    );
    const integerCheck: Part = {
      parts: [" satisfies number | bigint"],
      check: { kind: "integer", at: argument },
    };
    return [{ parts: ["() => (", argument, ")", ...(needsInteger ? [integerCheck] : [])], at: argument }];
  });
  return [`${generated.value("message")}([${printed.join(", ")}], [`, ...joinParts(thunks, ", "), "])"];
}

function linkExpression(context: Context, link: Link | null, owner: ts.Node): Part[] {
  if (!link) return ["null"];
  const problem = problems.linkNotCategory(link.written.text);
  const check = { kind: "category", at: link.written, notCategory: problem, notEnum: problem } as const;
  return [link.written, linkedCast(context, link.names, linksType(context, link.names, owner), check)];
}

function definition(context: Context, category: Category): Part[] {
  const { node, name, links, overflow, variants } = category;
  const { generated } = context;
  const entries: Part[][] = [[`name: ${stringLiteral(name)}`]];
  if (links.length > 0)
    entries.push([
      "links: () => [",
      ...joinParts(
        links.map((link) => linkExpression(context, link, node)),
        ", ",
      ),
      "]",
    ]);
  if (
    context.scopes
      .mergedWith(node)
      .some((other) => context.ts.isModuleDeclaration(other) && other.pos < node.pos)
  )
    entries.push([`members: [${variants.map((variant) => stringLiteral(variant.name)).join(", ")}]`]);
  if (overflow !== "throw") entries.push([`overflow: "${overflow}"`]);
  const texts = variants
    .filter(
      ({ code, name: own, text }) =>
        code !== undefined && !(text.pieces.length === 1 && text.pieces[0] === own),
    )
    .map(({ code, text }) => [`${code}: `, ...textExpression(context, text)]);
  if (texts.length > 0) entries.push(["text: {\n    ", ...joinParts(texts, ",\n    "), "\n  }"]);
  const proto = variants.find((variant) => variant.name === "__proto__");
  return [
    proto?.code === undefined ? "" : `\n${generated.value("protoMember")}(${node.name.text}, ${proto.code});`,
    `\n${generated.value("defineCategory")}(${node.name.text}, {\n  `,
    ...joinParts(entries, ",\n  "),
    "\n});",
  ];
}

/** `{ 0: "id" }`, the fields that each code's format names, if any does. */
function fieldNamesType({ variants }: Category): string[] {
  const entries = variants.flatMap(({ code, text }) => {
    const names = new Set(text.pieces.filter(isField).map(({ field }) => stringLiteral(field)));
    return names.size === 0 ? [] : [`${code}: ${[...names].join(" | ")}`];
  });
  return entries.length === 0 ? [] : [`{ ${entries.join("; ")} }`];
}

export function appendToEnum(context: Context, node: ts.EnumDeclaration, parts: readonly Part[]): void {
  // An enum with no closing brace is a syntax error, which the compiler reports.
  if (context.source[node.end - 1] === "}")
    context.out.wrap({ start: node.end - 1, end: node.end }, [], [{ parts, at: spanOf(node.name) }]);
}

export function generateCategory(context: Context, category: Category, isFaulty: boolean): Part[] {
  const { node, links, leftovers } = category;
  const slots = links.map((link) => link?.names.join(".") ?? "null");
  const linked = slots.filter((_, index) => links[index]);
  const linkUnion = isFaulty
    ? UNKNOWN_LINKS
    : [...linked, ...fieldNamesType(category)].join(" | ") || "never";
  const types = typeDeclarations(
    context,
    node,
    linkUnion,
    `[${[stringLiteral(JSON.stringify(describe(category))), ...slots].join(", ")}]`,
  );
  if (declareKeyword(context.ts, node.parent)) return [types];
  const uses: Part = { parts: leftovers.flatMap((copy) => [" void (() => [", copy, "]);"]), check: IGNORE };
  return [types, ...definition(context, category), uses];
}

/** For an enum that the file passes to `defineCategory` itself. */
export const generateHandWritten = (context: Context, node: ts.EnumDeclaration): Part[] => [
  typeDeclarations(context, node, UNKNOWN_LINKS),
];
