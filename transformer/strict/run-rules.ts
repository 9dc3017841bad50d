// Walks files with every rule, and answers the rules' questions in batches.
import type ts from "typescript";
import type { Context, Session } from "./context.js";
import { visitorsOfFlows } from "./flow.js";
import { RULES } from "./rules/index.js";
import type { Kind, Syntax } from "./syntax/kinds.js";
import { walk } from "./syntax/nodes.js";
import { memoize } from "./types/memoize.js";

type Visitor = (node: ts.Node, context: Context) => void;

const visitorsByKind = memoize(({ SyntaxKind }: Syntax): readonly (Visitor[] | undefined)[] => {
  const visitors: Visitor[][] = [];
  const flows = visitorsOfFlows(RULES.flatMap(({ flow }) => flow ?? []));
  const entries = [...RULES, flows].flatMap((rule) => Object.entries(rule));
  for (const [name, visitor] of entries.filter(([key]) => key !== "flow"))
    (visitors[SyntaxKind[name as Kind]] ??= []).push(visitor as Visitor);
  return visitors;
});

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

/** Leaves what the rules find in each file's context. */
export function runRules(session: Session, contexts: readonly Context[]): void {
  const visitors = visitorsByKind(session.program.syntax);
  for (const context of contexts) {
    walk(context.file, (node) => visitors[node.kind]?.forEach((visit) => visit(node, context)));
    if (session.questions.length >= FULL_BATCH) answerAll(session);
  }
  answerAll(session);
}
