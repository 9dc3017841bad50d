// `target = orReturn(x)` in the order that the language evaluates it: the target's object and key, then
// its old value if the operator needs it, and only then `x`.
import type ts from "typescript";
import { spanOf } from "../../syntax/nodes.js";
import { GOES_ON } from "./branches.js";
import { lower } from "./expressions.js";
import type { Lowering } from "./lowering.js";
import { withoutWrappers } from "./operands.js";

function holdObjectAndKey(lowering: Lowering, target: ts.Expression): void {
  const { ts } = lowering.context;
  const access = withoutWrappers(ts, target);
  if (!ts.isPropertyAccessExpression(access) && !ts.isElementAccessExpression(access)) return;
  const key = ts.isElementAccessExpression(access) ? [access.argumentExpression] : [];
  for (const node of [access.expression, ...key]) {
    lower(lowering, node);
    lowering.holdForReuse(node);
  }
}

export function lowerAssignment(lowering: Lowering, assignment: ts.BinaryExpression): void {
  const { left, right } = assignment;
  const operator = assignment.operatorToken.getText().slice(0, -1);
  holdObjectAndKey(lowering, left);
  const target = lowering.restOf(left);

  const goesOn = GOES_ON[operator];
  if (goesOn) {
    const value = lowering.variable("value");
    lowering.step(`if (${goesOn[0]}${value} = `, target, `${goesOn[1]}) {`);
    lower(lowering, right);
    lowering.step(`${value} = `, target, " = ", lowering.restOf(right), "; }");
    return lowering.resolve(assignment, value);
  }
  if (operator === "" || lowering.isStable(left)) return lower(lowering, right);

  const old = lowering.constant("old", left, target);
  lower(lowering, right);
  lowering.swap(spanOf(assignment), [target, ` = ${old} ${operator} (`, lowering.restOf(right), ")"]);
}
