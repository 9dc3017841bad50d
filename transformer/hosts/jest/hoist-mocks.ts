// Jest leaves it to the transformer to run `jest.mock(...)` before the imports above it.
import type ts from "typescript";
import type { Compiler } from "../../expander/syntax/compiler.js";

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

/** A mock's factory may read such a constant while the imports run. */
const declaresLiterals = (ts: Compiler, node: ts.Statement): boolean =>
  ts.isVariableStatement(node) &&
  (node.declarationList.flags & ts.NodeFlags.BlockScoped) === Number(ts.NodeFlags.Const) &&
  node.declarationList.declarations.every(
    ({ initializer }) => initializer && ts.isLiteralExpression(initializer),
  );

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

    const reordered = (statements: ts.NodeArray<ts.Statement>): readonly ts.Statement[] => {
      if (!statements.some(isMock)) return statements;
      const groups: ((node: ts.Statement) => boolean)[] = [
        (node) => ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression),
        (node) => importsJest(ts, node),
        (node) => declaresLiterals(ts, node),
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
