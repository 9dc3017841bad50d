import type ts from "typescript";
import type { Context } from "../../context.js";
import { Stability } from "./stability.js";

/** A call of `orReturn`, and the name that it is called by. */
export interface OrReturnCall {
  readonly call: ts.CallExpression;
  readonly callee: ts.Node;
}

/** The calls of `orReturn` in one file that are to be expanded. */
export class Sites {
  readonly stability: Stability;
  private readonly byHolder = new Map<ts.Node, OrReturnCall[]>();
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
      if (functions > this.nestingIn(node)) this.nesting.set(node, functions);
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
}
