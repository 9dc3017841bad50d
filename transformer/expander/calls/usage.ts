import type ts from "typescript";
import type { Context } from "../context.js";
import { importOf } from "../syntax/imports.js";
import { isValueReference } from "../syntax/nodes.js";
import { EnumConstants } from "./constants.js";

/** How a file uses its enums and imports. The imports take a pass over the file, made when it is first needed. */
export class Usage {
  readonly enumConstants: EnumConstants;
  private values: { bindings: Set<ts.Node>; modules: Set<string> } | undefined;

  constructor(private readonly context: Context) {
    this.enumConstants = new EnumConstants(context);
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
