import type ts from "typescript";
import type { Context } from "../context.js";
import { dottedName, memberAccess, memberName, unwrapped } from "../syntax/nodes.js";

export type Constant = number | string | undefined;

const BINARY: Readonly<Record<string, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "**": (a, b) => a ** b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
  ">>>": (a, b) => a >>> b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
};
const UNARY: Readonly<Record<string, (a: number) => number>> = {
  "+": (a) => a,
  "-": (a) => -a,
  "~": (a) => ~a,
};

/** Evaluates enum members as the compiler does, as far as one file shows their values. */
export class Constants {
  private readonly known = new Map<ts.Node, Constant>();

  constructor(private readonly context: Context) {}

  valueOf(node: ts.EnumMember | ts.VariableDeclaration): Constant {
    if (this.known.has(node)) return this.known.get(node);
    // A cycle finds this entry and ends.
    this.known.set(node, undefined);
    const value = node.initializer
      ? this.evaluate(node.initializer)
      : this.context.ts.isEnumMember(node)
        ? this.implicit(node)
        : undefined;
    this.known.set(node, value);
    return value;
  }

  private implicit(member: ts.EnumMember): Constant {
    const { members } = member.parent;
    const index = members.indexOf(member);
    const explicit = members.slice(0, index).findLastIndex(({ initializer }) => initializer);
    const base = explicit < 0 ? -1 : this.valueOf(members[explicit]!);
    return typeof base === "number" ? base + index - explicit : undefined;
  }

  private evaluate(expression: ts.Expression): Constant {
    const { ts } = this.context;
    const node = unwrapped(ts, expression);
    if (ts.isNumericLiteral(node)) return Number(node.text);
    if (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node)) return node.getText();
    if (ts.isPrefixUnaryExpression(node)) {
      const operand = this.evaluate(node.operand);
      return typeof operand === "number" ? UNARY[ts.tokenToString(node.operator)!]?.(operand) : undefined;
    }
    if (ts.isBinaryExpression(node)) {
      const [left, right] = [this.evaluate(node.left), this.evaluate(node.right)];
      if (typeof left === "number" && typeof right === "number")
        return BINARY[node.operatorToken.getText()]?.(left, right);
      return [left, right].find((side) => typeof side === "string");
    }
    const declaration = this.declarationOf(node);
    return declaration && this.valueOf(declaration);
  }

  private declarationOf(node: ts.Expression): ts.EnumMember | ts.VariableDeclaration | undefined {
    const { ts, scopes } = this.context;
    const sibling =
      ts.isIdentifier(node) &&
      ts
        .findAncestor(node, ts.isEnumDeclaration)
        ?.members.find((member) => memberName(ts, member) === node.text);
    if (sibling) return sibling;
    const access = memberAccess(ts, node);
    const names = dottedName(ts, access?.owner ?? node);
    const entity = names && scopes.resolve(access ? [...names, access.key] : names, node);
    if (entity?.kind === "member") return entity.node;
    const variable = entity?.kind === "other" ? entity.node : undefined;
    return variable && ts.isVariableDeclaration(variable) && variable.parent.flags & ts.NodeFlags.Const
      ? variable
      : undefined;
  }
}
