// `throwing(fn)` has the type of `fn`, failures included, and returns none. Only declarations tell the two apart.
import type ts from "typescript";
import type { Symbol, Type } from "../compiler/checker.js";
import { argumentsOf, bare, memberOf } from "../syntax/expressions.js";
import { outermost, returnedBy } from "../syntax/flows.js";
import type { Syntax } from "../syntax/kinds.js";
import { isFunction, isFunctionLiteral, textOfName } from "../syntax/nodes.js";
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
    const declaration = types.declarationOfType(type);
    if (!declaration || !isFunctionLiteral(ts, declaration)) return false;
    return this.isCall(outermost(ts, declaration).parent);
  });

  /** Whether an expression gives a function that `throwing` made. */
  isValue(node: ts.Expression, steps = MAX_STEPS): boolean {
    const value = bare(this.ts, node);
    const type = this.typeAt(value);
    if (!type || this.types.signaturesOf(type).length === 0) return false;
    if (this.isCall(value) || this.hasType(type)) return true;
    const sources = steps > 0 ? this.sourcesOf(value, type) : [];
    return sources.length > 0 && sources.every((source) => this.isValue(source, steps - 1));
  }

  private typeAt(node: ts.Node): Type | undefined {
    return this.types.checker.typesAt([node])[0];
  }

  private isCall(node: ts.Node): boolean {
    if (!this.ts.isCallExpression(node)) return false;
    return this.types.ownFunctionName(this.typeAt(node.expression)) === "throwing";
  }

  private sourcesOf(value: ts.Expression, type: Type): ts.Expression[] {
    if (this.ts.isCallExpression(value)) return this.sourcesOfCall(value, type);
    const given = this.givenTo(this.symbolAt(value));
    return given ? [given] : [];
  }

  /** What `bind`, a wrapper such as `useCallback`, or a factory hands back. */
  private sourcesOfCall(call: ts.CallExpression, type: Type): ts.Expression[] {
    const { ts } = this;
    const method = memberOf(ts, call.expression);
    if (method?.name === "bind") return [method.owner];
    const wrapped = argumentsOf(call).filter((argument) => this.typeAt(argument) === type);
    const factory = wrapped.length === 0 && this.types.declarationOfType(this.typeAt(call.expression));
    return factory && isFunction(ts, factory) ? returnedBy(ts, factory) : wrapped;
  }

  private givenTo(symbol: Symbol | undefined): ts.Expression | undefined {
    const { ts, types } = this;
    const declaration = symbol && types.checker.declarationOf(symbol);
    if (!declaration || ts.isParameter(declaration)) return undefined;
    if (ts.isShorthandPropertyAssignment(declaration)) return declaration.name;
    if (ts.isExportAssignment(declaration)) return declaration.expression;
    if (!ts.isBindingElement(declaration)) return (declaration as ts.VariableDeclaration).initializer;
    const whole = this.typeAt(declaration.parent);
    const key = textOfName(ts, declaration.propertyName ?? declaration.name) ?? "";
    const property = whole && types.propertyOf(whole, key);
    return property && types.checker.declarationOf(property) !== declaration
      ? this.givenTo(property)
      : undefined;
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
