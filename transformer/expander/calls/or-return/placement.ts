// Finds the statement before which an `orReturn` can be tested, or why there is none.
import type ts from "typescript";
import { orReturnProblems } from "../../diagnostics/or-return-messages.js";
import type { Problem } from "../../diagnostics/problem.js";
import type { Compiler } from "../../syntax/compiler.js";
import { isAssignment } from "../../syntax/nodes.js";
import { baseOf } from "./operands.js";

/** What is rewritten as a whole: a statement, or an arrow function with an expression for its body. */
export type Host = ts.Statement | ts.ArrowFunction;

/** The node whose `return` the code at `node` would be; a field's initialiser counts as a function. */
export function ownerOf(ts: Compiler, node: ts.Node): ts.Node {
  let child = node;
  for (let { parent } = child; !ts.isSourceFile(parent); child = parent, parent = child.parent) {
    const isMemberOrFunction = ts.isFunctionLike(parent) || ts.isClassElement(parent);
    const runsOutside = ts.isComputedPropertyName(child) || ts.isDecorator(child);
    if (ts.isModuleBlock(parent) || (isMemberOrFunction && !runsOutside)) return parent;
  }
  return child.parent;
}

const canReturn = (ts: Compiler, owner: ts.Node): boolean =>
  ts.isFunctionLike(owner) && !ts.isConstructorDeclaration(owner) && !ts.isSetAccessor(owner);

const isPattern = (ts: Compiler, node: ts.Node): boolean =>
  ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node);

export function keyOf(ts: Compiler, { propertyName, name }: ts.BindingElement): string | undefined {
  const key = propertyName ?? name;
  return ts.isIdentifier(key) || ts.isLiteralExpression(key) ? key.text : undefined;
}

/**
 * Whether `node` is the default of a property that can be declared alone. A rest property needs the others in its
 * pattern, and an array pattern holds an iterator open.
 */
function isSeparableDefault(ts: Compiler, node: ts.Node): boolean {
  const element = node.parent;
  if (!ts.isBindingElement(element) || element.initializer !== node) return false;
  const pattern = element.parent;
  return (
    ts.isObjectBindingPattern(pattern) &&
    ts.isVariableDeclaration(pattern.parent) &&
    pattern.parent.initializer !== undefined &&
    keyOf(ts, element) !== undefined &&
    !pattern.elements.some(({ dotDotDotToken }) => dotDotDotToken)
  );
}

/** Names the construct, if `node` is a part of it that no statement can be put in front of. */
function obstacleAt(ts: Compiler, node: ts.Node): string | undefined {
  const { parent } = node;
  if (ts.isParameter(node)) return "a parameter";
  if (ts.isDecorator(node)) return "a decorator";
  if (ts.isEnumMember(node)) return "an enum";
  if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return "a type";
  if (ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent)) return "an import or export";
  const isBase =
    ts.isClassLike(parent) && ts.isHeritageClause(node) && baseOf(ts, parent)?.parent.parent === node;
  if (ts.isHeritageClause(node) && (!isBase || node.types.length > 1)) return "a type";
  if (ts.isClassLike(parent) && !ts.isHeritageClause(node)) return "the name of a class member";
  if (ts.isClassLike(parent) && ts.getDecorators(parent)) return "the base of a decorated class";
  const isBinding = ts.isObjectBindingPattern(node) || ts.isArrayBindingPattern(node);
  const isAssigned = isAssignment(ts, parent) && parent.left === node && isPattern(ts, node);
  if (isBinding || isAssigned) return "this destructuring pattern";
  const isEachLoop = ts.isForOfStatement(parent) || ts.isForInStatement(parent);
  return isEachLoop && parent.initializer === node ? "the target of a loop" : undefined;
}

const quoted = (operand: ts.Expression): string => {
  const text = operand.getText();
  return /^.{1,40}$/.test(text) ? text : "...";
};

export function placeOf(ts: Compiler, call: ts.CallExpression): { host: Host } | { problem: Problem } {
  const operand = call.arguments[0]!;
  const owner = ownerOf(ts, call);
  if (!canReturn(ts, owner)) return { problem: orReturnProblems.outsideFunction(quoted(operand)) };
  if (ts.isSpreadElement(operand)) return { problem: orReturnProblems.spread() };
  const isInParameter = (node: ts.Node): boolean => ts.isParameter(node) && node.parent === owner;
  for (let node: ts.Node = call; ; node = node.parent) {
    // On from the pattern's declaration.
    if (isSeparableDefault(ts, node)) node = node.parent.parent.parent;
    const obstacle = obstacleAt(ts, node);
    if (obstacle) {
      const problem = ts.findAncestor(node, isInParameter)
        ? orReturnProblems.inParameter(quoted(operand))
        : orReturnProblems.position(obstacle, quoted(operand));
      return { problem };
    }
    const { parent } = node;
    if (ts.isArrowFunction(parent) || ts.isStatement(parent)) return { host: parent };
  }
}
