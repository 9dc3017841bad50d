// A function that clients call over a wire. Its type says that they get a result, and they get plain data.
import type ts from "typescript";
import { problem } from "../../expander/diagnostics/problem.js";
import { isCallOf, mayBeCallOf } from "../callees.js";
import type { Type } from "../compiler/checker.js";
import type { Context, Message } from "../context.js";
import { PROCEDURES } from "../libraries.js";
import type { Rule } from "../rule.js";
import { argumentsOf, bare, isPrimitive } from "../syntax/expressions.js";
import { returnedBy } from "../syntax/flows.js";
import { ancestorsOf, hasModifier, isFunction, listOf, statementsOf } from "../syntax/nodes.js";
import { SENT_AS_SUCCESS } from "./sent.js";
import { isThrownAlready, mayStillFail } from "../thrown-already.js";

const message: Message = () =>
  problem(
    SENT_AS_SUCCESS,
    "a failure that this returns reaches the client as plain data, for which isErr is false. Return toWire(result) and open it with fromWire, or wrap the function in throwing.",
  );

/** Whether a function of this file has failures in its type only because it returns what `throwing` took them out of. */
function returnsNoFailure(context: Context, type: Type): boolean {
  const { ts, types, file } = context;
  const declaration = types.declarationOfType(type);
  if (
    !declaration ||
    !isFunction(ts, declaration) ||
    !declaration.body ||
    ancestorsOf(declaration).at(-1) !== file
  )
    return false;
  const values = returnedBy(ts, declaration);
  return (
    values.some((value) => isThrownAlready(context, value)) &&
    !values.some((value) => mayStillFail(context, value))
  );
}

/** `throwing` takes out a failure that is the whole value, and none that is inside it. */
function returnsFailure(context: Context, node: ts.Node, type: Type): boolean {
  const { types, session } = context;
  const returned = types.returnTypeOf(types.signaturesOf(type)[0]);
  if (!returned || session.payloads.failingIn(returned).length === 0) return false;
  if (!session.throwing.isValue(node as ts.Expression) && !returnsNoFailure(context, type)) return true;
  const successes = [returned, ...types.promisedBy(returned)]
    .flatMap(types.membersOf)
    .filter((member) => types.failuresOf(member).length === 0);
  return successes.some((success) => session.payloads.failingIn(success).length > 0);
}

function checkFunction(context: Context, node: ts.Node): void {
  context.reportIf(node, (type) => returnsFailure(context, node, type), message);
}

/** The expander puts its imports after a file's directives. */
function saysUseServer({ ts }: Context, body: ts.Node | undefined): boolean {
  for (const statement of body ? statementsOf(body) : []) {
    if (!ts.isExpressionStatement(statement) || !ts.isStringLiteral(statement.expression)) break;
    if (statement.expression.text === "use server") return true;
  }
  return false;
}

function exportsOf({ ts }: Context, statement: ts.Statement): ts.Node[] {
  if (ts.isExportAssignment(statement)) return [statement.expression];
  if (ts.isExportDeclaration(statement)) {
    const { exportClause } = statement;
    const specifiers = exportClause && ts.isNamedExports(exportClause) ? listOf(exportClause.elements) : [];
    return statement.isTypeOnly ? [] : specifiers.map(({ propertyName, name }) => propertyName ?? name);
  }
  if (!hasModifier(statement, ts.SyntaxKind.ExportKeyword)) return [];
  if (ts.isFunctionDeclaration(statement)) return statement.body ? [statement.name ?? statement] : [];
  return ts.isVariableStatement(statement)
    ? listOf(statement.declarationList.declarations).map(({ name }) => name)
    : [];
}

function checkInline(
  node: ts.FunctionDeclaration | ts.FunctionExpression | ts.ArrowFunction,
  context: Context,
): void {
  const name = context.ts.isFunctionDeclaration(node) ? node.name : undefined;
  if (context.mentions("use server") && saysUseServer(context, node.body))
    checkFunction(context, name ?? node);
}

export const remoteFunctions: Rule = {
  SourceFile(file, context) {
    if (!context.mentions("use server") || !saysUseServer(context, file)) return;
    for (const node of statementsOf(file).flatMap((statement) => exportsOf(context, statement)))
      checkFunction(context, node);
  },
  FunctionDeclaration: checkInline,
  FunctionExpression: checkInline,
  ArrowFunction: checkInline,
  CallExpression(call, context) {
    const last = mayBeCallOf(context, call, PROCEDURES) && argumentsOf(call).at(-1);
    if (!last || isPrimitive(context.ts, last)) return;
    const resolver = bare(context.ts, last);
    const isWrong = (type: Type): boolean =>
      returnsFailure(context, resolver, type) && isCallOf(context, call, PROCEDURES);
    context.reportIf(resolver, isWrong, message);
  },
};
