// `orReturn(x)` becomes `const r = x; if (failed(r)) return r;`, and `r` takes the call's place.
import type ts from "typescript";
import type { Context, Part } from "../../context.js";
import { IGNORE } from "../../diagnostics/explain-type-errors.js";
import { spanOf, withParentheses } from "../../syntax/nodes.js";
import { checkedCopy, RUNS } from "./checked-copy.js";
import { dependsOnContext } from "./contextual-type.js";
import { deferrableChaining } from "./deferred-chaining.js";
import { lower } from "./expressions.js";
import type { Lowering } from "./lowering.js";
import type { OrReturnCall } from "./sites.js";

function returning({ generated }: Context, { call, callee }: OrReturnCall, failure: string): Part {
  return {
    parts: [
      `return ${failure} as ${generated.type("Returned")}<typeof ${failure}, typeof `,
      { parts: [spanOf(callee)], check: IGNORE },
      ">;",
    ],
    check: { kind: "return", at: spanOf(call) },
  };
}

/** The operand's value, with a type that shows its failures. */
function lowerOperand(lowering: Lowering, call: ts.CallExpression, operand: ts.Expression): Part[] {
  const { context } = lowering;
  const typesLostBefore = lowering.typesLost;
  lower(lowering, operand);
  const rest = lowering.restOf(operand);
  if (!lowering.hasCheckedCopy) return [rest];

  const hasType = lowering.typesLost === typesLostBefore;
  const value = hasType
    ? [rest]
    : [`${RUNS} ? (`, rest, ") as never : ", checkedCopy(lowering.sites, operand)];
  if (!dependsOnContext(context, call, operand)) return value;
  lowering.isPlain = false;
  return ["(", ...value, `) satisfies ${context.generated.type("AnyValue")}`];
}

export function lowerOrReturn(lowering: Lowering, site: OrReturnCall): void {
  const { context } = lowering;
  const { ts, generated } = context;
  const { call } = site;
  const chaining = deferrableChaining(context, call.arguments[0]!);
  const operand = (chaining ?? call).arguments[0]!;
  const value = lowerOperand(lowering, call, operand);
  const result = generated.fresh("result");

  const onFailure = (): Part[] => {
    if (!chaining) return [returning(context, site, result)];
    const error = generated.fresh("result");
    const cause = { ...spanOf(operand), parts: [{ parts: [result], check: IGNORE }], isMoved: true };
    const chained = { ...spanOf(chaining), swaps: [cause] };
    return [`{ const ${error} = `, chained, "; ", returning(context, site, error), " }"];
  };
  const isUnused = ts.isExpressionStatement(withParentheses(ts, call).parent);
  lowering.step({
    at: spanOf(call),
    parts: [
      // A circular type is reported at the user's variable too.
      { parts: [`const ${result} = `], check: IGNORE },
      ...value,
      `; if (${generated.value("failed")}<typeof ${result}>(`,
      { parts: [result], check: { kind: "settled", at: spanOf(operand), isUnused } },
      ")) ",
      ...onFailure(),
    ],
  });
  lowering.resolve(call, result);
}
