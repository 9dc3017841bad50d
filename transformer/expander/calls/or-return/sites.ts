import type ts from "typescript";
import type { Context } from "../../context.js";
import { Stability } from "./stability.js";

/** A call of `orReturn`, and the name that it is called by. */
export interface OrReturnCall {
  readonly call: ts.CallExpression;
  readonly callee: ts.Node;
}

/** From this many functions deep, the failure copy writes a node once. Twice at every level would be exponential. */
const DEEP_NESTING = 3;

/** The calls of `orReturn` in one file that are to be expanded. */
export class Sites {
  readonly stability: Stability;
  private readonly byHolder = new Map<ts.Node, OrReturnCall[]>();
  private readonly variables = new Map<ts.Node, string>();
  private readonly nesting = new Map<ts.Node, number>();

  constructor(readonly context: Context) {
    this.stability = new Stability(context);
  }

  add(site: OrReturnCall, host: ts.Node): void {
    const { ts } = this.context;
    for (let node: ts.Node = site.call; node !== host; node = node.parent) {
      const held = this.byHolder.get(node);
      if (held) held.push(site);
      else this.byHolder.set(node, [site]);
    }
    let functions = 0;
    for (let node = host; !ts.isSourceFile(node); node = node.parent) {
      if (ts.isFunctionLike(node)) functions++;
      this.nesting.set(node, Math.max(functions, this.nestingIn(node)));
    }
  }

  /** The calls that evaluating this part of a statement may make. */
  within(node: ts.Node): readonly OrReturnCall[] {
    return this.byHolder.get(node) ?? [];
  }

  areIn(node: ts.Node | undefined): boolean {
    return node !== undefined && this.byHolder.has(node);
  }

  at(node: ts.Node): OrReturnCall | undefined {
    return this.context.ts.isCallExpression(node)
      ? this.within(node).find(({ call }) => call === node)
      : undefined;
  }

  /** How many functions deep the deepest call inside a node lies. */
  nestingIn(node: ts.Node): number {
    return this.nesting.get(node) ?? 0;
  }

  /** Whether a call stands anywhere inside a node, in whatever statement or function. */
  encloses(node: ts.Node): boolean {
    return this.areIn(node) || this.nesting.has(node);
  }

  isDeep(node: ts.Node): boolean {
    return this.nestingIn(node) >= DEEP_NESTING;
  }

  /** For a call with a deep operand: the variable that stands for that operand in a failure copy. */
  variableFor(call: ts.CallExpression): string | undefined {
    if (this.isDeep(call) && !this.variables.has(call))
      this.variables.set(call, this.context.generated.fresh("result"));
    return this.variables.get(call);
  }
}
