// TypeScript 7, through its synchronous API. The package is the user's, so its types are not at hand.
import type ts from "typescript";
import type { Compiler } from "../../expander/syntax/compiler.js";
import { isInPackage } from "../syntax/file-names.js";
import { syntaxOf } from "../syntax/kinds.js";
import type { Checker, Program, Signature, Symbol, Type } from "./checker.js";

interface NativeType extends Type {
  readonly target?: number;
  getTypes(): readonly Type[] | undefined;
  getSymbol(): Symbol | undefined;
  isTypeReference(): boolean;
}

interface NativeSymbol extends Symbol {
  readonly declarations: readonly {
    readonly path: string;
    readonly index: number;
    resolve(): ts.Node | undefined;
  }[];
  getParent(): Symbol | undefined;
  getExports(): ReadonlyMap<string, Symbol>;
}

interface NativeSignature extends Signature {
  readonly declaration?: { readonly path: string };
  getParameters(): readonly Symbol[];
}

interface NativeProject {
  readonly checker: Checker["common"] & {
    getTypeAtLocation(nodes: readonly ts.Node[]): readonly (Type | undefined)[];
    getSymbolAtLocation(nodes: readonly ts.Node[]): readonly (Symbol | undefined)[];
    getTypeArguments(type: Type): readonly Type[];
    getIndexInfosOfType(type: Type): readonly { readonly valueType: Type }[];
  };
  readonly program: {
    getCompilerOptions(): Program["options"];
    getSourceFileNames(): readonly string[];
    getSourceFile(fileName: string): ts.SourceFile | undefined;
    getSourceFileMetadata(fileName: string): { readonly isFromExternalLibrary: boolean } | undefined;
  };
}

/** `typescript/sync` and `typescript/ast`, which 7.0 has under `typescript/unstable/`. */
export interface NativeModules {
  readonly sync: unknown;
  readonly ast: unknown;
}

function nativeChecker({ TypeFlags, SymbolFlags }: Compiler, { checker }: NativeProject): Checker {
  return {
    common: checker,
    TypeFlags,
    SymbolFlags,
    typesAt: (nodes) => (nodes.length > 0 ? checker.getTypeAtLocation(nodes) : []),
    symbolsAt: (nodes) => (nodes.length > 0 ? checker.getSymbolAtLocation(nodes) : []),
    membersOfUnion: (union: NativeType) => union.getTypes() ?? [],
    familyOf: (type: NativeType) => (type.isTypeReference() && type.target) || type,
    typeArgumentsOf: (type: NativeType) => (type.isTypeReference() ? checker.getTypeArguments(type) : []),
    indexedTypesOf: (type) => checker.getIndexInfosOfType(type).map((info) => info.valueType),
    symbolOf: (type: NativeType) => type.getSymbol(),
    parametersOf: (signature: NativeSignature) => signature.getParameters(),
    enumOfMember: (member: NativeSymbol) => member.getParent(),
    exportOf: (namespace: NativeSymbol, name) => namespace.getExports().get(name),
    declarationOf: (symbol: NativeSymbol) => symbol.declarations[0]?.resolve(),
    originOf(symbol: NativeSymbol) {
      const [declaration] = symbol.declarations;
      return declaration ? `${declaration.index} ${declaration.path}` : symbol;
    },
    pathOf: (symbol: NativeSymbol) => symbol.declarations[0]?.path,
    pathOfSignature: (signature: NativeSignature) => signature.declaration?.path,
  };
}

export function nativeProgram(
  { sync, ast }: NativeModules,
  project: unknown,
  textOf: Program["textOf"],
): Program {
  const { program } = project as NativeProject;
  return {
    syntax: syntaxOf((ast as Compiler).SyntaxKind),
    options: program.getCompilerOptions(),
    isStrictByDefault: true,
    fileNames: program.getSourceFileNames(),
    checker: () => nativeChecker(sync as Compiler, project as NativeProject),
    textOf: (fileName) => textOf(fileName) ?? program.getSourceFile(fileName)?.text,
    treeOf: (fileName) => program.getSourceFile(fileName),
    isForeign: (fileName) =>
      isInPackage(fileName) && program.getSourceFileMetadata(fileName)?.isFromExternalLibrary === true,
  };
}
