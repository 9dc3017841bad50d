import type ts from "typescript";
import type { Context, Part } from "../../context.js";
import { allNodes, spanOf } from "../../syntax/nodes.js";
import { ownerOf } from "./placement.js";

/** A generator's inferred type must come from the checker's copies alone: both what it yields and what it is sent. */
export function hideYieldedTypes({ ts, out }: Context, root: ts.Expression): void {
  const owner = ownerOf(ts, root) as ts.FunctionLikeDeclaration;
  if (!owner.asteriskToken || owner.type) return;
  for (const node of allNodes(root).filter(ts.isYieldExpression)) {
    if (ownerOf(ts, node) !== owner) continue;
    const { expression, asteriskToken } = node;
    const hidden: Part[] = expression
      ? [{ start: node.getStart(), end: expression.getStart() }, " (", spanOf(expression), ") as never"]
      : [spanOf(node)];
    // An element is expected to have no type.
    const running = { parts: ["[", ...hidden, asteriskToken ? "[]" : "", "][0]"] };
    out.replace(spanOf(node), [{ outside: spanOf(node), running }]);
  }
}
