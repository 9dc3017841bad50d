// An enum that the user wrote after the code.
import type ts from "typescript";
import { linkedCast, linksType, onlyLinksType } from "../category/reference.js";
import type { Context, Part } from "../context.js";
import { IGNORE } from "../diagnostics/explain-type-errors.js";
import { problems } from "../diagnostics/messages.js";
import type { Problem } from "../diagnostics/problem.js";
import { FIELD_FUNCTIONS } from "../syntax/errchain-functions.js";
import { dottedName, memberAccess, spanOf } from "../syntax/nodes.js";
import type { Span } from "../text/span.js";
import { enumNamed, enumOfCode, problemWith } from "./enum-of.js";

/** `value`, which is `problem` unless it is an enum. */
export const enumOnly = ({ generated }: Context, value: Part, at: Span, problem: Problem): Part[] => [
  `${generated.value("enumOnly")}(`,
  value,
  ", ",
  { parts: ["0"], check: { kind: "fits", at, problem } },
  ")",
];

/** Whether the file shows that a name is no variable with fields. */
function isSurelyEnum(context: Context, names: readonly string[], code: ts.Expression): boolean {
  const { ts, scopes, nodes } = context;
  const isName = (node: ts.Node | undefined): boolean =>
    !!node && dottedName(ts, node)?.join(".") === names.join(".");
  const definesIt = (node: ts.Node): boolean =>
    ts.isCallExpression(node) &&
    isName(node.arguments[0]) &&
    dottedName(ts, node.expression)?.at(-1) === "defineCategory";
  return (
    scopes.resolve(names, code).kind === "enum" ||
    isName(memberAccess(ts, code)?.owner) ||
    enumOfCode(context, code)?.names.join(".") === names.join(".") ||
    (context.source.includes("defineCategory") && nodes.some(definesIt))
  );
}

/** This form takes any category, so links are checked where they are known and at run time where not. */
export function checkExplicitEnum(
  context: Context,
  name: string,
  code: ts.Expression,
  category: ts.Expression,
): void {
  if (!FIELD_FUNCTIONS.has(name)) return;
  const at = spanOf(category);
  const names = dottedName(context.ts, category);
  const mayBeFields = !names || !isSurelyEnum(context, names, code);
  const value = mayBeFields
    ? enumOnly(context, at, at, problems.fieldsNotLiteral(names?.join(".") ?? "data"))
    : [at];
  const found = name !== "fail" && names && enumNamed(context, names, code);
  if (!found || problemWith(context, found)) return mayBeFields ? context.out.replace(at, value) : undefined;
  const cast = linkedCast(context, names, onlyLinksType(context, linksType(context, names, code)), IGNORE);
  context.out.replace(at, [
    { parts: [...value, cast], check: { kind: "link", at, target: names.join(".") } },
  ]);
}
