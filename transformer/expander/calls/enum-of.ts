// Tells from syntax which enum a code belongs to.
import type ts from "typescript";
import type { Context } from "../context.js";
import { dottedName, memberAccess, unwrapped } from "../syntax/nodes.js";
import type { Entity } from "../syntax/scopes.js";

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

function theSame(candidates: readonly (EnumName | undefined)[]): EnumName | undefined {
  const [first] = candidates;
  return candidates.every((other) => other && other.names.join(".") === first?.names.join("."))
    ? first
    : undefined;
}

function enumOfType(context: Context, type: ts.TypeNode, use: ts.Node): EnumName | undefined {
  const { ts, scopes } = context;
  if (ts.isParenthesizedTypeNode(type)) return enumOfType(context, type.type, use);
  if (ts.isUnionTypeNode(type)) {
    const isNullish = (member: ts.TypeNode): boolean => /^(?:undefined|null)$/.test(member.getText());
    return theSame(
      type.types.filter((member) => !isNullish(member)).map((member) => enumOfType(context, member, use)),
    );
  }
  const written =
    ts.isTypeReferenceNode(type) && !type.typeArguments ? dottedName(ts, type.typeName) : undefined;
  if (!written) return undefined;
  const names = scopes.resolve(written, type, "type").kind === "member" ? written.slice(0, -1) : written;
  const found = enumNamed(context, names, use);
  // Between the annotation and the call, something else may have taken the name.
  return found && identityOf(found.entity) === identityOf(scopes.resolve(names, type, "type"))
    ? found
    : undefined;
}

/** The enum that a variable or parameter is annotated with. */
export function enumOfVariable(context: Context, identifier: ts.Identifier): EnumName | undefined {
  const { ts } = context;
  const [declaration] = context.scopes.lookup(identifier.text, identifier);
  const type =
    declaration && (ts.isVariableDeclaration(declaration) || ts.isParameter(declaration))
      ? declaration.type
      : undefined;
  return type && enumOfType(context, type, identifier);
}

/** The expressions that a conditional may give; for any other, itself. */
export function branchesOf(ts: Context["ts"], expression: ts.Expression): ts.Expression[] {
  const node = unwrapped(ts, expression);
  return ts.isConditionalExpression(node)
    ? [...branchesOf(ts, node.whenTrue), ...branchesOf(ts, node.whenFalse)]
    : [node];
}

/** The enum of `Enum.Member`, of an annotated variable, or of a conditional of such codes. */
export function enumOfCode(context: Context, code: ts.Expression): EnumName | undefined {
  const { ts } = context;
  return theSame(
    branchesOf(ts, code).map((branch) => {
      if (ts.isIdentifier(branch)) return enumOfVariable(context, branch);
      const access = memberAccess(ts, branch);
      const names = access && dottedName(ts, unwrapped(ts, access.owner));
      return names && enumNamed(context, names, branch);
    }),
  );
}
