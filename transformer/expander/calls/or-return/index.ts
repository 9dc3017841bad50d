// `orReturn(x)` becomes `const r = x; if (failed(r)) return r;`, and `r` takes the call's place.
import type ts from "typescript";
import { IGNORE } from "../../diagnostics/explain-type-errors.js";
import type { Compiler } from "../../syntax/compiler.js";
import type { Context, Part } from "../../context.js";
import { orReturnProblems } from "../../diagnostics/or-return-messages.js";
import { isAssignment, spanOf, withParentheses } from "../../syntax/nodes.js";
import { assignmentParts } from "./assignment.js";
import { deferrableChaining } from "./deferred-chaining.js";
import type { Usage } from "../usage.js";

function keywordOf(ts: Compiler, list: ts.VariableDeclarationList): string {
  const { NodeFlags } = ts;
  const keywords = new Map([
    [NodeFlags.Let, "let"],
    [NodeFlags.Const, "const"],
    [NodeFlags.Using, "using"],
    [NodeFlags.AwaitUsing, "await using"],
  ]);
  return keywords.get(list.flags & NodeFlags.BlockScoped) ?? "var";
}

/** Splits the statement before the declaration, so that earlier ones in it still come first. */
function expandDeclaration(
  { ts, out }: Context,
  declaration: ts.VariableDeclaration,
  site: ts.Node,
  test: Part,
  value: Part,
): void {
  const list = declaration.parent as ts.VariableDeclarationList;
  const statement = list.parent;
  if (!("statements" in statement.parent)) out.wrap(spanOf(statement), ["{ "], [" }"]);
  const previous = list.declarations[list.declarations.indexOf(declaration) - 1];
  const binding = { start: declaration.getStart(), end: site.getStart() };
  out.replace({ start: previous?.end ?? list.getStart(), end: declaration.end }, [
    previous ? "; " : "",
    test,
    ` ${keywordOf(ts, list)} `,
    binding,
    value,
  ]);
}

/** The rewriting for the call's position, if it is one where a statement can go first. */
function rewriteFor(
  context: Context,
  usage: Usage,
  site: ts.Node,
): ((test: Part, value: Part) => void) | undefined {
  const { ts, out } = context;
  const { parent } = site;
  const asBlock = (statement: ts.Node, parts: readonly Part[]): void =>
    out.replace(spanOf(statement), ["{ ", ...parts, " }"]);
  if (ts.isExpressionStatement(parent)) return (test) => asBlock(parent, [test]);
  if (ts.isReturnStatement(parent)) return (test, value) => asBlock(parent, [test, " return ", value, ";"]);
  if (
    ts.isVariableDeclaration(parent) &&
    parent.initializer === site &&
    ts.isVariableStatement(parent.parent.parent)
  ) {
    return (test, value) => expandDeclaration(context, parent, site, test, value);
  }
  if (!isAssignment(ts, parent) || parent.right !== site) return undefined;
  const statement = withParentheses(ts, parent).parent;
  return ts.isExpressionStatement(statement)
    ? (test, value) => asBlock(statement, assignmentParts(context, usage, parent, test, value))
    : undefined;
}

export function expandOrReturn(
  context: Context,
  usage: Usage,
  call: ts.CallExpression,
  callee: ts.Node,
): void {
  const { ts, generated } = context;
  const [operand, extra] = call.arguments;
  // The compiler reports a wrong number of arguments.
  if (!operand || extra) return;
  const at = spanOf(call);
  const shown = /^.{1,40}$/.test(operand.getText()) ? operand.getText() : "...";
  const owner = ts.findAncestor(
    call,
    (node) => ts.isFunctionLike(node) || ts.isClassLike(node) || ts.isModuleBlock(node),
  );
  if (!owner || !ts.isFunctionLike(owner) || ts.isConstructorDeclaration(owner) || ts.isSetAccessor(owner)) {
    return context.report(at, orReturnProblems.outsideFunction(shown));
  }
  const rewrite = ts.isSpreadElement(operand)
    ? undefined
    : rewriteFor(context, usage, withParentheses(ts, call));
  if (!rewrite) return context.report(at, orReturnProblems.position(shown));
  if (!owner.type) {
    if (!usage.untypedFunctions.has(owner)) context.report(at, orReturnProblems.needsType());
    usage.untypedFunctions.add(owner);
    return;
  }

  const result = generated.fresh("result");
  const returning = (error: string): Part => ({
    parts: [
      `return ${error} as ${generated.type("Returned")}<typeof ${error}, typeof `,
      { parts: [spanOf(callee)], check: IGNORE },
      ">;",
    ],
    check: { kind: "return", at },
  });
  const chaining = deferrableChaining(context, operand);
  const tested = spanOf(chaining?.arguments[0] ?? operand);
  const onFailure = (): Part[] => {
    if (!chaining) return [returning(result)];
    const error = generated.fresh("result");
    const call = [
      { start: chaining.getStart(), end: tested.start },
      { parts: [result], check: IGNORE },
      { start: tested.end, end: chaining.end },
    ];
    return [`{ const ${error} = `, ...call, "; ", returning(error), " }"];
  };
  const test: Part = {
    at,
    parts: [
      `const ${result} = `,
      tested,
      `; if (${generated.value("failed")}<typeof ${result}>(`,
      { parts: [result], check: { kind: "settled", at: tested } },
      ")) ",
      ...onFailure(),
    ],
  };
  rewrite(test, { parts: [result], at });
}

/** A call of `orReturn`, and the name that it is called by. */
export interface OrReturnCall {
  readonly call: ts.CallExpression;
  readonly callee: ts.Node;
}

/** Expands all the calls of a file together, as several may share a statement. */
export function expandOrReturns(context: Context, usage: Usage, calls: readonly OrReturnCall[]): void {
  for (const { call, callee } of calls) expandOrReturn(context, usage, call, callee);
}
