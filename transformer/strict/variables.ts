// Where the variables of one file are declared, read and written.
import type ts from "typescript";
import type { Checker } from "./compiler/checker.js";
import { bare, isPlainAssignment } from "./syntax/expressions.js";
import type { Syntax } from "./syntax/kinds.js";
import { ancestorsOf, enclosingFunction, walk } from "./syntax/nodes.js";
import { memoize } from "./types/memoize.js";

export interface Uses {
  readonly reads: readonly ts.Identifier[];
  /** The plain assignments to it. */
  readonly writes: readonly ts.AssignmentExpression<ts.EqualsToken>[];
}

export class Variables {
  constructor(
    private readonly ts: Syntax,
    private readonly checker: Checker,
    private readonly file: ts.SourceFile,
  ) {}

  /** The declaration, in this file, of the name that an expression is. */
  declarationOf(node: ts.Expression): ts.Node | undefined {
    const name = bare(this.ts, node);
    const [symbol] = this.ts.isIdentifier(name) ? this.checker.symbolsAt([name]) : [];
    const declaration = symbol && this.checker.declarationOf(symbol);
    return declaration && ancestorsOf(declaration).at(-1) === this.file ? declaration : undefined;
  }

  /** The initialiser of the variable that an expression is, or else the expression. */
  valueOf(node: ts.Expression): ts.Expression {
    const declaration = this.declarationOf(node);
    const isVariable = declaration && this.ts.isVariableDeclaration(declaration);
    return bare(this.ts, (isVariable && declaration.initializer) || node);
  }

  /** `name` is the one in the variable's declaration. */
  usesOf(name: ts.Identifier): Uses {
    const { ts, checker } = this;
    const scope = enclosingFunction(ts, name) ?? this.file;
    const namesakes = (this.namesIn(scope).get(name.text) ?? []).filter((other) => other !== name);
    if (namesakes.length === 0) return { reads: [], writes: [] };
    const [variable, ...symbols] = checker.symbolsAt([name, ...namesakes]);
    const uses = namesakes.filter(({ parent }, index) => {
      if (ts.isExportSpecifier(parent) || ts.isExportAssignment(parent)) return true;
      if (symbols[index] === variable) return true;
      const isShorthand = ts.isShorthandPropertyAssignment(parent);
      return isShorthand && checker.common.getShorthandAssignmentValueSymbol(parent) === variable;
    });
    const isWrite = (use: ts.Node): boolean => isPlainAssignment(ts, use.parent) && use.parent.left === use;
    return {
      reads: uses.filter((use) => !isWrite(use)),
      writes: uses.filter(isWrite).map(({ parent }) => parent as ts.AssignmentExpression<ts.EqualsToken>),
    };
  }

  private readonly namesIn = memoize((scope: ts.Node): ReadonlyMap<string, ts.Identifier[]> => {
    const byName = new Map<string, ts.Identifier[]>();
    walk(scope, (node) => {
      if (!this.ts.isIdentifier(node)) return;
      if (!byName.has(node.text)) byName.set(node.text, []);
      byName.get(node.text)!.push(node);
    });
    return byName;
  });
}
