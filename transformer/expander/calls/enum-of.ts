// Tells from syntax which enum a code belongs to.
import type ts from "typescript";
import { isCategory } from "../category/reference.js";
import type { Context } from "../context.js";
import { problems } from "../diagnostics/messages.js";
import type { Problem } from "../diagnostics/problem.js";
import { importOf } from "../syntax/imports.js";
import { unwrapped } from "../syntax/nodes.js";
import type { Entity } from "../syntax/scopes.js";
import { shapesOf } from "./shapes/index.js";
import type { Mention } from "./shapes/shape.js";

export interface EnumName {
  readonly names: readonly string[];
  /** An enum of this file, or a name from elsewhere that may be one. */
  readonly entity: Extract<Entity, { kind: "enum" | "external" }>;
}

const identityOf = (entity: Entity): unknown => (entity.kind === "external" ? entity.binding : entity.node);

export function enumNamed(
  { scopes }: Context,
  names: readonly string[],
  from: ts.Node,
): EnumName | undefined {
  const entity = scopes.resolve(names, from);
  return entity.kind === "enum" || entity.kind === "external" ? { names, entity } : undefined;
}

/** The type `Imported.A | Imported.B` names members of one enum, though either alone might be an enum. */
function asOneEnum(mentions: Mention[]): Mention[] {
  const distinct = (all: readonly Mention[]): number => new Set(all.map(({ names }) => names.join("."))).size;
  const owners = mentions.map((mention) => {
    const isQualifiedType = mention.meaning === "type" && mention.names.length > 1;
    return isQualifiedType ? { ...mention, names: mention.names.slice(0, -1) } : mention;
  });
  return distinct(mentions) > 1 && distinct(owners) === 1 ? owners : mentions;
}

/** Where the file names the enum of each code that a value may be. Nothing, if it may be anything else. */
export function mentionsOf(context: Context, value: ts.Node): Mention[] {
  const mentions = shapesOf(context, value).map((shape) => shape.enum);
  return mentions.every((mention) => mention !== undefined) ? asOneEnum(mentions) : [];
}

/** The one enum that all the mentions name, as seen from `use`. */
export function enumMentioned(
  context: Context,
  mentions: readonly Mention[],
  use: ts.Node,
): EnumName | undefined {
  const [first] = mentions;
  const found = first && enumNamed(context, first.names, use);
  if (!found) return undefined;
  // Between a mention and the use, something else may have taken the name.
  const isFound = ({ names, at, meaning }: Mention): boolean =>
    names.join(".") === found.names.join(".") &&
    identityOf(context.scopes.resolve(names, at, meaning)) === identityOf(found.entity);
  return mentions.every(isFound) ? found : undefined;
}

export const enumOfCode = (context: Context, code: ts.Expression): EnumName | undefined =>
  enumMentioned(context, mentionsOf(context, code), code);

/** Whether the enum's object may hold more than its members, through a namespace that is merged into it. */
export const mayHoldOthers = ({ scopes }: Context, { entity }: EnumName): boolean =>
  entity.kind === "external" || scopes.mergedWith(entity.node).length > 1;

/** Why the enum cannot be passed as a category. */
export function problemWith(context: Context, { names, entity }: EnumName): Problem | undefined {
  if (entity.kind === "enum")
    return isCategory(context, entity.node) ? undefined : problems.notACategory(names.join("."));
  return importOf(context.ts, entity.binding)?.isTypeOnly
    ? problems.typeOnlyImport(names.join("."))
    : undefined;
}

/** The expressions that a conditional may give; for any other, itself. */
export function branchesOf(ts: Context["ts"], expression: ts.Expression): ts.Expression[] {
  const node = unwrapped(ts, expression);
  return ts.isConditionalExpression(node)
    ? [...branchesOf(ts, node.whenTrue), ...branchesOf(ts, node.whenFalse)]
    : [node];
}
