// `throwing(fn)` has the type of `fn`, failures included, and returns none. Only declarations tell the two apart.
import type ts from "typescript";
import type { Symbol, Type } from "../compiler/checker.js";
import { argumentsOf, bare, memberOf } from "../syntax/expressions.js";
import { outermost } from "../syntax/flows.js";
import type { Syntax } from "../syntax/kinds.js";
import { isFunctionLiteral } from "../syntax/nodes.js";
import { memoize } from "./memoize.js";
import type { Results } from "./results.js";

/** Bounds the names that are followed, which may form a circle. */
const MAX_STEPS = 8;

export class Throwing {
  constructor(
    private readonly ts: Syntax,
    private readonly types: Results,
  ) {}

  /** Whether it is the type of a function written inside `throwing(...)`, wherever that has gone since. */
  hasType = memoize((type: Type): boolean => {
    const { ts, types } = this;
    const symbol = types.isObject(type) ? types.symbolOf(type) : undefined;
    const declaration = symbol && types.checker.declarationOf(symbol);
    if (!declaration || !isFunctionLiteral(ts, declaration)) return false;
    return this.isCall(outermost(ts, declaration).parent);
  });

  /** Whether an expression gives a function that `throwing` made. */
  isValue(node: ts.Expression, steps = MAX_STEPS): boolean {
    const value = bare(this.ts, node);
    const type = this.typeAt(value);
    if (!type || this.types.signaturesOf(type).length === 0) return false;
    if (this.isCall(value) || this.hasType(type)) return true;
    const source = steps > 0 ? this.sourceOf(value, type) : undefined;
    return source !== undefined && this.isValue(source, steps - 1);
  }

  private typeAt(node: ts.Node): Type | undefined {
    return this.types.checker.typesAt([node])[0];
  }

  private isCall(node: ts.Node): boolean {
    if (!this.ts.isCallExpression(node)) return false;
    return this.types.ownFunctionName(this.typeAt(node.expression)) === "throwing";
  }

  /** What a name was given, or what `bind` or a wrapper such as `useCallback` hands back. */
  private sourceOf(value: ts.Expression, type: Type): ts.Expression | undefined {
    const { ts, types } = this;
    if (ts.isCallExpression(value)) {
      const method = memberOf(ts, value.expression);
      if (method?.name === "bind") return method.owner;
      return argumentsOf(value).find((argument) => this.typeAt(argument) === type);
    }
    const symbol = this.symbolAt(value);
    const declaration = symbol && types.checker.declarationOf(symbol);
    if (!declaration) return undefined;
    if (ts.isShorthandPropertyAssignment(declaration)) return declaration.name;
    if (ts.isExportAssignment(declaration)) return declaration.expression;
    return ts.isParameter(declaration) ? undefined : (declaration as ts.VariableDeclaration).initializer;
  }

  private symbolAt(value: ts.Expression): Symbol | undefined {
    const { checker } = this.types;
    const symbol = this.ts.isShorthandPropertyAssignment(value.parent)
      ? checker.common.getShorthandAssignmentValueSymbol(value.parent)
      : checker.symbolsAt([value])[0];
    const isImported = symbol && symbol.flags & checker.SymbolFlags.Alias;
    return isImported ? checker.common.getAliasedSymbol(symbol) : symbol;
  }
}
