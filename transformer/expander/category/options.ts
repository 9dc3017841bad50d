import type ts from "typescript";
import { MAX_LINKS } from "../../../runtime/word.js";
import type { Context } from "../context.js";
import { problems } from "../diagnostics/messages.js";
import type { Problem } from "../diagnostics/problem.js";
import type { Arguments } from "../syntax/arguments.js";
import { importOf } from "../syntax/imports.js";
import { dottedName } from "../syntax/nodes.js";
import type { CategoryOptions, Link } from "./model.js";
import { isCategory } from "./reference.js";

/** Two names for one enum have one identity. */
function identify(
  context: Context,
  names: readonly string[],
  from: ts.Node,
): { identity: unknown; problem?: Problem } {
  const written = names.join(".");
  const entity = context.scopes.resolve(names, from);
  if (entity.kind === "enum" && isCategory(context, entity.node)) return { identity: entity.node };
  if (entity.kind !== "external") return { identity: written, problem: problems.linkNotCategory(written) };
  const imported = importOf(context.ts, entity.binding);
  if (entity.binding) context.linkedImports.add(entity.binding);
  const identity = imported
    ? [imported.module, imported.name ?? [], names.slice(1)].flat().join("\0")
    : written;
  return { identity, problem: imported?.isTypeOnly ? problems.typeOnlyImport(written) : undefined };
}

function readLinks(
  context: Context,
  args: Arguments,
  nodes: readonly ts.Expression[],
  owner: ts.EnumDeclaration,
): (Link | null)[] {
  const { ts } = context;
  const seen = new Set<unknown>();
  return nodes.map((node, index) => {
    const written = args.copyOf(node);
    if (index === MAX_LINKS) context.report(written, problems.tooManyLinks(owner.name.text));
    if (node.kind === ts.SyntaxKind.NullKeyword) return null;
    const names = dottedName(ts, node);
    const { identity, problem } = names
      ? identify(context, names, owner)
      : { identity: node, problem: problems.linkNotCategory(written.text || "(none)") };
    const found = problem ?? (seen.has(identity) ? problems.linkRepeated(written.text) : undefined);
    seen.add(identity);
    if (found) context.report(written, found);
    return found || !names ? null : { names, written };
  });
}

/** Reads the arguments of `@errorCategory`, in each of their forms. */
export function readOptions(
  context: Context,
  args: Arguments | undefined,
  owner: ts.EnumDeclaration,
): CategoryOptions {
  const { ts } = context;
  let options: CategoryOptions = { name: owner.name.text, links: [], overflow: "throw" };
  if (!args) return options;
  const [first] = args.nodes;
  const only = args.nodes.length === 1 ? first : undefined;
  if (!only || !ts.isObjectLiteralExpression(only)) {
    return {
      ...options,
      links: readLinks(
        context,
        args,
        only && ts.isArrayLiteralExpression(only) ? only.elements : args.nodes,
        owner,
      ),
    };
  }
  const seen = new Set<string>();
  for (const property of only.properties) {
    const refuse = (node: ts.Node, what: string, expected: string): void =>
      context.report(args.copyOf(node), problems.badOption(what, expected));
    if (
      !ts.isPropertyAssignment(property) ||
      !(ts.isIdentifier(property.name) || ts.isStringLiteral(property.name))
    ) {
      refuse(property, "an option", "written out, as key: value");
      continue;
    }
    const key = property.name.text;
    const value = property.initializer;
    const text = ts.isStringLiteralLike(value) ? args.stringOf(value) : undefined;
    if (seen.has(key)) refuse(property.name, `the option "${key}"`, "given once");
    else if (key === "name") {
      if (text === undefined) refuse(value, 'the option "name"', "a string literal");
      else options = { ...options, name: text };
    } else if (key === "links") {
      if (ts.isArrayLiteralExpression(value))
        options = { ...options, links: readLinks(context, args, value.elements, owner) };
      else refuse(value, 'the option "links"', "an array, such as [A, B]");
    } else if (key === "overflow") {
      if (text === "throw" || text === "dropOldest") options = { ...options, overflow: text };
      else refuse(value, 'the option "overflow"', '"throw" or "dropOldest"');
    } else context.report(args.copyOf(property.name), problems.unknownOption(key));
    seen.add(key);
  }
  return options;
}
