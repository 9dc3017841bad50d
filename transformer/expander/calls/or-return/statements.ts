// Puts the steps of a statement's expressions where they run just before the expression would.
import type ts from "typescript";
import type { Part } from "../../context.js";
import { IGNORE } from "../../diagnostics/explain-type-errors.js";
import { spanOf } from "../../syntax/nodes.js";
import { declarationStatements } from "./declarations.js";
import { FullExpression, type Split } from "./full-expression.js";
import { doLoop, forLoop, whileLoop, type Preceded } from "./loops.js";
import { baseOf } from "./operands.js";
import type { Sites } from "./sites.js";
import { numberedSwitch } from "./switch-cases.js";

const alone = (statement: readonly Part[]): Preceded => ({ before: [], statement });

function withHead(statement: ts.Statement, head: ts.Expression, { steps, value }: Split): Preceded {
  const start = { start: statement.getStart(), end: head.getStart() };
  return { before: [steps], statement: [start, value, { start: head.end, end: statement.end }] };
}

function rewritten(sites: Sites, node: ts.Statement): Preceded {
  const { ts } = sites.context;
  const full = (expression: ts.Expression): FullExpression => new FullExpression(sites, expression);
  if (ts.isExpressionStatement(node)) return alone(full(node.expression).asStatement());
  if (ts.isReturnStatement(node)) return alone(full(node.expression!).asExit("return"));
  if (ts.isThrowStatement(node)) return alone(full(node.expression).asExit("throw"));
  if (ts.isVariableStatement(node)) return alone(declarationStatements(sites, node.declarationList));
  if (ts.isIfStatement(node)) return withHead(node, node.expression, full(node.expression).asCondition());
  if (ts.isWhileStatement(node)) return alone(whileLoop(sites, node));
  if (ts.isDoStatement(node)) return alone(doLoop(sites, node));
  if (ts.isForStatement(node)) return forLoop(sites, node);
  if (ts.isSwitchStatement(node) && sites.areIn(node.caseBlock)) return alone(numberedSwitch(sites, node));
  // What is left evaluates one expression first: a class, `switch`, `for...of`, `for...in` or `with`.
  const head = ts.isClassDeclaration(node) ? baseOf(ts, node)! : (node as ts.ForOfStatement).expression;
  return withHead(node, head, full(head).asValue());
}

export function expandStatement(sites: Sites, node: ts.Statement): void {
  const { ts, out } = sites.context;
  // `continue` needs a loop's labels right before it.
  let whole = node;
  while (ts.isIterationStatement(node, false) && ts.isLabeledStatement(whole.parent)) whole = whole.parent;
  // A label whose every `continue` was rewritten is not unused.
  const labels = { parts: [{ start: whole.getStart(), end: node.getStart() }], check: IGNORE };

  const { before, statement } = rewritten(sites, node);
  const parts = [...before, labels, ...statement];
  const mayDeclare = ts.isForStatement(node) && before.length > 0;
  const isInList = "statements" in whole.parent;
  // In a file with no semicolons, a brace could be read as part of the line before.
  const opening = isInList ? ";{ " : "{ ";
  out.enclose(spanOf(whole), isInList && !mayDeclare ? parts : [opening, ...parts, " }"]);
}

export function expandArrowBody(sites: Sites, body: ts.Expression): void {
  sites.context.out.enclose(spanOf(body), ["{ ", ...new FullExpression(sites, body).asExit("return"), " }"]);
}
