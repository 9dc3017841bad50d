import type ts from "typescript";
import type { Part } from "../../context.js";
import type { Compiler } from "../../syntax/compiler.js";
import { spanOf } from "../../syntax/nodes.js";
import { FullExpression } from "./full-expression.js";
import { separateProperties } from "./pattern-defaults.js";
import type { Sites } from "./sites.js";

function keywordOf(ts: Compiler, list: ts.VariableDeclarationList): string {
  const { NodeFlags } = ts;
  const keywords = new Map([
    [NodeFlags.Let, "let"],
    [NodeFlags.Const, "const"],
    [NodeFlags.Using, "using"],
    [NodeFlags.AwaitUsing, "await using"],
  ]);
  return keywords.get(list.flags & NodeFlags.BlockScoped) ?? "var";
}

/** A statement for each declaration, so that each comes before the steps of the next. */
export function declarationStatements(sites: Sites, list: ts.VariableDeclarationList): Part[] {
  const { ts } = sites.context;
  const keyword = keywordOf(ts, list);
  return list.declarations.flatMap((declaration, index): Part[] => {
    const gap = index === 0 ? "" : " ";
    const { initializer } = declaration;
    if (!initializer || !sites.areIn(declaration)) return [gap, `${keyword} `, spanOf(declaration), ";"];
    if (sites.areIn(declaration.name)) {
      const { steps, value } = new FullExpression(sites, initializer).asValue();
      return [gap, steps, ...separateProperties(sites, keyword, declaration, value)];
    }
    const isLiteral = ts.isObjectLiteralExpression(initializer) || ts.isArrayLiteralExpression(initializer);
    const expected = isLiteral ? declaration.type : undefined;
    const { steps, value } = new FullExpression(sites, initializer).asValue(expected);
    const binding: Part = {
      parts: [{ start: declaration.getStart(), end: initializer.getStart() }],
      check: expected && { kind: "declared", at: spanOf(initializer) },
    };
    return [gap, steps, `${keyword} `, binding, value, ";"];
  });
}
