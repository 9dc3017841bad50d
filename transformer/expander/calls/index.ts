import type ts from "typescript";
import type { Context } from "../context.js";
import { problems } from "../diagnostics/messages.js";
import { CORE, REPORT, errchainImport, importOf, type Import } from "../syntax/imports.js";
import { isValueReference, memberAccess, spanOf, withParentheses } from "../syntax/nodes.js";
import { expandCodeCall } from "./code-call.js";
import {
  CODE_FUNCTIONS,
  explicitCall,
  needsTransformer,
  takesLocation,
} from "../syntax/errchain-functions.js";
import { addLocation } from "./location.js";
import { checkMergedNamespaces } from "./merged-namespaces.js";
import { expandOrReturns, type OrReturnCall } from "./or-return/index.js";
import { guardSuccessFilter } from "./success-filter.js";
import { Usage } from "./usage.js";

function reportValueUse(context: Context, node: ts.Node, name: string | undefined): void {
  const wrapper =
    name !== undefined && CODE_FUNCTIONS.has(name)
      ? `, or wrap it in a function that calls ${explicitCall(name)}`
      : "";
  const fix =
    name === undefined
      ? "Name the exports that you need, and import fail, chain and the like where they are called."
      : `Import it from "errchain" where it is called${wrapper}.`;
  context.report(spanOf(node), problems.usedAsValue(name ?? 'the module "errchain"', fix));
}

function checkReExport(
  context: Context,
  { moduleSpecifier, exportClause, isTypeOnly }: ts.ExportDeclaration,
): void {
  const { ts } = context;
  if (isTypeOnly || !moduleSpecifier || !ts.isStringLiteral(moduleSpecifier) || moduleSpecifier.text !== CORE)
    return;
  if (!exportClause || !ts.isNamedExports(exportClause))
    return reportValueUse(context, moduleSpecifier, undefined);
  for (const element of exportClause.elements) {
    const name = (element.propertyName ?? element.name).text;
    if (!element.isTypeOnly && needsTransformer({ module: CORE, name }))
      reportValueUse(context, element, name);
  }
}

/** Taking harmless names out of the module is the one use of it as a value that can be followed. */
function checkModuleUse(context: Context, use: ts.Node): void {
  const { ts } = context;
  const { parent } = use;
  if (!ts.isVariableDeclaration(parent) || !ts.isObjectBindingPattern(parent.name))
    return reportValueUse(context, use, undefined);
  for (const element of parent.name.elements) {
    const key = element.propertyName ?? element.name;
    const name =
      !element.dotDotDotToken && (ts.isIdentifier(key) || ts.isStringLiteral(key)) ? key.text : undefined;
    if (name === undefined || needsTransformer({ module: CORE, name }))
      reportValueUse(context, element, name);
  }
}

function expandUse(
  context: Context,
  usage: Usage,
  orReturns: OrReturnCall[],
  use: ts.Node,
  imported: Import,
): void {
  const { ts } = context;
  const callee = withParentheses(ts, use);
  const call =
    ts.isCallExpression(callee.parent) && callee.parent.expression === callee ? callee.parent : undefined;
  if (ts.isTypeOfExpression(callee.parent)) return;
  if (imported.name === undefined) {
    if (imported.module === CORE) checkModuleUse(context, use);
  } else if (needsTransformer(imported)) {
    if (!call) reportValueUse(context, use, imported.name);
    else if (imported.name === "orReturn") orReturns.push({ call, callee: use });
    else expandCodeCall(context, usage, call, imported.name);
  } else if (call && takesLocation(imported)) addLocation(context, call, imported.name);
  else if (call && imported.module === CORE && imported.name === "isErr") guardSuccessFilter(context, call);
}

/** Expands each call that needs the transformer, and reports the uses of those functions that it cannot follow. */
export function expandCalls(context: Context): void {
  const { ts, nodes, scopes } = context;
  checkMergedNamespaces(context);
  const localNames = new Set<string>();
  for (const node of nodes) {
    if (ts.isExportDeclaration(node)) checkReExport(context, node);
    if (
      !ts.isImportSpecifier(node) &&
      !ts.isNamespaceImport(node) &&
      !ts.isImportClause(node) &&
      !ts.isImportEqualsDeclaration(node)
    )
      continue;
    const module = importOf(ts, node)?.module;
    if (node.name && (module === CORE || module === REPORT)) localNames.add(node.name.text);
  }
  const usage = new Usage(context);
  const orReturns: OrReturnCall[] = [];
  for (const node of localNames.size === 0 ? [] : nodes) {
    if (!ts.isIdentifier(node) || !localNames.has(node.text) || !isValueReference(ts, node)) continue;
    const imported = errchainImport(ts, scopes, [node.text], node);
    if (!imported) continue;
    const { parent } = withParentheses(ts, node);
    const key =
      imported.name !== undefined
        ? undefined
        : ts.isQualifiedName(parent)
          ? parent.right.text
          : memberAccess(ts, parent)?.key;
    if (key === undefined) expandUse(context, usage, orReturns, node, imported);
    else expandUse(context, usage, orReturns, parent, { ...imported, name: key });
  }
  expandOrReturns(context, orReturns);
}
