import type ts from "typescript";
import type { Compiler } from "./compiler.js";
import type { Span } from "../text/span.js";

export const spanOf = (node: ts.Node): Span => ({ start: node.getStart(), end: node.end });

/** Every node, parents first, without recursion: generated code can nest deeper than the stack. */
export function allNodes(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  const pending = [root];
  const add = (child: ts.Node): void => void pending.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    const first = pending.length;
    node.forEachChild(add);
    for (let low = first, high = pending.length - 1; low < high; low++, high--)
      [pending[low], pending[high]] = [pending[high]!, pending[low]!];
  }
  return nodes;
}

/** The expression inside any parentheses and `!`. */
export function unwrapped(ts: Compiler, expression: ts.Expression): ts.Expression {
  let inner = expression;
  while (ts.isParenthesizedExpression(inner) || ts.isNonNullExpression(inner)) inner = inner.expression;
  return inner;
}

/** The expression with the parentheses around it. */
export function withParentheses(ts: Compiler, expression: ts.Node): ts.Node {
  let outer = expression;
  while (ts.isParenthesizedExpression(outer.parent)) outer = outer.parent;
  return outer;
}

/** `owner.key` or `owner["key"]`. */
export function memberAccess(ts: Compiler, node: ts.Node): { owner: ts.Expression; key: string } | undefined {
  if (ts.isPropertyAccessExpression(node)) return { owner: node.expression, key: node.name.text };
  if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression)) {
    return { owner: node.expression, key: node.argumentExpression.text };
  }
  return undefined;
}

/** The names in `a.b.c`, as an expression or as a type name. */
export function dottedName(ts: Compiler, node: ts.Node): string[] | undefined {
  const names: string[] = [];
  let rest = node;
  for (;;) {
    if (ts.isIdentifier(rest)) return rest.text === "" ? undefined : [rest.text, ...names.reverse()];
    if (ts.isQualifiedName(rest)) {
      names.push(rest.right.text);
      rest = rest.left;
    } else if (ts.isPropertyAccessExpression(rest) && ts.isIdentifier(rest.name) && rest.name.text !== "") {
      names.push(rest.name.text);
      rest = unwrapped(ts, rest.expression);
    } else return undefined;
  }
}

export function findModifier(ts: Compiler, node: ts.Node, kind: ts.SyntaxKind): ts.Modifier | undefined {
  return ts.canHaveModifiers(node)
    ? ts.getModifiers(node)?.find((modifier) => modifier.kind === kind)
    : undefined;
}

export function memberName(ts: Compiler, { name }: ts.EnumMember): string {
  const literal = ts.isComputedPropertyName(name) ? name.expression : name;
  return ts.isIdentifier(literal) || ts.isStringLiteralLike(literal) ? literal.text : name.getText();
}

export const isAssignment = (ts: Compiler, node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) &&
  node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
  node.operatorToken.kind <= ts.SyntaxKind.LastAssignment;

/** Whether an identifier reads a value, and is no declaration, property name, label or type. */
export function isValueReference(ts: Compiler, identifier: ts.Identifier): boolean {
  const { parent } = identifier;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isExportSpecifier(parent)) {
    const declaration = parent.parent.parent;
    return (
      !declaration.moduleSpecifier &&
      !declaration.isTypeOnly &&
      !parent.isTypeOnly &&
      (parent.propertyName ?? parent.name) === identifier
    );
  }
  if (ts.isQualifiedName(parent))
    return parent.left === identifier && ts.isImportEqualsDeclaration(parent.parent);
  if (ts.isExpressionWithTypeArguments(parent) && ts.isHeritageClause(parent.parent)) {
    return parent.parent.token === ts.SyntaxKind.ExtendsKeyword && ts.isClassLike(parent.parent.parent);
  }
  const roles = parent as Partial<Record<"name" | "propertyName" | "label" | "tagName", ts.Node>>;
  const isName = [roles.name, roles.propertyName, roles.label, roles.tagName].includes(identifier);
  return !isName && (!ts.isTypeNode(parent) || ts.isExpressionWithTypeArguments(parent));
}
