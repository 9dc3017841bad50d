// Walks files with every rule, and answers the rules' questions in batches.
import type ts from "typescript";
import type { Context, Session } from "./context.js";
import { visitorsOfFlows } from "./flow.js";
import type { Rule } from "./rule.js";
import { RULES_BY_LEVEL } from "./rules/index.js";
import { TESTED } from "./syntax/conditions.js";
import { branchesOf } from "./syntax/expressions.js";
import type { Kind, Syntax } from "./syntax/kinds.js";
import { walk } from "./syntax/nodes.js";
import type { Visitors } from "./visitors.js";

type Visitor = (node: ts.Node, context: Context) => void;

function visitorsOfConditions(checks: readonly NonNullable<Rule["condition"]>[]): Visitors {
  const visitorFor =
    (tested: (node: never, ts: Syntax) => ts.Expression | undefined) =>
    (node: never, context: Context): void => {
      const condition = tested(node, context.ts);
      for (const value of condition ? branchesOf(context.ts, condition) : [])
        for (const check of checks) check(value, context);
    };
  return Object.fromEntries(Object.entries(TESTED).map(([kind, tested]) => [kind, visitorFor(tested)]));
}

function visitorsByKind({ level, program }: Session): readonly (Visitor[] | undefined)[] {
  const { SyntaxKind } = program.syntax;
  const rules = RULES_BY_LEVEL[level];
  const named = [
    ...rules,
    visitorsOfFlows(rules.flatMap(({ flow }) => flow ?? [])),
    visitorsOfConditions(rules.flatMap(({ condition }) => condition ?? [])),
  ]
    .flatMap((rule) => Object.entries(rule))
    .filter(([key]) => key !== "flow" && key !== "condition") as [Kind, Visitor][];
  const visitors = Array<Visitor[] | undefined>(SyntaxKind.Count);
  for (const [name, visitor] of named) (visitors[SyntaxKind[name]] ??= []).push(visitor);
  return visitors;
}

/** An answer may raise further questions, which make the next batch. */
function answerAll({ questions, types }: Session): void {
  while (questions.length > 0) {
    const batch = questions.splice(0);
    const nodes = [...new Set(batch.map(({ node }) => node))];
    const answers = new Map(types.checker.typesAt(nodes).map((type, index) => [nodes[index], type]));
    for (const { node, answer } of batch) {
      const type = answers.get(node);
      if (type) answer(type);
    }
  }
}

/** Bounds the size of one message to the compiler. */
const FULL_BATCH = 5000;

export interface FileToCheck {
  readonly context: Context;
  /** Those of its top-level statements that need it. */
  readonly statements: readonly ts.Node[];
}

/** Leaves what the rules find in each file's context. */
export function runRules(session: Session, files: readonly FileToCheck[]): void {
  const visitors = visitorsByKind(session);
  for (const { context, statements } of files) {
    const visit = (node: ts.Node): void => visitors[node.kind]?.forEach((visitor) => visitor(node, context));
    visit(context.file);
    for (const statement of statements) if (!context.isGenerated(statement)) walk(statement, visit);
    if (session.questions.length >= FULL_BATCH) answerAll(session);
  }
  answerAll(session);
}
