// For the rules that compare a value's type with that of the place it goes to.
import type ts from "typescript";
import type { Type } from "./compiler/checker.js";
import type { Context, Message } from "./context.js";
import { isPrimitive } from "./syntax/expressions.js";
import { isJavaScript } from "./syntax/file-names.js";
import { HANDED, isReturned, sourcesOf } from "./syntax/flows.js";
import type { Syntax } from "./syntax/kinds.js";
import { enclosingFunction, isFunctionLiteral, listOf } from "./syntax/nodes.js";
import type { Visitors } from "./visitors.js";

/** A value on its way into a parameter, a variable, a property or a function's return. */
export class Flow {
  private declared: { readonly type: Type | undefined } | undefined;

  constructor(
    private readonly context: Context,
    /** All that is handed on. */
    readonly whole: ts.Expression,
    /** The part that gives the value: `whole`, or a branch of it. */
    readonly value: ts.Expression,
    readonly type: Type,
  ) {}

  /** The type that the place declares, or has from its context. */
  get declaredTarget(): Type | undefined {
    const { context, whole } = this;
    // In JavaScript a comment may declare a variable's type.
    const isUndeclared =
      context.ts.isVariableDeclaration(whole.parent) &&
      !whole.parent.type &&
      !isJavaScript(context.file.fileName);
    return (this.declared ??= { type: isUndeclared ? undefined : context.contextualTypeOf(whole) }).type;
  }

  /** With none declared, the compiler infers one, and leaves out a failure that fits a success. */
  get target(): Type | undefined {
    return this.declaredTarget ?? this.inferredTarget();
  }

  get isCast(): boolean {
    const { ts } = this.context;
    return ts.isAsExpression(this.whole.parent) || ts.isTypeAssertionExpression(this.whole.parent);
  }

  /** Whether the compiler lets it pass. Where it does not, its own error is the one to show. */
  get isAllowed(): boolean {
    const { target } = this;
    return this.isCast || !target || this.context.types.checker.common.isTypeAssignableTo(this.type, target);
  }

  /** The function that the value is returned from, if it is. */
  get returnedFrom(): ts.FunctionLikeDeclaration | undefined {
    const { ts } = this.context;
    return isReturned(ts, this.whole) ? enclosingFunction(ts, this.whole) : undefined;
  }

  /** Reports at the value, or at `orReturn(...)` for the `return` that it became. */
  report(message: Message): void {
    const { context, whole, value } = this;
    const check = context.ts.isReturnStatement(whole.parent) ? context.checkAt(whole.parent) : undefined;
    if (check?.kind === "return") context.reportAt(check.at, message);
    else context.report(value, message);
  }

  private inferredTarget(): Type | undefined {
    const { context, whole, returnedFrom } = this;
    const { ts, types } = context;
    if (!types.mayFail(this.type)) return undefined;
    if (returnedFrom) return context.outcomeOf(returnedFrom);
    if (ts.isArrayLiteralExpression(whole.parent)) {
      const array = context.typeAt(whole.parent);
      const contents = array && types.contentsOf(array);
      return contents?.container === "array" ? contents.items[0] : undefined;
    }
    return sourcesOf(ts, whole).length > 1 ? context.typeAt(whole) : undefined;
  }
}

/** Literals are checked through their parts, and a primitive one is of no interest. */
function isLiteral(ts: Syntax, node: ts.Node): boolean {
  if (isFunctionLiteral(ts, node))
    return !node.type && !node.asteriskToken && !listOf(node.parameters).some(({ type }) => type);
  return ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node) || isPrimitive(ts, node);
}

export type FlowCheck = (flow: Flow, context: Context) => void;

/** Visitors that find every flow once, and show it to each check. */
export function visitorsOfFlows(checks: readonly FlowCheck[]): Visitors {
  const visitorFor =
    (handed: (node: never, ts: Syntax) => readonly (ts.Expression | undefined)[]) =>
    (node: never, context: Context): void => {
      const { ts } = context;
      for (const whole of handed(node, ts)) {
        if (!whole || ts.isSpreadElement(whole)) continue;
        const isReturnOfFailure =
          ts.isReturnStatement(whole.parent) && context.checkAt(whole.parent)?.kind === "return";
        for (const value of sourcesOf(ts, whole)) {
          if (isLiteral(ts, value) || (context.isWorkings(value) && !isReturnOfFailure)) continue;
          context.ask(value, (type) => {
            const flow = new Flow(context, whole, value, type);
            for (const check of checks) check(flow, context);
          });
        }
      }
    };
  return Object.fromEntries(Object.entries(HANDED).map(([kind, handed]) => [kind, visitorFor(handed)]));
}
