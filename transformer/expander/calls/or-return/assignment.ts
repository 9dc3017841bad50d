// `target = orReturn(x)` in the order that the language evaluates it: the target's object and key, then
// its old value if the operator needs it, and only then `x`.
import type ts from "typescript";
import { IGNORE } from "../../diagnostics/explain-type-errors.js";
import type { Context, Part } from "../../context.js";
import { memberAccess, spanOf, unwrapped } from "../../syntax/nodes.js";
import type { Usage } from "../usage.js";

/** Whether reading it later gives the same value, with no effect. */
function isStable({ ts, scopes }: Context, usage: Usage, node: ts.Expression): boolean {
  if (ts.isIdentifier(node))
    return !usage.isAssigned(node.text) && scopes.resolve([node.text], node).kind !== "external";
  return (
    ts.isLiteralExpression(node) ||
    node.kind === ts.SyntaxKind.ThisKeyword ||
    node.kind === ts.SyntaxKind.SuperKeyword
  );
}

/** The target with its object and key held in constants, and the statements that set them. */
function pinned(context: Context, usage: Usage, target: ts.Expression): { setup: Part[]; target: Part[] } {
  const { ts } = context;
  let access = unwrapped(ts, target);
  while (ts.isAssertionExpression(access) || ts.isSatisfiesExpression(access))
    access = unwrapped(ts, access.expression);
  const operands = ts.isElementAccessExpression(access)
    ? [access.expression, access.argumentExpression]
    : ts.isPropertyAccessExpression(access)
      ? [access.expression]
      : [];
  const setup: Part[] = [];
  const parts: Part[] = [];
  let at = target.getStart();
  for (const operand of operands.filter((node) => !isStable(context, usage, node))) {
    const name = context.generated.fresh("target");
    const span = spanOf(operand);
    setup.push(`const ${name} = (`, span, "); ");
    parts.push({ start: at, end: span.start }, { parts: [name], at: span });
    at = span.end;
  }
  return { setup, target: [...parts, { start: at, end: target.end }] };
}

/** `a.b.c` or `this.b.c`: a target whose type the checker narrows when it is assigned. */
function isNarrowable(ts: Context["ts"], node: ts.Expression): boolean {
  const access = memberAccess(ts, node);
  return access
    ? isNarrowable(ts, access.owner)
    : ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword;
}

export function assignmentParts(
  context: Context,
  usage: Usage,
  assignment: ts.BinaryExpression,
  test: Part,
  value: Part,
): Part[] {
  const { ts, generated } = context;
  const { setup, target } = pinned(context, usage, assignment.left);
  const store = (stored: readonly Part[]): Part[] => [" (", ...target, " = ", ...stored, ");"];
  const operator = assignment.operatorToken.getText().slice(0, -1);
  const statements = (): Part[] => {
    switch (operator) {
      case "":
        return [test, ...store([value])];
      case "&&":
        return ["if (", ...target, ") { ", test, ...store([value]), " }"];
      case "||":
        return ["if (!", ...target, ") { ", test, ...store([value]), " }"];
      case "??":
        return ["if (", ...target, " == null) { ", test, ...store([value]), " }"];
      default: {
        const old = generated.fresh("old");
        return [`const ${old} = `, ...target, "; ", test, ...store([`${old} ${operator} `, value])];
      }
    }
  };
  if (setup.length === 0 || !["", "&&", "||", "??"].includes(operator) || !isNarrowable(ts, assignment.left))
    return [...setup, ...statements()];

  // The checker does not see that a constant is the user's object. It follows the branch that never runs.
  const original = assignment.left.getText();
  const stored = operator === "" ? value : `null! as NonNullable<typeof ${original}>`;
  const shadow: Part = { parts: [` else ${original} ${operator}= `, stored, ";"], check: IGNORE };
  const skip = ` ${generated.value("skipBranch")}(); }`;
  return operator === ""
    ? [...setup, test, " if (true as boolean) {", ...store([value]), skip, shadow]
    : [...setup, "if (true as boolean) { ", ...statements(), skip, shadow];
}
