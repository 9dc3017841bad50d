// All that the rules ask of a compiler.
import type ts from "typescript";
import type { Compiler } from "../../expander/syntax/compiler.js";
import type { Syntax } from "../syntax/kinds.js";

export interface Type extends Pick<ts.Type, "flags"> {
  /** Of a literal type or an enum's member. */
  readonly value?: unknown;
}
export type Symbol = Pick<ts.Symbol, "name" | "flags">;
export type Signature = Pick<ts.Signature, "parameters">;

/** The queries that both compilers answer under one name. */
interface CommonQueries {
  getContextualType(node: ts.Expression): Type | undefined;
  getBaseConstraintOfType(type: Type): Type | undefined;
  getPropertiesOfType(type: Type): readonly Symbol[];
  getPropertyOfType(type: Type, name: string): Symbol | undefined;
  getSignaturesOfType(type: Type, kind: number): readonly Signature[];
  getReturnTypeOfSignature(signature: Signature): Type | undefined;
  getSignatureFromDeclaration(node: ts.SignatureDeclaration): Signature | undefined;
  getResolvedSignature(call: ts.CallExpression | ts.NewExpression): Signature | undefined;
  getAliasedSymbol(symbol: Symbol): Symbol;
  getTypeOfSymbol(symbol: Symbol): Type | undefined;
  getDeclaredTypeOfSymbol(symbol: Symbol): Type;
  getShorthandAssignmentValueSymbol(node: ts.Node): Symbol | undefined;
  isTupleType(type: Type): boolean;
  isTypeAssignableTo(source: Type, target: Type): boolean;
  typeToString(type: Type): string;
}

/** On TypeScript 7 each query is a round trip, so those about nodes take many at once. */
export interface Checker {
  readonly common: CommonQueries;
  readonly TypeFlags: Compiler["TypeFlags"];
  readonly SymbolFlags: Compiler["SymbolFlags"];
  typesAt(nodes: readonly ts.Node[]): readonly (Type | undefined)[];
  symbolsAt(nodes: readonly ts.Node[]): readonly (Symbol | undefined)[];
  membersOfUnion(union: Type): readonly Type[];
  /** A key that all instances of one generic class or interface share. It costs no round trip. */
  familyOf(type: Type): unknown;
  /** Empty unless the type is an instance of a generic class, interface or tuple. */
  typeArgumentsOf(type: Type): readonly Type[];
  /** The type of the values under a type's index signatures. */
  indexedTypesOf(type: Type): readonly Type[];
  symbolOf(type: Type): Symbol | undefined;
  parametersOf(signature: Signature): readonly Symbol[];
  enumOfMember(member: Symbol): Symbol | undefined;
  exportOf(namespace: Symbol, name: string): Symbol | undefined;
  declarationOf(symbol: Symbol): ts.Node | undefined;
  /** A key that all symbols of one declaration share. It costs no round trip. */
  originOf(symbol: Symbol): unknown;
  /** The path of the file that declares it, in lower case where the file system ignores case. */
  pathOf(symbol: Symbol): string | undefined;
  pathOfSignature(signature: Signature): string | undefined;
}

/** A program as the compiler sees it, which is expanded. */
export interface Program {
  readonly syntax: Syntax;
  readonly options: Pick<ts.CompilerOptions, "checkJs" | "strict" | "strictNullChecks"> & {
    readonly noCheck?: unknown;
  };
  /** From TypeScript 6 on, `strict` is on unless the options turn it off. */
  readonly isStrictByDefault: boolean;
  readonly fileNames: readonly string[];
  checker(): Checker;
  textOf(fileName: string): string | undefined;
  treeOf(fileName: string): ts.SourceFile | undefined;
  /** Whether it belongs to another package or project, whose mistakes are not this one's. */
  isForeign(fileName: string): boolean;
}
