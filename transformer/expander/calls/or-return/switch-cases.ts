// `case orReturn(x):` is evaluated only if no case before it matches. So the cases are compared ahead of the
// `switch`, which then jumps by number.
import type ts from "typescript";
import type { Context, Part } from "../../context.js";
import { IGNORE } from "../../diagnostics/explain-type-errors.js";
import { spanOf } from "../../syntax/nodes.js";
import { FullExpression } from "./full-expression.js";
import type { Sites } from "./sites.js";

export function numberedSwitch(sites: Sites, statement: ts.SwitchStatement): Part[] {
  const { ts, generated } = sites.context;
  const [subject, chosen, search] = ["held", "case", "cases"].map((purpose) => generated.fresh(purpose));
  const cases = statement.caseBlock.clauses.filter(ts.isCaseClause).map(({ expression }) => expression);

  const head = new FullExpression(sites, statement.expression).asValue();
  const comparisons = cases.flatMap((expression, index): Part[] => {
    const { steps, value } = new FullExpression(sites, expression).asValue();
    // Each comparison narrows the subject, which the next must not be faulted for.
    const comparison = { parts: [`if (${subject} === `], check: IGNORE };
    return [steps, comparison, "(", value, `)) { ${chosen} = ${index}; break ${search}; } `];
  });
  const numbers = cases.map((expression, index) => ({
    ...spanOf(expression),
    parts: [`${index}`],
    isMoved: true,
  }));
  return [
    head.steps,
    `const ${subject} = (`,
    head.value,
    `); let ${chosen} = -1; ${search}: { `,
    ...comparisons,
    `} switch (${chosen}) `,
    { ...spanOf(statement.caseBlock), swaps: numbers },
  ];
}

/** TypeScript tries `case ([a, b] = x): ...` as an arrow function, and some generated statements pass for its type and body. */
export function shieldCases({ ts, out }: Context, { clauses }: ts.CaseBlock): void {
  for (const { expression } of clauses.filter(ts.isCaseClause)) {
    const mayEndInParameters = !ts.isCallExpression(expression) && expression.getText().endsWith(")");
    // One pair would make parameters of `a = f()`.
    if (mayEndInParameters) out.wrap(spanOf(expression), ["(("], ["))"]);
  }
}
