// Jest leaves it to the transformer to run `jest.mock(...)` before the imports above it.
import type ts from "typescript";
import type { Compiler } from "../../expander/syntax/compiler.js";
import { earlyVariables } from "./constants.js";

const HOISTED_METHODS = new Set(["mock", "unmock", "deepUnmock", "enableAutomock", "disableAutomock"]);

const importsJest = (ts: Compiler, node: ts.Node): node is ts.ImportDeclaration =>
  ts.isImportDeclaration(node) && (node.moduleSpecifier as ts.StringLiteral).text === "@jest/globals";

/** The ways to write the `jest` object in a file. */
function namesOfJest(ts: Compiler, file: ts.SourceFile): Set<string> {
  const imported = file.statements.flatMap((node) => {
    const bindings = importsJest(ts, node) ? node.importClause?.namedBindings : undefined;
    if (!bindings) return [];
    if (ts.isNamespaceImport(bindings)) return [`${bindings.name.text}.jest`];
    const ofJest = bindings.elements.filter(
      ({ propertyName, name }) => (propertyName ?? name).text === "jest",
    );
    return ofJest.map(({ name }) => name.text);
  });
  return new Set(["jest", ...imported]);
}

function isMocking(ts: Compiler, node: ts.Expression, names: ReadonlySet<string>): boolean {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false;
  const { expression: target, name } = node.expression;
  return HOISTED_METHODS.has(name.text) && (names.has(target.getText()) || isMocking(ts, target, names));
}

/** A statement for each variable, so that one can move without the others. */
function separated(ts: Compiler, node: ts.Statement): readonly ts.Statement[] {
  if (!ts.isVariableStatement(node) || node.declarationList.declarations.length === 1) return [node];
  const { factory } = ts;
  return node.declarationList.declarations.map((variable) => {
    const list = factory.updateVariableDeclarationList(node.declarationList, [variable]);
    return factory.updateVariableStatement(node, node.modifiers, list);
  });
}

export const hoistMocks =
  (ts: Compiler): ts.TransformerFactory<ts.SourceFile> =>
  (context) =>
  (file) => {
    if (!file.text.includes("jest")) return file;
    const names = namesOfJest(ts, file);
    const isMock = (node: ts.Statement): boolean => {
      const written = ts.getOriginalNode(node);
      return ts.isExpressionStatement(written) && isMocking(ts, written.expression, names);
    };

    const reordered = (written: ts.NodeArray<ts.Statement>): readonly ts.Statement[] => {
      if (!written.some(isMock)) return written;
      const statements = written.flatMap((node) => separated(ts, node));
      const early = earlyVariables(ts, statements, statements.filter(isMock));
      const groups: ((node: ts.Statement) => boolean)[] = [
        (node) => ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression),
        (node) => importsJest(ts, node),
        (node) => ts.isVariableStatement(node) && early.has(node.declarationList.declarations[0]!),
        isMock,
      ];
      return [...new Set([...groups.flatMap((isInGroup) => statements.filter(isInGroup)), ...statements])];
    };
    const visit = (node: ts.Node): ts.Node => {
      const visited = ts.visitEachChild(node, visit, context);
      return ts.isBlock(visited) ? ts.factory.updateBlock(visited, reordered(visited.statements)) : visited;
    };
    const visited = ts.visitEachChild(file, visit, context);
    return ts.factory.updateSourceFile(visited, reordered(visited.statements));
  };
