// An engine that is made to call no function quotes the callee, which would be a generated name.
import type ts from "typescript";
import type { Context, Part } from "../../context.js";
import type { Compiler } from "../../syntax/compiler.js";
import { stringLiteral } from "../../text/literal.js";
import { withoutWrappers } from "./operands.js";

/** The callee as V8 shows it. */
function shown(ts: Compiler, callee: ts.Node): string {
  const node = withoutWrappers(ts, callee);
  if (ts.isPropertyAccessExpression(node))
    return `${shown(ts, node.expression)}${node.questionDotToken ? "?." : "."}${node.name.text}`;
  if (ts.isElementAccessExpression(node))
    return `${shown(ts, node.expression)}${node.questionDotToken ? "?." : ""}[${shown(ts, node.argumentExpression)}]`;
  if (ts.isCallExpression(node)) return `${shown(ts, node.expression)}(...)`;
  return ts.isToken(node) ? node.getText() : "(intermediate value)";
}

/** `value`, which was read earlier from `callee`, made to name `callee` if it is no function. */
export const callable = ({ ts, generated }: Context, callee: ts.Node, value: Part): Part => ({
  parts: [`${generated.value("callable")}(`, value, `, ${stringLiteral(shown(ts, callee))})`],
});
