// A function or class with no name of its own is named after the place where it is written.
import type ts from "typescript";
import type { Part } from "../../context.js";
import { IGNORE } from "../../diagnostics/explain-type-errors.js";
import type { Compiler } from "../../syntax/compiler.js";
import { isAssignment } from "../../syntax/nodes.js";
import { stringLiteral } from "../../text/literal.js";
import { withoutWrappers } from "./operands.js";

const NAMING_OPERATORS = new Set(["=", "&&=", "||=", "??="]);

export function takesName(ts: Compiler, node: ts.Node): boolean {
  const inner = withoutWrappers(ts, node);
  return (
    ts.isArrowFunction(inner) ||
    ((ts.isFunctionExpression(inner) || ts.isClassExpression(inner)) && !inner.name)
  );
}

function variableSetBy(ts: Compiler, { parent }: ts.Node): ts.Node | undefined {
  if (ts.isVariableDeclaration(parent) || ts.isBindingElement(parent)) return parent.name;
  return isAssignment(ts, parent) && NAMING_OPERATORS.has(parent.operatorToken.getText())
    ? parent.left
    : undefined;
}

/** `text`, which stands for `node`, made to get the name that `node` would get, wherever it is put. */
export function keepingName(ts: Compiler, node: ts.Node, text: Part): Part {
  const variable = variableSetBy(ts, node);
  const generated = (part: string): Part => ({ parts: [part], check: IGNORE });
  if (!variable || !ts.isIdentifier(variable)) return { parts: [generated("(0, "), text, ")"] };
  const key = `[${stringLiteral(variable.text)}]`;
  return { parts: [generated(`({ ${key}: `), text, ` })${key}`] };
}
