// TypeScript 5.4 to 6.
import type ts from "typescript";
import type { Compiler } from "../../expander/syntax/compiler.js";
import type { Checker, Program } from "./checker.js";

function classicChecker(ts: Compiler, checker: ts.TypeChecker): Checker {
  const declarationOf = (symbol: ts.Symbol): ts.Declaration | undefined => symbol.declarations?.[0];
  const isReference = (type: ts.Type): type is ts.TypeReference =>
    (type.flags & ts.TypeFlags.Object) !== 0 &&
    ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference) !== 0;
  return {
    common: checker,
    TypeFlags: ts.TypeFlags,
    SymbolFlags: ts.SymbolFlags,
    typesAt: (nodes) => nodes.map((node) => checker.getTypeAtLocation(node)),
    symbolsAt: (nodes) => nodes.map((node) => checker.getSymbolAtLocation(node)),
    membersOfUnion: (union: ts.UnionType) => union.types,
    familyOf: (type: ts.Type) => (isReference(type) ? type.target : type),
    typeArgumentsOf: (type: ts.Type) => (isReference(type) ? checker.getTypeArguments(type) : []),
    indexedTypesOf: (type: ts.Type) => checker.getIndexInfosOfType(type).map((info) => info.type),
    symbolOf: (type: ts.Type) => type.getSymbol(),
    parametersOf: (signature) => signature.parameters,
    enumOfMember(member: ts.Symbol) {
      const declaration = declarationOf(member) as ts.EnumMember;
      return checker.getSymbolAtLocation(declaration.parent.name);
    },
    exportOf: (namespace: ts.Symbol, name) => namespace.exports?.get(ts.escapeLeadingUnderscores(name)),
    declarationOf,
    originOf: (symbol: ts.Symbol) => declarationOf(symbol) ?? symbol,
    pathOf: (symbol: ts.Symbol) => declarationOf(symbol)?.getSourceFile().fileName,
    pathOfSignature: (signature: ts.Signature) => signature.declaration?.getSourceFile()?.fileName,
  };
}

export function classicProgram(ts: Compiler, program: ts.Program): Program {
  // The editor puts a referenced project's sources in place of its declarations. The public types omit this.
  const { isSourceOfProjectReferenceRedirect } = program as {
    isSourceOfProjectReferenceRedirect?: (fileName: string) => boolean;
  };
  return {
    syntax: ts,
    options: program.getCompilerOptions(),
    isStrictByDefault: Number.parseInt(ts.version) >= 6,
    fileNames: program.getSourceFiles().map(({ fileName }) => fileName),
    checker: () => classicChecker(ts, program.getTypeChecker()),
    textOf: (fileName) => program.getSourceFile(fileName)?.text,
    treeOf: (fileName) => program.getSourceFile(fileName),
    isForeign: (fileName) =>
      program.isSourceFileFromExternalLibrary(program.getSourceFile(fileName)!) ||
      isSourceOfProjectReferenceRedirect?.(fileName) === true,
  };
}
