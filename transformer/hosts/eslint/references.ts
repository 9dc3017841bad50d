// Tells the scope analysis which variables the annotations use.
import type { AnnotatedEnum } from "../../expander/category/find-annotations.js";
import type { Context } from "../../expander/context.js";
import { namesUsedBy } from "../../linting/annotated-source.js";
import type { EstreeEnum } from "../../linting/estree.js";
import { locate } from "./tokens.js";
import type { ParseResult, Scope, Variable } from "./typescript-eslint.js";

const lookUp = (name: string, scope: Scope | null): Variable | undefined =>
  scope ? (scope.set.get(name) ?? lookUp(name, scope.upper)) : undefined;

const READ_ONLY = {
  isRead: (): boolean => true,
  isReadOnly: (): boolean => true,
  isWrite: (): boolean => false,
  isWriteOnly: (): boolean => false,
  isReadWrite: (): boolean => false,
};

/**
 * A reference keeps `consistent-type-imports` from making a link an `import type`. Only the variable lists it:
 * `no-use-before-define` goes by the scope's list, and an annotation may name what is declared after it.
 */
export function addReferences(
  context: Context,
  found: AnnotatedEnum,
  { node }: EstreeEnum,
  { scopeManager, services }: ParseResult,
): void {
  // Arguments are evaluated beside the enum, where its members are not in scope.
  const scope = scopeManager.acquire(node)?.upper ?? null;
  const compilerNodes = services.esTreeNodeToTSNodeMap;
  for (const use of namesUsedBy(context, found)) {
    const variable = lookUp(use.name, scope);
    const declaredName = variable?.identifiers[0];
    if (!variable || !declaredName) continue;
    const identifier = { type: "Identifier", name: use.name, ...locate(context, use), parent: node };
    compilerNodes?.set?.(identifier, compilerNodes.get(declaredName));
    const meaning = { isTypeReference: use.isType, isValueReference: !use.isType };
    const reference = { ...READ_ONLY, ...meaning, identifier, from: scope, resolved: variable };
    variable.references.push(reference);
    variable.eslintUsed = true;
  }
}
