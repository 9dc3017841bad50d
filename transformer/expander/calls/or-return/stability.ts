// Which expressions can stay where they are, though an `orReturn` that follows them moves ahead.
import type ts from "typescript";
import type { Context } from "../../context.js";
import { errchainImport } from "../../syntax/imports.js";
import { allNodes, dottedName, isAssignment } from "../../syntax/nodes.js";
import { withoutWrappers } from "./operands.js";
import { ownerOf } from "./placement.js";

/** Held in a constant, `eval` would lose its scope, and bundlers would not see `require`. */
const FIXED_GLOBALS = new Set(["undefined", "NaN", "Infinity", "arguments", "eval", "require"]);

const encloses = (outer: ts.Node, inner: ts.Node): boolean =>
  outer.pos <= inner.pos && inner.end <= outer.end;

function targetOf(ts: Context["ts"], node: ts.Node): ts.Node | undefined {
  if (isAssignment(ts, node)) return node.left;
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    const { PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
    return node.operator === PlusPlusToken || node.operator === MinusMinusToken ? node.operand : undefined;
  }
  const isEachLoop = ts.isForOfStatement(node) || ts.isForInStatement(node);
  return isEachLoop && !ts.isVariableDeclarationList(node.initializer) ? node.initializer : undefined;
}

export class Stability {
  private writes: Map<ts.Node, ts.Node[]> | undefined;

  constructor(private readonly context: Context) {}

  /** Whether evaluating it has no effect, and gives the same at any point of the full expression `root`. */
  isStable(expression: ts.Node, root: ts.Node): boolean {
    const { ts, scopes } = this.context;
    const node = withoutWrappers(ts, expression);
    const names = dottedName(ts, node);
    if (names && errchainImport(ts, scopes, names, node)) return true;
    if (ts.isIdentifier(node)) return this.isStableName(node, root);
    if (names) return scopes.resolve(names, node).kind === "member";
    if (ts.isPrefixUnaryExpression(node)) return ts.isNumericLiteral(node.operand);
    // The other tokens are literals, `this`, `super` and `import`.
    return (
      ts.isToken(node) ||
      ts.isMetaProperty(node) ||
      ts.isOmittedExpression(node) ||
      ts.isArrowFunction(node) ||
      ts.isFunctionExpression(node)
    );
  }

  private isStableName(name: ts.Identifier, root: ts.Node): boolean {
    const { ts, scopes } = this.context;
    const [declaration] = scopes.lookup(name.text, name);
    if (!declaration) return FIXED_GLOBALS.has(name.text);
    if (ts.isNamespaceImport(declaration)) return true;
    if (scopes.resolve([name.text], name).kind === "external") return false;

    const writes = this.writesTo(declaration);
    const owner = ownerOf(ts, root);
    if (ownerOf(ts, declaration) !== owner) return writes.length === 0 && !this.mayChangeUnseen(declaration);
    // An assignment around the name takes place after it is read.
    const mayIntervene = (write: ts.Node): boolean =>
      ownerOf(ts, write) !== owner || (encloses(root, write) && !encloses(write, name));
    return !writes.some(mayIntervene);
  }

  /** A `var` may be declared again, and other code may set what is ambient or exported by a namespace. */
  private mayChangeUnseen(declaration: ts.Declaration): boolean {
    const { ts } = this.context;
    const variable = ts.isBindingElement(declaration)
      ? ts.walkUpBindingElementsAndPatterns(declaration)
      : declaration;
    if (!ts.isVariableDeclaration(variable) || ts.isCatchClause(variable.parent)) return false;
    const kind: ts.NodeFlags = variable.parent.flags & ts.NodeFlags.BlockScoped;
    if (kind !== ts.NodeFlags.Let) return kind === ts.NodeFlags.None;
    return (
      (ts.getCombinedModifierFlags(variable) & (ts.ModifierFlags.Export | ts.ModifierFlags.Ambient)) !== 0
    );
  }

  /** The assignments, steps and loops that may set a variable. */
  private writesTo(declaration: ts.Node): readonly ts.Node[] {
    this.writes ??= this.findWrites();
    return this.writes.get(declaration) ?? [];
  }

  private findWrites(): Map<ts.Node, ts.Node[]> {
    const { ts, nodes, scopes } = this.context;
    const writes = new Map<ts.Node, ts.Node[]>();
    for (const node of nodes) {
      const written = targetOf(ts, node);
      const target = written && withoutWrappers(ts, written);
      if (!target || ts.isPropertyAccessExpression(target) || ts.isElementAccessExpression(target)) continue;
      for (const name of allNodes(target).filter(ts.isIdentifier)) {
        const [declaration] = scopes.lookup(name.text, name);
        if (!declaration) continue;
        if (!writes.has(declaration)) writes.set(declaration, []);
        writes.get(declaration)!.push(node);
      }
    }
    return writes;
  }
}
