// Name resolution within one file, so that the expander needs no type checker.
import type ts from "typescript";
import type { Compiler } from "./compiler.js";
import { findModifier, memberName } from "./nodes.js";

/** What a dotted name stands for, as far as this file shows. */
export type Entity =
  | { readonly kind: "enum"; readonly node: ts.EnumDeclaration }
  | { readonly kind: "member"; readonly node: ts.EnumMember }
  /** Imported, or declared somewhere that this file does not show. */
  | { readonly kind: "external"; readonly binding?: ts.Declaration }
  | { readonly kind: "other"; readonly node?: ts.Declaration };

type Table = Map<string, ts.Declaration[]>;

function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

export class Scopes {
  private readonly tables = new Map<ts.Node, Table>();
  /** The blocks of one namespace share their exports, in the table of the first. */
  private readonly exportTables = new Map<ts.Node, Table>();

  constructor(
    private readonly ts: Compiler,
    nodes: readonly ts.Node[],
  ) {
    for (const node of nodes) {
      const { name } = node as ts.NamedDeclaration;
      if (!name || !ts.isIdentifier(name)) continue;
      const scope = this.scopeOf(node);
      if (scope) append(this.tableFor(node, scope), name.text, node as ts.Declaration);
    }
  }

  /** The declarations of a name as seen from `from`; several when they merge. */
  lookup(name: string, from: ts.Node, meaning: "value" | "type" = "value"): ts.Declaration[] {
    const { ts } = this;
    const fits = (node: ts.Node): boolean =>
      meaning === "value"
        ? !ts.isTypeAliasDeclaration(node) &&
          !ts.isInterfaceDeclaration(node) &&
          !ts.isTypeParameterDeclaration(node)
        : !ts.isVariableDeclaration(node) &&
          !ts.isParameter(node) &&
          !ts.isBindingElement(node) &&
          !ts.isFunctionLike(node);
    for (let scope: ts.Node | undefined = from; scope; scope = scope.parent as ts.Node | undefined) {
      const declared =
        this.tables.get(scope)?.get(name) ??
        (ts.isModuleDeclaration(scope) ? this.exportsOf(scope).get(name) : undefined);
      const found = declared?.filter(fits);
      if (found?.length) return found;
    }
    return [];
  }

  /** The declarations that share a name and a scope with this one, itself included. */
  mergedWith(node: ts.EnumDeclaration | ts.ModuleDeclaration): ts.Declaration[] {
    const scope = this.scopeOf(node);
    return (scope && this.tableFor(node, scope).get(node.name.text)) ?? [node];
  }

  exportsOf(namespace: ts.ModuleDeclaration): Table {
    const first = this.mergedWith(namespace).find((node) => this.ts.isModuleDeclaration(node)) ?? namespace;
    return tableIn(this.exportTables, first);
  }

  /** The declarations of a dotted name. An import on the way ends the search, and is what it gives. */
  declarationsOf(
    names: readonly string[],
    from: ts.Node,
    meaning: "value" | "type" = "value",
  ): ts.Declaration[] {
    const { ts } = this;
    let found = this.lookup(names[0]!, from, meaning);
    for (const name of names.slice(1)) {
      if (found.some((node) => this.isImport(node))) break;
      found = found.flatMap((owner): ts.Declaration[] => {
        if (ts.isEnumDeclaration(owner))
          return owner.members.filter((member) => memberName(ts, member) === name);
        return ts.isModuleDeclaration(owner) ? (this.exportsOf(owner).get(name) ?? []) : [];
      });
    }
    return [...new Set(found)];
  }

  resolve(names: readonly string[], from: ts.Node, meaning: "value" | "type" = "value"): Entity {
    const { ts } = this;
    const [root] = this.lookup(names[0]!, from, meaning);
    if (!root) return { kind: "external" };
    if (this.isImport(root)) return { kind: "external", binding: root };
    const found = this.declarationsOf(names, from, meaning);
    if (names.length > 1 && found.some((node) => this.isImport(node))) return { kind: "external" };
    const enumNode = found.find((node) => ts.isEnumDeclaration(node));
    if (enumNode) return { kind: "enum", node: enumNode };
    const [node] = found;
    return node && ts.isEnumMember(node) ? { kind: "member", node } : { kind: "other", node };
  }

  private isImport(node: ts.Node): boolean {
    const { ts } = this;
    return (
      ts.isImportSpecifier(node) ||
      ts.isNamespaceImport(node) ||
      ts.isImportClause(node) ||
      ts.isImportEqualsDeclaration(node)
    );
  }

  private tableFor(node: ts.Node, scope: ts.Node): Table {
    const { ts } = this;
    if (ts.isModuleDeclaration(scope)) return this.exportsOf(scope);
    if (!ts.isModuleBlock(scope)) return tableIn(this.tables, scope);
    const isAmbient = findModifier(ts, scope.parent, ts.SyntaxKind.DeclareKeyword) !== undefined;
    const isExported =
      isAmbient || (ts.getCombinedModifierFlags(node as ts.Declaration) & ts.ModifierFlags.Export) !== 0;
    return isExported ? this.exportsOf(scope.parent) : tableIn(this.tables, scope);
  }

  /** The node whose scope holds a declaration; `undefined` for a name that binds nothing, such as a property's. */
  private scopeOf(node: ts.Node): ts.Node | undefined {
    const { ts } = this;
    if (ts.isBindingElement(node)) return this.scopeOf(ts.walkUpBindingElementsAndPatterns(node));
    if (ts.isFunctionExpression(node) || ts.isClassExpression(node)) return node;
    if (ts.isParameter(node) || ts.isTypeParameterDeclaration(node)) return node.parent;
    if (ts.isVariableDeclaration(node)) {
      if (ts.isCatchClause(node.parent)) return node.parent;
      if (node.parent.flags & ts.NodeFlags.BlockScoped) return this.blockOf(node.parent.parent);
      return ts.findAncestor(
        node,
        (up) =>
          ts.isFunctionLike(up) ||
          ts.isClassStaticBlockDeclaration(up) ||
          ts.isModuleBlock(up) ||
          ts.isSourceFile(up),
      );
    }
    if (ts.isImportSpecifier(node) || ts.isNamespaceImport(node) || ts.isImportClause(node)) {
      return ts.findAncestor(node, ts.isImportDeclaration)?.parent;
    }
    const isStatement =
      ts.isFunctionDeclaration(node) ||
      ts.isClassDeclaration(node) ||
      ts.isEnumDeclaration(node) ||
      ts.isModuleDeclaration(node) ||
      ts.isTypeAliasDeclaration(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isImportEqualsDeclaration(node);
    return isStatement ? this.blockOf(node) : undefined;
  }

  private blockOf(statement: ts.Node): ts.Node {
    const { ts } = this;
    if (ts.isIterationStatement(statement, false)) return statement;
    return ts.isCaseOrDefaultClause(statement.parent) ? statement.parent.parent : statement.parent;
  }
}

function tableIn(tables: Map<ts.Node, Table>, scope: ts.Node): Table {
  let table = tables.get(scope);
  if (!table) tables.set(scope, (table = new Map() as Table));
  return table;
}
