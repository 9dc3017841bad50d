import type ts from "typescript";
import type { Context } from "../context.js";
import { importOf } from "../syntax/imports.js";
import { allNodes, isAssignment, isValueReference, unwrapped } from "../syntax/nodes.js";
import { EnumConstants } from "./constants.js";

/** How a file uses its names. Each answer takes a pass over the file, made when it is first needed. */
export class Usage {
  /** The functions already reported for using `orReturn` with no return type. */
  readonly untypedFunctions = new Set<ts.Node>();
  readonly enumConstants: EnumConstants;
  private assigned: Set<string> | undefined;
  private values: { bindings: Set<ts.Node>; modules: Set<string> } | undefined;

  constructor(private readonly context: Context) {
    this.enumConstants = new EnumConstants(context);
  }

  /** Whether any variable of this name is ever assigned to. */
  isAssigned(name: string): boolean {
    const { ts, nodes } = this.context;
    this.assigned ??= new Set(
      nodes.flatMap((node) => {
        const isStep =
          (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) &&
          (node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken);
        const isLoop =
          (ts.isForOfStatement(node) || ts.isForInStatement(node)) &&
          !ts.isVariableDeclarationList(node.initializer);
        const target = isAssignment(ts, node)
          ? node.left
          : isStep
            ? node.operand
            : isLoop
              ? node.initializer
              : undefined;
        const inner = target && unwrapped(ts, target);
        if (!inner || ts.isPropertyAccessExpression(inner) || ts.isElementAccessExpression(inner)) return [];
        return allNodes(inner)
          .filter(ts.isIdentifier)
          .map(({ text }) => text);
      }),
    );
    return this.assigned.has(name);
  }

  /** Whether the file reads an import as a value, which shows that it is no mere type. */
  isValue(binding: ts.Node): boolean {
    return this.importedValues().bindings.has(binding);
  }

  /** Whether the file loads a module at run time in any case. */
  loads(module: string): boolean {
    return this.importedValues().modules.has(module);
  }

  private importedValues(): { bindings: Set<ts.Node>; modules: Set<string> } {
    if (this.values) return this.values;
    const { ts, nodes, scopes, linkedImports } = this.context;
    const read = nodes
      .filter(ts.isIdentifier)
      .filter((node) => isValueReference(ts, node) && !ts.isExportSpecifier(node.parent))
      .flatMap((node) => scopes.lookup(node.text, node));
    const bindings = new Set<ts.Node>([...linkedImports, ...read]);
    return (this.values = {
      bindings,
      modules: new Set([...bindings].flatMap((binding) => importOf(ts, binding)?.module ?? [])),
    });
  }
}
