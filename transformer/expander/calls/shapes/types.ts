// The shapes of written types.
import type ts from "typescript";
import { errchainTypeName } from "../../syntax/imports.js";
import { dottedName } from "../../syntax/nodes.js";
import { instanceShape, keyOf, literalShape } from "./members.js";
import {
  UNKNOWN,
  itemOf,
  listShape,
  mapShape,
  propertyOf,
  union,
  type Reader,
  type Shapes,
} from "./shape.js";

type Argument = () => Shapes;

/** The shapes of the standard library's generic types, from their type arguments. */
function builtInShapes(name: string, first: Argument, second: Argument): Shapes {
  if (/^(?:Partial|Required|Readonly|NonNullable|Exclude|Extract|Pick|Omit)$/.test(name)) return first();
  if (/^(?:(?:Readonly)?(?:Array|Set)|(?:Async)?Iterable)$/.test(name)) return [listShape(first)];
  if (/^(?:Readonly|Weak)?Map$/.test(name)) return [mapShape(second)];
  if (/^Promise(?:Like)?$/.test(name)) return [{ awaited: first }];
  return name === "Record" ? [{ property: second }] : UNKNOWN;
}

/** `Name<Arguments>`, as a type or after `new` or `extends`. */
export function referenceShapes(
  reader: Reader,
  name: ts.Node,
  typeArguments: readonly ts.TypeNode[] | undefined,
): Shapes {
  const { ts, scopes } = reader.context;
  const names = dottedName(ts, name);
  if (!names) return UNKNOWN;
  const entity = scopes.resolve(names, name, "type");
  if (entity.kind === "member") return [{ enum: { names: names.slice(0, -1), at: name, meaning: "type" } }];
  if (entity.kind === "other") {
    const declarations = scopes.declarationsOf(names, name, "type");
    const objects = declarations.filter((node) => ts.isClassLike(node) || ts.isInterfaceDeclaration(node));
    if (objects.length > 0) return [instanceShape(reader, objects)];
    const { node } = entity;
    if (node && ts.isTypeParameterDeclaration(node)) return reader.read(node.constraint);
    return reader.read(declarations.find(ts.isTypeAliasDeclaration)?.type);
  }
  if (!typeArguments) return [{ enum: { names, at: name, meaning: "type" } }];

  const first: Argument = () => reader.read(typeArguments[0]);
  const second: Argument = () => reader.read(typeArguments[1]);
  if (entity.kind === "external" && !entity.binding) return builtInShapes(names.join("."), first, second);
  const isError = /^(?:ChainError|Attached)$/.test(errchainTypeName(ts, scopes, names, name) ?? "");
  return isError ? [{ property: (key) => (key === "code" ? first() : UNKNOWN) }] : UNKNOWN;
}

export function typeShapes(reader: Reader, type: ts.TypeNode): Shapes {
  const { ts } = reader.context;
  const { read } = reader;
  if (type.kind === ts.SyntaxKind.UndefinedKeyword) return [];
  if (ts.isLiteralTypeNode(type)) return read(type.literal);
  if (ts.isTypeReferenceNode(type)) return referenceShapes(reader, type.typeName, type.typeArguments);
  if (ts.isExpressionWithTypeArguments(type))
    return referenceShapes(reader, type.expression, type.typeArguments);
  if (ts.isUnionTypeNode(type)) return union(type.types, read);
  if (ts.isTypeQueryNode(type)) return read(type.exprName);
  if (ts.isTypeLiteralNode(type)) return [literalShape(reader, type.members)];
  if (ts.isMappedTypeNode(type)) return [{ property: () => read(type.type) }];
  if (ts.isArrayTypeNode(type)) return [listShape(() => read(type.elementType))];
  if (ts.isTupleTypeNode(type)) return [listShape(() => union(type.elements, read))];
  if (ts.isRestTypeNode(type)) return itemOf(read(type.type));
  if (ts.isFunctionTypeNode(type)) return [{ returned: () => read(type.type) }];
  if (ts.isIndexedAccessTypeNode(type)) {
    const { objectType, indexType } = type;
    return propertyOf(
      read(objectType),
      ts.isLiteralTypeNode(indexType) ? keyOf(reader, indexType.literal) : undefined,
    );
  }
  const isWrapper =
    ts.isParenthesizedTypeNode(type) ||
    ts.isOptionalTypeNode(type) ||
    (ts.isNamedTupleMember(type) && !type.dotDotDotToken) ||
    (ts.isTypeOperatorNode(type) && type.operator === ts.SyntaxKind.ReadonlyKeyword);
  return isWrapper ? read(type.type) : UNKNOWN;
}
