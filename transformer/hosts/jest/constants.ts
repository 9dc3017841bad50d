// A mock's factory runs during the imports. As under babel-jest, it may read a variable whose value needs no import.
import type ts from "typescript";
import type { Compiler } from "../../expander/syntax/compiler.js";

const BUILT_IN_CONSTANTS = ["undefined", "NaN", "Infinity"];

/** What is evaluated for an expression that does nothing else, or `undefined` for one that may have an effect. */
function operandsOf(ts: Compiler, node: ts.Node): readonly ts.Node[] | undefined {
  const { SyntaxKind: Kind } = ts;
  const isKeyword = [Kind.TrueKeyword, Kind.FalseKeyword, Kind.NullKeyword].includes(node.kind);
  if (isKeyword || ts.isLiteralExpression(node) || ts.isOmittedExpression(node)) return [];
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return [];
  if (ts.isParenthesizedExpression(node) || ts.isAssertionExpression(node)) return [node.expression];
  if (ts.isSatisfiesExpression(node) || ts.isNonNullExpression(node)) return [node.expression];
  if (ts.isTypeOfExpression(node) || ts.isVoidExpression(node)) return [node.expression];
  if (ts.isPrefixUnaryExpression(node)) return [node.operand];
  if (ts.isBinaryExpression(node)) return [node.left, node.right];
  if (ts.isConditionalExpression(node)) return [node.condition, node.whenTrue, node.whenFalse];
  if (ts.isTemplateExpression(node)) return node.templateSpans.map(({ expression }) => expression);
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isObjectLiteralExpression(node)) return node.properties;
  if (ts.isShorthandPropertyAssignment(node)) return [node.name];
  if (ts.isClassExpression(node)) return node.heritageClauses || node.modifiers ? undefined : node.members;
  if (ts.isConstructorDeclaration(node)) return [];
  if (ts.isCallExpression(node)) return isSymbolMaker(ts, node.expression) ? node.arguments : undefined;
  if (ts.isTaggedTemplateExpression(node))
    return nameOf(ts, node.tag) === "String.raw" ? [node.template] : undefined;
  return operandsOfMember(ts, node);
}

function operandsOfMember(ts: Compiler, node: ts.Node): readonly ts.Node[] | undefined {
  const isMethod = ts.isMethodDeclaration(node) || ts.isAccessor(node);
  if (!isMethod && !ts.isPropertyAssignment(node) && !ts.isPropertyDeclaration(node)) return undefined;
  const key = ts.isComputedPropertyName(node.name) ? [node.name.expression] : [];
  return !isMethod && node.initializer ? [...key, node.initializer] : key;
}

function nameOf(ts: Compiler, node: ts.Node): string {
  if (ts.isPropertyAccessExpression(node)) return `${nameOf(ts, node.expression)}.${node.name.text}`;
  return ts.isIdentifier(node) ? node.text : "";
}

const isSymbolMaker = (ts: Compiler, callee: ts.Node): boolean =>
  ["Symbol", "Symbol.for"].includes(nameOf(ts, callee));

function isPure(ts: Compiler, node: ts.Node, constants: ReadonlySet<string>): boolean {
  if (ts.isIdentifier(node)) return constants.has(node.text);
  return operandsOf(ts, node)?.every((operand) => isPure(ts, operand, constants)) ?? false;
}

function namesIn(ts: Compiler, nodes: readonly ts.Node[]): Set<string> {
  const names = new Set<string>();
  const visit = (node: ts.Node): void =>
    ts.isIdentifier(node) ? void names.add(node.text) : ts.forEachChild(node, visit);
  nodes.forEach(visit);
  return names;
}

/** The variables among these statements that can be set before all the others run. */
export function earlyVariables(
  ts: Compiler,
  statements: readonly ts.Statement[],
  mocks: readonly ts.Statement[],
): Set<ts.VariableDeclaration> {
  const functions = statements.filter(ts.isFunctionDeclaration).flatMap(({ name }) => name?.text ?? []);
  const constants = new Set([...BUILT_IN_CONSTANTS, ...functions]);
  const readByMocks = namesIn(ts, mocks);
  const early = new Set<ts.VariableDeclaration>();
  for (const { declarationList } of statements.filter(ts.isVariableStatement)) {
    const isConst = (declarationList.flags & ts.NodeFlags.BlockScoped) === Number(ts.NodeFlags.Const);
    for (const variable of declarationList.declarations) {
      const { name, initializer } = variable;
      if (!ts.isIdentifier(name) || !initializer || !isPure(ts, initializer, constants)) continue;
      if (isConst) constants.add(name.text);
      if (isConst || readByMocks.has(name.text)) early.add(variable);
    }
  }
  return early;
}
