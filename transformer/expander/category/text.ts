import type ts from "typescript";
import { styled } from "../../../runtime/format/styled.js";
import type { Compiler } from "../syntax/compiler.js";
import type { Context } from "../context.js";
import { problems } from "../diagnostics/messages.js";
import type { Problem } from "../diagnostics/problem.js";
import type { Arguments } from "../syntax/arguments.js";
import { CODE_FUNCTIONS, explicitCall } from "../syntax/errchain-functions.js";
import { CORE, errchainImport } from "../syntax/imports.js";
import { allNodes, dottedName } from "../syntax/nodes.js";
import type { Span } from "../text/span.js";
import { parseFormat, type Fills } from "./format.js";
import { isArgument, type Piece, type Text } from "./model.js";

function literalValue(
  ts: Compiler,
  args: Arguments,
  node: ts.Expression,
): string | number | bigint | boolean | undefined {
  if (ts.isStringLiteralLike(node)) return args.stringOf(node);
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (ts.isBigIntLiteral(node)) return BigInt(node.text.slice(0, -1));
  if (node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword)
    return node.kind === ts.SyntaxKind.TrueKeyword;
  const isNegative =
    ts.isPrefixUnaryExpression(node) &&
    node.operator === ts.SyntaxKind.MinusToken &&
    ts.isNumericLiteral(node.operand);
  return isNegative ? -Number(node.operand.text) : undefined;
}

/** The arguments of an annotation are copied as they stand, so a call in them must name its enum. */
function reportUnexpandedCalls(
  context: Context,
  expression: ts.Node,
  scope: ts.Node,
  spanOf: (node: ts.Node) => Span,
): void {
  const { ts } = context;
  for (const call of allNodes(expression).filter(ts.isCallExpression)) {
    const callee = dottedName(ts, call.expression);
    const imported = callee && errchainImport(ts, context.scopes, callee, scope);
    if (
      imported?.module === CORE &&
      CODE_FUNCTIONS.get(imported.name ?? "")?.length === call.arguments.length
    ) {
      context.report(spanOf(call), problems.unknownCategory(explicitCall(imported.name!)));
    }
  }
}

/** Joins neighbouring literal text. */
function merged(pieces: readonly Piece[]): Piece[] {
  const result: Piece[] = [];
  for (const piece of pieces) {
    const last = result.at(-1);
    if (typeof piece === "string" && typeof last === "string") result[result.length - 1] = last + piece;
    else if (piece !== "") result.push(piece);
  }
  return result;
}

/** A member's text, from the arguments of its `@error`. Literal arguments are printed here and now. */
export function readText(context: Context, args: Arguments | undefined, fills: Fills, scope: ts.Node): Text {
  const { ts } = context;
  const fallback: Text = { pieces: [fills.summary || fills.variant], args: [] };
  const [format, ...values] = args?.nodes ?? [];
  if (!args || !format) return fallback;
  const refuse = (span: Span, problem: Problem): Text => {
    context.report(span, problem);
    return fallback;
  };
  const literal = args.copyOf(format);
  if (!ts.isStringLiteralLike(format)) return refuse(literal, problems.formatNotLiteral());
  const spread = values.find(ts.isSpreadElement);
  if (spread)
    return refuse(
      args.copyOf(spread),
      problems.badOption("a format argument", "a single value, with no spread"),
    );

  const formatText = args.stringOf(format);
  const parsed = parseFormat(formatText, fills, values.length);
  if ("problem" in parsed) {
    // Past an escape, offsets in the string are no longer offsets in the source.
    const isExact = literal.text.startsWith(formatText.slice(0, parsed.end), 1);
    return refuse(
      isExact ? { start: literal.start + 1 + parsed.start, end: literal.start + 1 + parsed.end } : literal,
      parsed.problem,
    );
  }
  const placeholders = parsed.filter(isArgument);
  const used = new Set(placeholders.map(({ argument }) => argument));
  const unused = values.find((_, index) => !used.has(index));
  if (unused) return refuse(args.copyOf(unused), problems.unusedArgument());

  const literals = values.map((value) => literalValue(ts, args, value));
  const isInteger = (value: unknown): boolean =>
    value === undefined || typeof value === "bigint" || Number.isInteger(value);
  const misfit = placeholders.find(
    ({ argument, spec }) => spec.radix && !spec.debug && !isInteger(literals[argument]),
  );
  if (misfit) return refuse(args.copyOf(values[misfit.argument]!), problems.notAnInteger());

  const atRunTime = values.filter((_, index) => literals[index] === undefined);
  for (const value of atRunTime) reportUnexpandedCalls(context, value, scope, (node) => args.copyOf(node));
  const pieces = parsed.map((piece): Piece => {
    if (!isArgument(piece)) return piece;
    const value = literals[piece.argument];
    return value === undefined
      ? { ...piece, argument: atRunTime.indexOf(values[piece.argument]!) }
      : styled(piece.spec)(value);
  });
  return { pieces: merged(pieces), args: atRunTime.map((value) => args.copyOf(value)) };
}
