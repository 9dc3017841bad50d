// TypeScript 7's trees have the classic ones' shape, and other numbers for their kinds.
import type ts from "typescript";
import type { Compiler } from "../../expander/syntax/compiler.js";

const KINDS = [
  "ArrayBindingPattern",
  "ArrayLiteralExpression",
  "ArrowFunction",
  "AsExpression",
  "AwaitExpression",
  "BinaryExpression",
  "BindingElement",
  "Block",
  "BreakStatement",
  "CallExpression",
  "ClassDeclaration",
  "ClassExpression",
  "ConditionalExpression",
  "DoStatement",
  "ElementAccessExpression",
  "ExportAssignment",
  "ExportDeclaration",
  "ExportSpecifier",
  "ExpressionStatement",
  "ForInStatement",
  "ForOfStatement",
  "ForStatement",
  "FunctionDeclaration",
  "FunctionExpression",
  "Identifier",
  "IfStatement",
  "ImportDeclaration",
  "InterfaceDeclaration",
  "JsxExpression",
  "JsxSpreadAttribute",
  "LabeledStatement",
  "MethodDeclaration",
  "ModuleDeclaration",
  "NamedExports",
  "NamedImports",
  "NewExpression",
  "NonNullExpression",
  "ObjectBindingPattern",
  "ObjectLiteralExpression",
  "Parameter",
  "ParenthesizedExpression",
  "PrefixUnaryExpression",
  "PropertyAccessExpression",
  "PropertyAssignment",
  "PropertyDeclaration",
  "ReturnStatement",
  "SatisfiesExpression",
  "ShorthandPropertyAssignment",
  "SourceFile",
  "SpreadAssignment",
  "SpreadElement",
  "StringLiteral",
  "SwitchStatement",
  "TaggedTemplateExpression",
  "TemplateSpan",
  "ThrowStatement",
  "TryStatement",
  "TypeAssertionExpression",
  "VariableDeclaration",
  "VariableStatement",
  "VoidExpression",
  "WhileStatement",
  "YieldExpression",
] as const;

export type Kind = (typeof KINDS)[number];

export type NodeOf<K extends Kind> = Compiler[`is${K}`] extends ((
  node: ts.Node,
) => node is infer Node extends ts.Node)
  ? Node
  : never;

/** The part of the classic API that tells nodes apart. */
export type Syntax = Pick<Compiler, "SyntaxKind" | `is${Kind}`>;

export function syntaxOf(SyntaxKind: Compiler["SyntaxKind"]): Syntax {
  const guards = KINDS.map((name) => {
    const kind = SyntaxKind[name];
    return [`is${name}`, (node: ts.Node): boolean => node.kind === kind];
  });
  return { SyntaxKind, ...Object.fromEntries(guards) } as Syntax;
}
