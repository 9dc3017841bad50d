// What any type is made of. Answers are remembered, since on TypeScript 7 each costs a round trip.
import type ts from "typescript";
import type { Checker, Signature, Symbol, Type } from "../compiler/checker.js";
import { memoize } from "./memoize.js";

type Flag = keyof Checker["TypeFlags"];

/** The standard types whose first type argument is their items, and whose second, if any, ends an iteration. */
const SEQUENCE =
  /^(?:(?:Readonly)?Set|ArrayLike|ConcatArray|(?:Async)?(?:Iterable|Iterator|IterableIterator|IteratorObject|Generator)|(?:Array|Set|Map)Iterator)$/;
const MAP = /^(?:Readonly|Weak)?Map$/;

/** `SignatureKind.Call` in every version. */
const CALL = 0;

/** The values inside a promise, an array or another standard container. */
export interface Contents {
  readonly container: "promise" | "array" | "tuple" | "collection";
  readonly items: readonly Type[];
  /** What an iterator returns at its end. */
  readonly ending?: Type;
}

export class Shapes {
  constructor(readonly checker: Checker) {}

  has(type: Type, flag: Flag): boolean {
    return (type.flags & this.checker.TypeFlags[flag]) !== 0;
  }

  isAnyOrUnknown = (type: Type): boolean => this.has(type, "Any") || this.has(type, "Unknown");

  isNullish = (type: Type): boolean => this.has(type, "VoidLike") || this.has(type, "Null");

  isObject = (type: Type): boolean => this.has(type, "Object") || this.has(type, "Intersection");

  /** The members of a union, or the type alone. */
  writtenMembersOf = memoize((type: Type): readonly Type[] => {
    if (this.has(type, "Never")) return [];
    return this.has(type, "Union") ? this.checker.membersOfUnion(type) : [type];
  });

  /** As `writtenMembersOf`, with each type parameter replaced by its constraint. */
  membersOf = memoize((type: Type): readonly Type[] =>
    this.writtenMembersOf(type).flatMap((member) => {
      const mayBeGeneric = this.has(member, "InstantiableNonPrimitive") || this.has(member, "Intersection");
      const constraint = mayBeGeneric ? this.checker.common.getBaseConstraintOfType(member) : undefined;
      return constraint && !this.isAnyOrUnknown(constraint) ? this.writtenMembersOf(constraint) : [member];
    }),
  );

  private readonly lookUpIn = memoize((type: Type) =>
    memoize((name: string) => this.checker.common.getPropertyOfType(type, name)),
  );

  propertyOf(type: Type, name: string): Symbol | undefined {
    return this.isObject(type) ? this.lookUpIn(type)(name) : undefined;
  }

  private readonly familyOf = (type: Type): unknown => this.checker.familyOf(type);

  private readonly keysOf = memoize(
    (type: Type) => memoize((name: string) => this.propertyOf(type, name) !== undefined),
    this.familyOf,
  );

  hasKey(type: Type, name: string): boolean {
    return this.isObject(type) && this.keysOf(type)(name);
  }

  propertiesOf = memoize(
    (type: Type): ReadonlyMap<string, Symbol> =>
      new Map(this.checker.common.getPropertiesOfType(type).map((property) => [property.name, property])),
  );

  indexedTypesOf = memoize((type: Type) => this.checker.indexedTypesOf(type));

  typeOf = memoize((symbol: Symbol | undefined) => symbol && this.checker.common.getTypeOfSymbol(symbol));

  symbolOf = memoize((type: Type) => this.checker.symbolOf(type), this.familyOf);

  /** The function, class or literal that a type is of. */
  declarationOfType(type: Type | undefined): ts.Node | undefined {
    const symbol = type && this.isObject(type) ? this.symbolOf(type) : undefined;
    return symbol && this.checker.declarationOf(symbol);
  }

  private readonly isTuple = memoize((type: Type) => this.checker.common.isTupleType(type), this.familyOf);

  private readonly isCallable = memoize(
    (type: Type) => this.checker.common.getSignaturesOfType(type, CALL).length > 0,
    this.familyOf,
  );

  /** A type as a message shows it. */
  nameOf(type: Type): string {
    const isPromiseAdded = this.has(type, "Union") && this.promisedBy(type).length > 0;
    // What an async function may return is `T | PromiseLike<T>`, where the user wrote `T`.
    const name = this.checker.common.typeToString(isPromiseAdded ? this.promisedBy(type)[0]! : type);
    return name.length > 60 ? `${name.slice(0, 57)}...` : name;
  }

  /** The call signatures of a type, or of the members of a union. */
  signaturesOf = memoize((type: Type): readonly Signature[] =>
    this.membersOf(type)
      .filter((member) => this.isObject(member) && this.isCallable(member))
      .flatMap((member) => this.checker.common.getSignaturesOfType(member, CALL)),
  );

  signatureOfCall = memoize((call: ts.CallExpression | ts.NewExpression) =>
    this.checker.common.getResolvedSignature(call),
  );

  returnTypeOf = memoize(
    (signature: Signature | undefined) =>
      signature && this.checker.common.getReturnTypeOfSignature(signature),
  );

  parameterTypesOf = memoize((signature: Signature | undefined): readonly (Type | undefined)[] =>
    signature ? this.checker.parametersOf(signature).map(this.typeOf) : [],
  );

  /** The type of a function's first parameter. */
  firstParameterOf(type: Type | undefined): Type | undefined {
    return type && this.parameterTypesOf(this.signaturesOf(type)[0])[0];
  }

  contentsOf = memoize((type: Type): Contents | undefined => {
    if (!this.isObject(type)) return undefined;
    const standard = this.standardContents(type);
    if (standard || !this.hasKey(type, "then")) return standard;
    const onFulfilled = this.firstParameterOf(this.typeOf(this.propertyOf(type, "then")));
    const value = this.firstParameterOf(onFulfilled);
    return value && { container: "promise", items: [value] };
  });

  private standardContents(type: Type): Contents | undefined {
    const isInstance = this.familyOf(type) !== type;
    if (!isInstance) return undefined;
    const name = this.symbolOf(type)?.name;
    const given = (): readonly Type[] => this.checker.typeArgumentsOf(type);
    if (name === undefined) return this.isTuple(type) ? { container: "tuple", items: given() } : undefined;
    if (name === "Array" || name === "ReadonlyArray")
      return { container: "array", items: given().slice(0, 1) };
    if (name === "Promise" || name === "PromiseLike")
      return { container: "promise", items: given().slice(0, 1) };
    if (MAP.test(name)) return { container: "collection", items: given().slice(1, 2) };
    const [item, ending] = SEQUENCE.test(name) ? given() : [];
    return item && { container: "collection", items: [item], ending };
  }

  /** What the promises among a type's members give. */
  promisedBy(type: Type): Type[] {
    return this.membersOf(type).flatMap((member) => {
      const contents = this.contentsOf(member);
      return contents?.container === "promise" ? contents.items : [];
    });
  }

  /** The enums whose members are among a type's. */
  enumsIn = memoize((type: Type): readonly Symbol[] => {
    // The type of a whole enum is a union that has the enum as its symbol.
    const members = this.has(type, "EnumLike") ? [type] : this.membersOf(type);
    const enums = members.flatMap((member) => {
      const symbol = this.has(member, "EnumLike") ? this.symbolOf(member) : undefined;
      const isMember = symbol && symbol.flags & this.checker.SymbolFlags.EnumMember;
      return (isMember ? this.checker.enumOfMember(symbol) : symbol) ?? [];
    });
    return [...new Set(enums)];
  });
}
