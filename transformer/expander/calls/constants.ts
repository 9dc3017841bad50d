// An enum is a `var`, which V8 reads and checks at each use. A call in a function may run often, so it gets
// the enum from a constant and its members as literals, and V8 folds both into the code.
import type ts from "typescript";
import { Constants } from "../category/constant.js";
import { appendToEnum } from "../category/generate.js";
import type { Context } from "../context.js";
import { IGNORE } from "../diagnostics/explain-type-errors.js";
import { spanOf } from "../syntax/nodes.js";
import { branchesOf, type EnumName } from "./enum-of.js";

export class EnumConstants {
  private readonly names = new Map<ts.EnumDeclaration, string>();
  private readonly values: Constants;

  constructor(private readonly context: Context) {
    this.values = new Constants(context);
  }

  /** The expression for the enum of a code: its constant where there can be one, or else its name. */
  expressionFor(code: ts.Expression, { names, entity }: EnumName): string {
    const { ts, categories } = this.context;
    // An imported enum may not be loaded yet when this module's constants are set.
    const node = entity.kind === "enum" && categories.has(entity.node) ? entity.node : undefined;
    const isSetEarlier = node && ts.isSourceFile(node.parent) && node.end < code.pos;
    return isSetEarlier && ts.findAncestor(code, ts.isFunctionLike)
      ? this.constantFor(node)
      : names.join(".");
  }

  writeMembersAsLiterals(code: ts.Expression): void {
    for (const branch of branchesOf(this.context.ts, code)) this.writeAsLiteral(branch);
  }

  /** The member stays in the type, where editors still find it. */
  private writeAsLiteral(code: ts.Expression): void {
    const { ts, scopes, out } = this.context;
    if (!ts.isPropertyAccessExpression(code) || !ts.isIdentifier(code.expression) || code.questionDotToken)
      return;
    const member = scopes.resolve([code.expression.text, code.name.text], code);
    const value =
      member.kind === "member" && this.context.categories.has(member.node.parent)
        ? this.values.valueOf(member.node)
        : undefined;
    if (typeof value === "number") out.wrap(spanOf(code), [`(${value} as typeof `], [")"]);
  }

  private constantFor(node: ts.EnumDeclaration): string {
    const known = this.names.get(node);
    if (known !== undefined) return known;
    const name = this.context.generated.fresh("enum");
    this.names.set(node, name);
    appendToEnum(this.context, node, [{ parts: [` const ${name} = ${node.name.text};`], check: IGNORE }]);
    return name;
  }
}
