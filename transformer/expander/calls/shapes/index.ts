import type ts from "typescript";
import type { Context } from "../../context.js";
import { expressionShapes } from "./expressions.js";
import { UNKNOWN, remembered, type Reader, type Shapes } from "./shape.js";
import { typeShapes } from "./types.js";

/** Declarations may refer to each other in a chain longer than the stack. */
const MAX_DEPTH = 200;

/** All that the file shows of what an expression, a type or a declaration may be. */
export function shapesOf(context: Context, root: ts.Node): Shapes {
  const known = new Map<ts.Node, Shapes>();
  let depth = 0;
  const read = (node: ts.Node | undefined): Shapes => {
    if (!node || depth > MAX_DEPTH) return UNKNOWN;
    depth++;
    const shapesOfKind = context.ts.isTypeNode(node)
      ? () => typeShapes(reader, node)
      : () => expressionShapes(reader, node);
    const shapes = remembered(known, node, shapesOfKind);
    depth--;
    return shapes;
  };
  const reader: Reader = { context, read };
  return read(root);
}
