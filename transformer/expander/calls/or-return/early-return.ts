// `orReturn(x)` becomes `const r = x; if (failed(r)) return r;`, and `r` takes the call's place.
import type ts from "typescript";
import type { Context, Part } from "../../context.js";
import { IGNORE } from "../../diagnostics/explain-type-errors.js";
import { spanOf, withParentheses } from "../../syntax/nodes.js";
import { dependsOnContext } from "./contextual-type.js";
import { deferrableChaining } from "./deferred-chaining.js";
import { lower } from "./expressions.js";
import type { Lowering } from "./lowering.js";
import type { OrReturnCall } from "./sites.js";

function returning({ generated }: Context, { call, callee }: OrReturnCall, failure: string): Part {
  const typed: Part = {
    parts: [
      `return ${failure} as ${generated.type("PassedOn")}<typeof ${failure}, typeof `,
      { parts: [spanOf(callee)], check: IGNORE },
      ">;",
    ],
    check: { kind: "return", at: spanOf(call) },
  };
  return { outside: typed, running: `return ${failure} as never;` };
}

/** What is tested for a failure: the operand, or the result in it whose chaining can wait. */
export const testedOperand = (context: Context, { call }: OrReturnCall): ts.Expression =>
  (deferrableChaining(context, call.arguments[0]!) ?? call).arguments[0]!;

/** The statements that keep `value`, in a constant or else in `variable`, and return if it is a failure. */
export function testOf(
  context: Context,
  site: OrReturnCall,
  value: readonly Part[],
  variable?: string,
): { test: Part; result: string } {
  const { ts, generated } = context;
  const { call } = site;
  const operand = testedOperand(context, site);
  const isChained = operand.parent !== call;
  const result = variable ?? generated.fresh("result");

  const onFailure = (): Part[] => {
    if (!isChained) return [returning(context, site, result)];
    const error = generated.fresh("result");
    const cause = { ...spanOf(operand), parts: [{ parts: [result], check: IGNORE }], isMoved: true };
    const chained = { ...spanOf(operand.parent), swaps: [cause] };
    return [`{ const ${error} = `, chained, "; ", returning(context, site, error), " }"];
  };
  const isUnused = ts.isExpressionStatement(withParentheses(ts, call).parent);
  const settled: Part = { parts: [result], check: { kind: "settled", at: spanOf(operand), isUnused } };
  const parts = [
    // A circular type is reported at the user's variable too.
    { parts: [`${variable ? "var" : "const"} ${result} = `], check: IGNORE },
    ...value,
    `; if (${generated.value("failed")}<typeof ${result}${isChained ? ", true" : ""}>(`,
    { outside: settled, running: result },
    ")) ",
    ...onFailure(),
  ];
  return { test: { parts, at: spanOf(call) }, result };
}

export function lowerOrReturn(lowering: Lowering, site: OrReturnCall): void {
  const { context } = lowering;
  const operand = testedOperand(context, site);
  lower(lowering, operand);
  if (dependsOnContext(context, site.call, operand)) lowering.isPlain = false;
  const { test, result } = testOf(context, site, [lowering.restOf(operand)]);
  lowering.step(test);
  lowering.resolve(site.call, result);
}
