// The shapes of classes, interfaces and object literals.
import type ts from "typescript";
import {
  UNKNOWN,
  orUnknown,
  propertyOf,
  remembered,
  union,
  type Reader,
  type Shape,
  type Shapes,
} from "./shape.js";

/** The key that a name or an index stands for, if it is written out. */
export function keyOf({ context: { ts } }: Reader, name: ts.Node | undefined): string | undefined {
  return name && (ts.isMemberName(name) || ts.isLiteralExpression(name)) ? name.text : undefined;
}

/** An object with these members, and with those of `inherited` that it lacks. */
function objectShape(
  reader: Reader,
  members: readonly ts.NamedDeclaration[],
  inherited: () => Shapes,
): Shape {
  const { ts } = reader.context;
  const readable = members.filter((member) => !ts.isSetAccessor(member));
  const shapesOf = (member: ts.Node): Shapes =>
    ts.isSpreadAssignment(member) ? propertyOf(reader.read(member.expression)) : reader.read(member);
  // An object may spread itself, and a class extend itself.
  const known = new Map<string | undefined, Shapes>();
  const lookUp = (key?: string): Shapes => {
    // An index signature, a computed name or a spread may hold any key.
    const mayHold = readable.filter(({ name }) => key === undefined || (keyOf(reader, name) ?? key) === key);
    const isOwn = key !== undefined && mayHold.some(({ name }) => keyOf(reader, name) === key);
    const held = isOwn ? mayHold.filter((member) => !ts.isIndexSignatureDeclaration(member)) : mayHold;
    return orUnknown([...union(held, shapesOf), ...(isOwn ? [] : propertyOf(inherited(), key))]);
  };
  return { property: (key) => remembered(known, key, () => lookUp(key)) };
}

export const literalShape = (reader: Reader, members: readonly ts.NamedDeclaration[]): Shape =>
  objectShape(reader, members, () => []);

function basesOf(
  { context: { ts } }: Reader,
  node: ts.ClassLikeDeclaration | ts.InterfaceDeclaration,
): readonly ts.ExpressionWithTypeArguments[] {
  return node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types ?? [];
}

const isStatic = ({ context: { ts } }: Reader, member: ts.Node): boolean =>
  ts.isClassStaticBlockDeclaration(member) ||
  (ts.getCombinedModifierFlags(member as ts.Declaration) & ts.ModifierFlags.Static) !== 0;

/** An instance of a class, or a value of an interface. Several declarations merge. */
export function instanceShape(
  reader: Reader,
  declarations: readonly (ts.ClassLikeDeclaration | ts.InterfaceDeclaration)[],
): Shape {
  const { ts } = reader.context;
  const fields = declarations
    .flatMap(({ members }): ts.NamedDeclaration[] => [...members])
    .filter((member) => !isStatic(reader, member))
    .flatMap((member): ts.NamedDeclaration[] =>
      ts.isConstructorDeclaration(member)
        ? member.parameters.filter((parameter) => ts.isParameterPropertyDeclaration(parameter, member))
        : [member],
    );
  const bases = declarations.flatMap((declaration) => basesOf(reader, declaration));
  return objectShape(reader, fields, () => union(bases, reader.read));
}

/** A class as a value. */
export function staticShape(reader: Reader, node: ts.ClassLikeDeclaration): Shape {
  const fields = node.members.filter((member) => member.name && isStatic(reader, member));
  return objectShape(reader, fields, () =>
    union(basesOf(reader, node), (base) => reader.read(base.expression)),
  );
}

/** What `this` is at a node. */
export function thisShapes(reader: Reader, node: ts.Node): Shapes {
  const { ts } = reader.context;
  const bindsThis = (up: ts.Node): boolean =>
    (ts.isFunctionLike(up) && !ts.isArrowFunction(up)) ||
    ts.isPropertyDeclaration(up) ||
    ts.isClassStaticBlockDeclaration(up);
  const owner = ts.findAncestor(node, bindsThis);
  if (!owner) return UNKNOWN;
  const first = ts.isFunctionLike(owner) ? owner.parameters[0] : undefined;
  if (first && keyOf(reader, first.name) === "this") return reader.read(first.type);
  if (!ts.isClassLike(owner.parent)) return UNKNOWN;
  return [
    isStatic(reader, owner) ? staticShape(reader, owner.parent) : instanceShape(reader, [owner.parent]),
  ];
}
