import type ts from "typescript";
import { IGNORE } from "../diagnostics/explain-type-errors.js";
import type { Context, Part } from "../context.js";
import { errchainImport } from "../syntax/imports.js";
import { dottedName } from "../syntax/nodes.js";
import { attachAnnotations, firstFormatOf, type AnnotatedEnum } from "./find-annotations.js";
import { Constants } from "./constant.js";
import { appendToEnum, generateCategory, generateHandWritten } from "./generate.js";
import { readCategory } from "./read.js";
import { declaresLinks } from "./reference.js";

/** The enums that this file passes to `defineCategory`. */
function handWrittenEnums(context: Context): ts.EnumDeclaration[] {
  const { ts, scopes } = context;
  if (!context.source.includes("defineCategory")) return [];
  return context.nodes.filter(ts.isCallExpression).flatMap((call) => {
    const callee = dottedName(ts, call.expression);
    const target = call.arguments[0] && dottedName(ts, call.arguments[0]);
    if (!callee || !target || errchainImport(ts, scopes, callee, call)?.name !== "defineCategory") return [];
    const entity = scopes.resolve(target, call);
    return entity.kind === "enum" && !declaresLinks(context, entity.node) ? [entity.node] : [];
  });
}

/** A type that names the imported decorators, so that their imports count as used. */
function importUses(context: Context, { decorators }: AnnotatedEnum): Part[] {
  const uses = decorators
    .filter(({ isImported }) => isImported)
    .flatMap(({ start, name }): Part[] => [
      "typeof ",
      { start: start + 1, end: start + 1 + name.length, text: name },
      ", ",
    ]);
  return uses.length === 0
    ? []
    : [{ parts: [` type ${context.generated.fresh("uses")} = [`, ...uses, "];"], check: IGNORE }];
}

/** Read the annotations, validate them, and generate each category. */
export function expandCategories(context: Context): void {
  const { ts, categories, generated } = context;
  const annotated = attachAnnotations(context).filter((found) => found.annotation ?? firstFormatOf(found));
  for (const decorator of context.decorators)
    context.out.replace(decorator, [context.file.text.slice(decorator.start, decorator.end)]);

  // Links may point forwards, so every category is known before any is read.
  const register = (node: ts.EnumDeclaration): void =>
    void categories.set(
      node,
      ts.isSourceFile(node.parent) || ts.isModuleBlock(node.parent) ? undefined : generated.fresh("Links"),
    );
  for (const { node } of annotated) register(node);
  for (const node of handWrittenEnums(context)) {
    if (categories.has(node)) continue;
    register(node);
    appendToEnum(context, node, generateHandWritten(context, node));
  }

  const constants = new Constants(context);
  for (const found of annotated) {
    const mistakes = context.diagnostics.length;
    const category = readCategory(context, constants, found);
    const isFaulty = context.diagnostics.length > mistakes || found.extras.length > 0;
    appendToEnum(context, found.node, [
      ...generateCategory(context, category, isFaulty),
      ...importUses(context, found),
    ]);
  }
}
