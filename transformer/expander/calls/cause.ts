// A cause may be a bare member, which needs its enum. From syntax a member often looks like an error,
// so the generated call carries the would-be enum and decides at run time.
import type ts from "typescript";
import { IGNORE } from "../diagnostics/explain-type-errors.js";
import type { Context } from "../context.js";
import { CORE, importOf } from "../syntax/imports.js";
import { dottedName, memberAccess, spanOf, unwrapped } from "../syntax/nodes.js";
import { stringLiteral } from "../text/literal.js";
import { branchesOf, enumOfVariable } from "./enum-of.js";
import type { Usage } from "./usage.js";

/** The last arguments of `cause`: a root that is safe to read twice, and the path from it to the enum. */
function ownerArguments(root: string, path: readonly string[], type: string): string {
  return path.length === 0
    ? root
    : `${root} as unknown as typeof ${type}, [${path.map(stringLiteral).join(", ")}]`;
}

function ownerOfVariable(context: Context, usage: Usage, variable: ts.Identifier): string | undefined {
  const found = enumOfVariable(context, variable);
  if (!found) return undefined;
  const { names, entity } = found;
  const [root = "", ...path] = names;
  if (entity.kind === "enum") return names.join(".");
  const imported = importOf(context.ts, entity.binding);
  if (!imported || imported.isTypeOnly || imported.module === CORE) return undefined;
  if (usage.isValue(entity.binding!)) return ownerArguments(root, path, names.join("."));
  // The annotation may be a mere type, which cannot be imported as a value. Its module can, if it is loaded anyway.
  if (!usage.loads(imported.module)) return undefined;
  return ownerArguments(
    context.generated.module(imported.module),
    imported.name === undefined ? path : [imported.name, ...path],
    names.join("."),
  );
}

function ownerOf(context: Context, usage: Usage, cause: ts.Expression): string | undefined {
  const { ts } = context;
  if (ts.isIdentifier(cause)) return ownerOfVariable(context, usage, cause);
  const access = memberAccess(ts, cause);
  const names = access && dottedName(ts, unwrapped(ts, access.owner));
  if (!names) return undefined;
  const isEnum = context.scopes.resolve(names, cause).kind === "enum";
  return isEnum ? names.join(".") : ownerArguments(names[0]!, names.slice(1), names.join("."));
}

export function expandCause(context: Context, usage: Usage, cause: ts.Expression): void {
  for (const branch of branchesOf(context.ts, cause)) {
    const owner = ownerOf(context, usage, branch);
    if (owner !== undefined)
      context.out.wrap(
        spanOf(branch),
        [`${context.generated.value("cause")}(`],
        [{ parts: [`, ${owner})`], check: IGNORE }],
      );
  }
}
