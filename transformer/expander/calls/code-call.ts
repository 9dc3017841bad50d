// `fail`, `chain`, `tryChain`, `chainErr` and `causedBy`: adds the enum, cast so that its links are checked.
import type ts from "typescript";
import { UNKNOWN_LINKS } from "../category/generate.js";
import { linkedCast, linksType, onlyLinksType } from "../category/reference.js";
import type { Context, Part } from "../context.js";
import { problems } from "../diagnostics/messages.js";
import { spanOf } from "../syntax/nodes.js";
import { expandCause } from "./cause.js";
import { isReturnedAsDeclared, mayGetFieldsLater } from "./destination.js";
import { enumOfCode, mayHoldOthers, problemWith, type EnumName } from "./enum-of.js";
import { checkExplicitEnum, enumOnly } from "./explicit-enum.js";
import { expandFields, fieldsOf } from "./fields.js";
import { enumInLoadedModule } from "./loaded-module.js";
import { CODE_FUNCTIONS, explicitCall } from "../syntax/errchain-functions.js";
import type { Usage } from "./usage.js";

/** The enum as a call's argument, cast so that its links and the fields that its formats name are checked. */
function checkedEnum(
  context: Context,
  usage: Usage,
  call: ts.CallExpression,
  name: string,
  found: EnumName,
): Part {
  const code = call.arguments[CODE_FUNCTIONS.get(name)!.length - 1]!;
  const at = spanOf(code);
  const target = found.names.join(".");
  const declared = linksType(context, found.names, call);
  const needed = mayGetFieldsLater(context, call) ? onlyLinksType(context, declared) : declared;
  const links = name === "tryChain" ? `${needed} | ${UNKNOWN_LINKS}` : needed;
  const check = {
    kind: "category",
    at,
    notCategory: problems.notACategory(target),
    notEnum: problems.unknownCategory(explicitCall(name)),
  } as const;
  const cast = linkedCast(context, found.names, links, check, mayHoldOthers(context, found));
  const keepsMember = isReturnedAsDeclared(context, call)
    ? ` & ${context.generated.type("KeepsMember")}`
    : "";
  const enumText = usage.enumConstants.expressionFor(code, found);
  return { parts: [enumText, cast, keepsMember], at, check: { kind: "link", at, target } };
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
  const code = args[arity - 1]!;
  const fields = fieldsOf(context, call, name);
  if (args[arity] && !fields) return checkExplicitEnum(context, name, code, args[arity]);

  const at = spanOf(code);
  const addEnum = (category: Part): void => {
    if (fields) return expandFields(context, call, name, category);
    // Type arguments are written for the signature without the enum, and the enum now says the same.
    if (call.typeArguments) out.replace({ start: call.expression.end, end: args.pos }, ["("]);
    out.wrap(at, [], [", ", category]);
  };
  const found = enumOfCode(context, code);
  if (!found) {
    const loaded = enumInLoadedModule(context, code);
    if (loaded !== undefined) return addEnum({ parts: enumOnly(context, loaded, at, cannotTell), at });
    return context.report(at, fields ? problems.unknownCategoryWithFields() : cannotTell);
  }
  const problem = problemWith(context, found);
  if (problem) return context.report(at, problem);
  addEnum(checkedEnum(context, usage, call, name, found));
  if (usage.enumConstants.expressionFor(code, found) !== found.names.join("."))
    usage.enumConstants.writeMembersAsLiterals(code);
}
