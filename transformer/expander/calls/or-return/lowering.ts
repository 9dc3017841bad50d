import type ts from "typescript";
import type { Context, Part } from "../../context.js";
import type { Check } from "../../diagnostics/explain-type-errors.js";
import { spanOf } from "../../syntax/nodes.js";
import type { Swap } from "../../text/parts.js";
import type { Span } from "../../text/span.js";
import { keepingName, takesName } from "./given-names.js";
import { isSequence, withoutWrappers, type Operand } from "./operands.js";
import type { Sites } from "./sites.js";

/**
 * One full expression on its way to becoming steps, which are statements, and a rest: the user's text with
 * names in place of what the steps have evaluated.
 */
export class Lowering {
  readonly context: Context;
  /** Only the calls of `orReturn` have moved, so the checker makes of the rest what it would of the original. */
  isPlain = true;
  private steps: Part[] = [];
  private swaps: Swap<Check>[] = [];
  private readonly names = new Map<ts.Node, string>();

  constructor(
    readonly sites: Sites,
    readonly root: ts.Expression,
  ) {
    this.context = sites.context;
  }

  step(...parts: Part[]): void {
    this.steps.push({ parts: [...parts, " "] });
  }

  place(steps: Part): void {
    this.steps.push(steps);
  }

  /** The steps that `lower` adds, for the caller to place. */
  collect(lower: () => void): Part {
    const outer = this.steps;
    const parts: Part[] = (this.steps = []);
    lower();
    this.steps = outer;
    return { parts };
  }

  /** What is left to evaluate in a span. */
  restIn({ start, end }: Span): Part {
    return { start, end, swaps: this.swaps.filter((swap) => start <= swap.start && swap.end <= end) };
  }

  /** What is left to evaluate of a node, fit to stand after `=`. */
  restOf(node: ts.Node): Part {
    const { ts } = this.context;
    const rest = this.restIn(spanOf(node));
    if (takesName(ts, node)) return keepingName(ts, node, rest);
    return isSequence(ts, node) ? { parts: ["(", rest, ")"] } : rest;
  }

  swap({ start, end }: Span, parts: readonly Part[], isMoved = false): void {
    const before = this.swaps.filter((swap) => swap.end <= start);
    const after = this.swaps.filter((swap) => swap.start >= end);
    this.swaps = [...before, { start, end, parts, isMoved }, ...after];
  }

  /** Puts a name in place of a node whose value the steps have left in it. */
  resolve(node: ts.Node, name: string): void {
    this.names.set(node, name);
    this.swap(spanOf(node), [name]);
  }

  /** Whether a name is all that is left of a node. */
  isResolved(node: ts.Node): boolean {
    return this.names.has(withoutWrappers(this.context.ts, node));
  }

  isStable(node: ts.Node): boolean {
    return this.isResolved(node) || this.sites.stability.isStable(node, this.root);
  }

  /** Declares a variable for branches to set. */
  variable(purpose: string, initial?: string): string {
    const name = this.context.generated.fresh(purpose);
    this.isPlain = false;
    this.step(initial ? `let ${name} = ${initial};` : `let ${name};`);
    return name;
  }

  /** Evaluates something in a step, and gives the name of its value. */
  constant(purpose: string, at: ts.Node, ...value: Part[]): string {
    const name = this.context.generated.fresh(purpose);
    this.isPlain = false;
    this.step({ parts: [`const ${name} = `, ...value, ";"], at: spanOf(at) });
    return name;
  }

  /** Evaluates the rest of an operand now, unless it can wait. */
  hold(operand: Operand): void {
    const { node, consumed, property } = operand;
    const canWait = consumed ? this.context.ts.isLiteralExpression(node) : this.isStable(node);
    if (canWait) return;
    if (!property) return void this.store(operand);
    const name = this.constant("held", property, "{ ", this.restIn(spanOf(property)), " }");
    this.swap(spanOf(property), [`...${name}`], true);
  }

  /** Holds a node, and gives text that reads its very value as often as it is written. */
  holdForReuse(node: ts.Node): Part {
    const { ts } = this.context;
    const inner = withoutWrappers(ts, node);
    const makesObject = ts.isFunctionLike(inner) || ts.isRegularExpressionLiteral(inner);
    const isReusable = this.isResolved(node) || (this.isStable(node) && !makesObject);
    return isReusable ? this.restOf(node) : this.store({ node });
  }

  private store({ node, consumed = ["", ""], placed = ["", ""] }: Operand): Part {
    const name = this.constant("held", node, consumed[0], this.restOf(node), consumed[1]);
    this.names.set(node, name);
    this.swap(spanOf(node), [placed[0], name, placed[1]], true);
    return { parts: [name], at: spanOf(node) };
  }
}
