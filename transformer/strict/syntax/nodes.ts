// Finding one's way in a tree.
import type ts from "typescript";
import type { Syntax } from "./kinds.js";

/** TypeScript 7's lists can be iterated, and not every array method works on them. */
export const listOf = <T>(nodes: Iterable<T> | undefined): T[] => (nodes ? [...nodes] : []);

/** Visits in source order, with no recursion: a long chain of `+` is a deep tree. */
export function walk(root: ts.Node, visit: (node: ts.Node) => void): void {
  const pending = [root];
  const children: ts.Node[] = [];
  const addChild = (child: ts.Node): void => void children.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    node.forEachChild(addChild);
    while (children.length > 0) pending.push(children.pop()!);
  }
}

export function someWithin(root: ts.Node, isWanted: (node: ts.Node) => boolean): boolean {
  let isFound = false;
  walk(root, (node) => (isFound ||= isWanted(node)));
  return isFound;
}

/** The innermost node that covers an offset, its leading comments included. */
export function nodeAt(root: ts.Node, offset: number): ts.Node {
  const covering = (node: ts.Node): ts.Node | undefined =>
    node.pos <= offset && offset < node.end ? node : undefined;
  let found = root;
  for (let child = root.forEachChild(covering); child; child = child.forEachChild(covering)) found = child;
  return found;
}

export const isWithin = (node: ts.Node, outer: ts.Node): boolean =>
  outer.pos <= node.pos && node.end <= outer.end;

export function ancestorsOf(node: ts.Node): ts.Node[] {
  const ancestors: ts.Node[] = [];
  for (let parent = node.parent; parent; parent = parent.parent) ancestors.push(parent);
  return ancestors;
}

export const isFunctionLiteral = (
  ts: Syntax,
  node: ts.Node,
): node is ts.ArrowFunction | ts.FunctionExpression =>
  ts.isArrowFunction(node) || ts.isFunctionExpression(node);

export function isFunction(ts: Syntax, node: ts.Node): node is ts.FunctionLikeDeclaration {
  const { FunctionDeclaration, MethodDeclaration, Constructor, GetAccessor, SetAccessor } = ts.SyntaxKind;
  const declarations = [FunctionDeclaration, MethodDeclaration, Constructor, GetAccessor, SetAccessor];
  return isFunctionLiteral(ts, node) || declarations.includes(node.kind);
}

export const enclosingFunction = (ts: Syntax, node: ts.Node): ts.FunctionLikeDeclaration | undefined =>
  ancestorsOf(node).find((ancestor) => isFunction(ts, ancestor));

export const hasModifier = (node: ts.Node, kind: ts.SyntaxKind): boolean =>
  listOf((node as { modifiers?: Iterable<ts.Node> }).modifiers).some((modifier) => modifier.kind === kind);

/** The statements of a file, a block or a `case`. */
export const statementsOf = (node: ts.Node): ts.Statement[] =>
  listOf((node as { statements?: Iterable<ts.Statement> }).statements);

/** The name in an identifier or a string, and in no computed name or pattern. */
export const textOfName = (ts: Syntax, name: ts.Node | undefined): string | undefined =>
  name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? name.text : undefined;

/** For each `import { a as b }`, the `a` by its `b`. */
export function renamedImportsOf(ts: Syntax, file: ts.SourceFile): ReadonlyMap<string | undefined, string> {
  const lists = statementsOf(file).flatMap((statement) =>
    ts.isImportDeclaration(statement) ? (statement.importClause?.namedBindings ?? []) : [],
  );
  const specifiers = lists.flatMap((list) => (ts.isNamedImports(list) ? listOf(list.elements) : []));
  return new Map(
    specifiers.flatMap(({ name, propertyName }) => (propertyName ? [[name.text, propertyName.text]] : [])),
  );
}
