// A condition or an update with an `orReturn` moves into the body of its loop, where statements can go.
import type ts from "typescript";
import type { Part } from "../../context.js";
import { IGNORE } from "../../diagnostics/explain-type-errors.js";
import type { Compiler } from "../../syntax/compiler.js";
import { allNodes, spanOf } from "../../syntax/nodes.js";
import { declarationStatements } from "./declarations.js";
import { FullExpression } from "./full-expression.js";
import { ownerOf } from "./placement.js";
import type { Sites } from "./sites.js";

/** A statement, and those that must come before it and its labels. */
export interface Preceded {
  readonly before: readonly Part[];
  readonly statement: readonly Part[];
}

const copyOf = (node: ts.Node | undefined): Part => (node ? spanOf(node) : "");

const hasFunctions = (ts: Compiler, node: ts.Node): boolean =>
  allNodes(node).some((each) => ts.isFunctionLike(each) || ts.isClassLike(each));

function exitUnless(sites: Sites, condition: ts.Expression): Part[] {
  const { steps, value } = new FullExpression(sites, condition).asCondition();
  return [steps, "if (!(", value, ")) break; "];
}

function loopContinuedBy(ts: Compiler, jump: ts.ContinueStatement): ts.Node | undefined {
  const { label } = jump;
  if (!label) return ts.findAncestor(jump, (node) => ts.isIterationStatement(node, false));
  let target = ts.findAncestor(jump, (node) => ts.isLabeledStatement(node) && node.label.text === label.text);
  while (target && ts.isLabeledStatement(target)) target = target.statement;
  return target;
}

/** The body, made so that `continue` goes on with the statement after it. */
function bodyBeforeSteps({ context }: Sites, loop: ts.IterationStatement): Part[] {
  const { ts, out, generated } = context;
  const jumps = allNodes(loop.statement)
    .filter(ts.isContinueStatement)
    .filter((jump) => loopContinuedBy(ts, jump) === loop && ownerOf(ts, jump) === ownerOf(ts, loop));
  const label = jumps.length > 0 && generated.fresh("next");
  for (const jump of jumps) out.replace(spanOf(jump), [`break ${label};`]);
  // A body with no braces may also have no semicolon.
  const body = ts.isBlock(loop.statement) ? [spanOf(loop.statement)] : ["{ ", spanOf(loop.statement), " }"];
  return [label ? `${label}: ` : "", ...body, " "];
}

export function whileLoop(sites: Sites, loop: ts.WhileStatement): Part[] {
  return ["while (true) { ", ...exitUnless(sites, loop.expression), spanOf(loop.statement), " }"];
}

export function doLoop(sites: Sites, loop: ts.DoStatement): Part[] {
  return ["while (true) { ", ...bodyBeforeSteps(sites, loop), ...exitUnless(sites, loop.expression), "}"];
}

/** Whether a function could tell that each round of the loop has variables of its own. */
function hasVariablesPerRound(ts: Compiler, loop: ts.ForStatement): boolean {
  const { initializer } = loop;
  const isLet =
    initializer && ts.isVariableDeclarationList(initializer) && initializer.flags & ts.NodeFlags.Let;
  return !!isLet && hasFunctions(ts, loop);
}

function boundNames(ts: Compiler, name: ts.BindingName): ts.Identifier[] {
  if (ts.isIdentifier(name)) return [name];
  return name.elements.flatMap((element) =>
    ts.isBindingElement(element) ? boundNames(ts, element.name) : [],
  );
}

/** Declares in the loop's head again what was declared before it, so that each round has its own. */
function redeclared({ context }: Sites, list: ts.VariableDeclarationList): Preceded {
  const { ts, generated } = context;
  const variables = list.declarations.flatMap(({ name, type }) =>
    boundNames(ts, name).map((bound) => ({
      name: bound.getText(),
      annotation: type && bound === name ? [": ", spanOf(type)] : [],
      first: generated.fresh("held"),
    })),
  );
  const before = variables.map(({ name, first }) => ` const ${first} = ${name};`);
  const head = variables.flatMap(({ name, annotation, first }, index) => [
    index === 0 ? `let ${name}` : `, ${name}`,
    ...annotation,
    ` = ${first}`,
  ]);
  return { before: [{ parts: before, check: IGNORE }], statement: [{ parts: head, check: IGNORE }] };
}

function forInitializer(sites: Sites, loop: ts.ForStatement): Preceded {
  const { ts } = sites.context;
  const { initializer } = loop;
  if (!initializer || !sites.areIn(initializer)) return { before: [], statement: [copyOf(initializer)] };
  if (!ts.isVariableDeclarationList(initializer))
    return { before: [...new FullExpression(sites, initializer).asStatement(), " "], statement: [] };

  const [first, ...others] = initializer.declarations;
  const firstValue = first?.initializer;
  const hasOtherSites = sites.areIn(first?.name) || others.some((other) => sites.areIn(other));
  if (firstValue && !hasOtherSites && !hasFunctions(ts, firstValue)) {
    const { steps, value } = new FullExpression(sites, firstValue).asValue();
    const swaps = [{ ...spanOf(firstValue), parts: [value], isMoved: true }];
    return { before: [steps], statement: [{ ...spanOf(initializer), swaps }] };
  }
  const declared = declarationStatements(sites, initializer);
  const again = hasVariablesPerRound(ts, loop)
    ? redeclared(sites, initializer)
    : { before: [], statement: [] };
  return { before: [...declared, ...again.before, " "], statement: again.statement };
}

export function forLoop(sites: Sites, loop: ts.ForStatement): Preceded {
  const { context } = sites;
  const { condition, incrementor } = loop;
  const { before, statement: initializer } = forInitializer(sites, loop);
  const test = (): Part[] => (condition ? exitUnless(sites, condition) : []);
  const head = (...clauses: Part[]): Part[] => ["for (", ...initializer, "; ", ...clauses, ") "];
  const body = spanOf(loop.statement);

  if (!incrementor || !sites.areIn(incrementor)) {
    const update = copyOf(incrementor);
    const statement = sites.areIn(condition)
      ? [...head("; ", update), "{ ", ...test(), body, " }"]
      : [...head(copyOf(condition), "; ", update), body];
    return { before, statement };
  }
  if (!hasVariablesPerRound(context.ts, loop)) {
    const opening = sites.areIn(condition)
      ? [...head(";"), "{ ", ...test()]
      : [...head(copyOf(condition), ";"), "{ "];
    const start = [...opening, ...bodyBeforeSteps(sites, loop)];
    return { before, statement: [...start, ...new FullExpression(sites, incrementor).asStatement(), " }"] };
  }

  // The update must set the next round's variables, so it runs at the start of that round.
  const isRepeat = context.generated.fresh("isRepeat");
  const { running, inPlace } = new FullExpression(sites, incrementor, true).asDistantStatement();
  const start = [...head(`; ${isRepeat} = true`), `{ if (${isRepeat}) { `, ...running, "} "];
  const end = inPlace.length > 0 ? [...bodyBeforeSteps(sites, loop), ...inPlace] : [body];
  return { before: [...before, `let ${isRepeat} = false; `], statement: [...start, ...test(), ...end, " }"] };
}
