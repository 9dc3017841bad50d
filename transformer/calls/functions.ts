// Which of errchain's functions the transformer acts on.
import type ts from "typescript";
import type { Context } from "../context.js";
import { problems } from "../problems.js";
import { CORE, REPORT, errchainImport, type Import } from "../syntax/imports.js";
import { allNodes, dottedName } from "../syntax/nodes.js";
import type { Span } from "../text/span.js";

/** The functions that take a bare code, with their parameters up to it. */
export const CODE_FUNCTIONS: ReadonlyMap<string, readonly string[]> = new Map([
  ["fail", ["code"]],
  ["chain", ["cause", "code"]],
  ["tryChain", ["cause", "code"]],
  ["chainErr", ["result", "code"]],
  ["causedBy", ["error", "code"]],
]);

/** The functions that take a location, with how many arguments they need and how many come before it. */
export const LOCATED_FUNCTIONS: ReadonlyMap<string, readonly [least: number, before: number]> = new Map([
  ["report", [1, 2]],
  ["context", [2, 3]],
  ["required", [2, 3]],
  ["annotate", [1, 1]],
  ["attempt", [1, 1]],
]);

export const needsTransformer = ({ module, name }: Pick<Import, "module" | "name">): boolean =>
  module === CORE && name !== undefined && (name === "orReturn" || CODE_FUNCTIONS.has(name));

export const takesLocation = ({ module, name }: Import): boolean => module === REPORT && name !== undefined && LOCATED_FUNCTIONS.has(name);

export const explicitCall = (name: string): string => `${name}(${CODE_FUNCTIONS.get(name)!.join(", ")}, Enum)`;

/** The arguments of an annotation are copied as they stand, so a call in them must name its enum. */
export function reportUnexpandedCalls(context: Context, expression: ts.Node, scope: ts.Node, spanOf: (node: ts.Node) => Span): void {
  const { ts } = context;
  for (const call of allNodes(expression).filter(ts.isCallExpression)) {
    const callee = dottedName(ts, call.expression);
    const imported = callee && errchainImport(ts, context.scopes, callee, scope);
    if (imported?.module === CORE && CODE_FUNCTIONS.get(imported.name ?? "")?.length === call.arguments.length) {
      context.report(spanOf(call), problems.unknownCategory(explicitCall(imported.name!)));
    }
  }
}
