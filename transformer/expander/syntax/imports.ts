import type ts from "typescript";
import type { Compiler } from "./compiler.js";
import type { Scopes } from "./scopes.js";

export const CORE = "errchain";
export const REPORT = "errchain/report";
export const EMIT_FIELDS = "errchain/emit/fields";

export interface Import {
  readonly module: string;
  /** The exported name; absent for the module as a whole. */
  readonly name?: string;
  readonly isTypeOnly: boolean;
}

/** What a declaration imports, if it is an import from a module. */
export function importOf(ts: Compiler, binding: ts.Node | undefined): Import | undefined {
  if (!binding) return undefined;
  if (ts.isImportEqualsDeclaration(binding)) {
    const reference = binding.moduleReference;
    const specifier = ts.isExternalModuleReference(reference) ? reference.expression : undefined;
    return specifier && ts.isStringLiteral(specifier)
      ? { module: specifier.text, isTypeOnly: binding.isTypeOnly }
      : undefined;
  }
  const clause = ts.findAncestor(binding, ts.isImportClause);
  const specifier = clause?.parent.moduleSpecifier;
  if (!specifier || !ts.isStringLiteral(specifier)) return undefined;
  const name = ts.isImportSpecifier(binding)
    ? (binding.propertyName ?? binding.name).text
    : binding === clause
      ? "default"
      : undefined;
  return { module: specifier.text, name, isTypeOnly: ts.isTypeOnlyImportDeclaration(binding) };
}

function errchainExport(imported: Import | undefined, names: readonly string[]): Import | undefined {
  if (!imported || (imported.module !== CORE && imported.module !== REPORT)) return undefined;
  // Under CommonJS interop the default import is the module.
  const path =
    imported.name === undefined || imported.name === "default"
      ? names.slice(1)
      : [imported.name, ...names.slice(1)];
  return path.length <= 1 ? { ...imported, name: path[0] } : undefined;
}

/** What a dotted name means, if it is one of errchain's exports or entry points. */
export function errchainImport(
  ts: Compiler,
  scopes: Scopes,
  names: readonly string[],
  from: ts.Node,
): Import | undefined {
  const imported = importOf(ts, scopes.lookup(names[0]!, from)[0]);
  return imported?.isTypeOnly ? undefined : errchainExport(imported, names);
}

/** The name under which errchain exports a type, if it does. */
export const errchainTypeName = (
  ts: Compiler,
  scopes: Scopes,
  names: readonly string[],
  from: ts.Node,
): string | undefined => errchainExport(importOf(ts, scopes.lookup(names[0]!, from, "type")[0]), names)?.name;
