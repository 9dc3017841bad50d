// `fail`, `chain`, `tryChain`, `chainErr` and `causedBy`: adds the enum, cast so that its links are checked.
import type ts from "typescript";
import { IGNORE } from "../diagnostics/explain-type-errors.js";
import { isCategory, linkedCast, linksType, onlyLinksType } from "../category/reference.js";
import { UNKNOWN_LINKS } from "../category/generate.js";
import type { Context, Part } from "../context.js";
import { problems } from "../diagnostics/messages.js";
import type { Problem } from "../diagnostics/problem.js";
import { importOf } from "../syntax/imports.js";
import { dottedName, spanOf } from "../syntax/nodes.js";
import { expandCause } from "./cause.js";
import { enumNamed, enumOfCode, mayHoldOthers, type EnumName } from "./enum-of.js";
import { isGivenToAttach, isReturnedAsDeclared } from "./destination.js";
import { expandFields, fieldsOf } from "./fields.js";
import { CODE_FUNCTIONS, explicitCall } from "../syntax/errchain-functions.js";
import type { Usage } from "./usage.js";

function problemWith(context: Context, { names, entity }: EnumName): Problem | undefined {
  if (entity.kind === "enum")
    return isCategory(context, entity.node) ? undefined : problems.notACategory(names.join("."));
  return importOf(context.ts, entity.binding)?.isTypeOnly
    ? problems.typeOnlyImport(names.join("."))
    : undefined;
}

/** The explicit form takes any category, so links are checked where they are known and at run time where not. */
function checkExplicit(context: Context, call: ts.CallExpression, category: ts.Expression): void {
  const names = dottedName(context.ts, category);
  const found = names && enumNamed(context, names, call);
  if (!found || problemWith(context, found)) return;
  const at = spanOf(category);
  const cast = linkedCast(context, names, onlyLinksType(context, linksType(context, names, call)), IGNORE);
  context.out.replace(at, [{ parts: [at, cast], check: { kind: "link", at, target: names.join(".") } }]);
}

export function expandCodeCall(context: Context, usage: Usage, call: ts.CallExpression, name: string): void {
  const { ts, out } = context;
  const args = call.arguments;
  const arity = CODE_FUNCTIONS.get(name)!.length;
  const cannotTell = problems.unknownCategory(explicitCall(name));
  const spread = args.find(ts.isSpreadElement);
  if (spread) return context.report(spanOf(spread), cannotTell);
  // The compiler reports a wrong number of arguments.
  if (args.length < arity || args.length > arity + 1) return;

  if (name === "chain" || name === "tryChain") expandCause(context, usage, args[0]!);
  const fields = fieldsOf(context, call, name);
  const explicit = fields ? undefined : args[arity];
  if (explicit)
    return name === "chain" || name === "chainErr" ? checkExplicit(context, call, explicit) : undefined;

  const code = args[arity - 1]!;
  const at = spanOf(code);
  const found = enumOfCode(context, code);
  const problem = found ? problemWith(context, found) : cannotTell;
  if (problem || !found) return context.report(at, problem ?? cannotTell);

  // Type arguments are written for the signature without the enum, and the enum now says the same.
  if (call.typeArguments && !fields) out.replace({ start: call.expression.end, end: args.pos }, ["("]);
  const target = found.names.join(".");
  const declared = linksType(context, found.names, call);
  const needed = isGivenToAttach(context, call) ? onlyLinksType(context, declared) : declared;
  const links = name === "tryChain" ? `${needed} | ${UNKNOWN_LINKS}` : needed;
  const check = {
    kind: "category",
    at,
    notCategory: problems.notACategory(target),
    notEnum: cannotTell,
  } as const;
  const cast = linkedCast(context, found.names, links, check, mayHoldOthers(context, found));
  const enumText = usage.enumConstants.expressionFor(code, found);
  const keepsMember = isReturnedAsDeclared(context, call)
    ? ` & ${context.generated.type("KeepsMember")}`
    : "";
  const category: Part = { parts: [enumText, cast, keepsMember], at, check: { kind: "link", at, target } };
  if (fields) expandFields(context, call, name, category);
  else out.wrap(at, [], [", ", category]);
  if (enumText !== target) usage.enumConstants.writeMembersAsLiterals(code);
}
