// A full expression as steps to run first, and what then stands in its place.
import type ts from "typescript";
import type { Part } from "../../context.js";
import type { Compiler } from "../../syntax/compiler.js";
import { allNodes, isAssignment, spanOf } from "../../syntax/nodes.js";
import { checkedCopy, narrowingAs, RUNS, skip, unchecked } from "./checked-copy.js";
import { lower } from "./expressions.js";
import { Lowering } from "./lowering.js";
import { ownerOf } from "./placement.js";
import type { Sites } from "./sites.js";

/** Each level of functions inside a checked copy doubles the text, so the outer levels of a deeper nest get none. */
const MOST_NESTED_COPIES = 4;

export interface Split {
  readonly steps: Part;
  readonly value: Part;
}

const assigns = (ts: Compiler, root: ts.Node): boolean =>
  allNodes(root).some((node) => isAssignment(ts, node));

/** In a loop, what narrows a variable may depend on that variable. The checker allows that, but not through a constant. */
function mayBeCircular(ts: Compiler, root: ts.Expression): boolean {
  const owner = ownerOf(ts, root);
  const loop = ts.findAncestor(root, (node) =>
    node === owner ? "quit" : ts.isIterationStatement(node, false),
  );
  const isAnnotated = ts.isVariableDeclaration(root.parent) && root.parent.type !== undefined;
  return loop !== undefined && (isAnnotated || assigns(ts, root));
}

export class FullExpression {
  private readonly lowering: Lowering;
  private readonly steps: Part;
  /** What the checker reads, unless it can read what runs. */
  readonly copy: Part | undefined;

  /** With `isDisplaced`, the steps will not stand where the checker expects the expression. */
  constructor(
    private readonly sites: Sites,
    private readonly root: ts.Expression,
    isDisplaced = false,
  ) {
    const { ts, options } = sites.context;
    const canCopy =
      !options.isTranspileOnly && sites.areIn(root) && sites.nestingIn(root) < MOST_NESTED_COPIES;
    const lowering = (this.lowering = new Lowering(sites, root, canCopy));
    this.steps = lowering.collect(() => lower(lowering, root));
    const needsCopy = canCopy && (isDisplaced || !lowering.isPlain || mayBeCircular(ts, root));
    this.copy = needsCopy ? checkedCopy(sites, root) : undefined;
  }

  /** The statements that evaluate it for its effects. They are all that runs, and hold no checked copy. */
  forEffects(): Part {
    const { context } = this.sites;
    const parts = [this.steps];
    if (!this.lowering.isResolved(this.root)) parts.push(...this.asStatementText(this.rest));
    return this.copy ? unchecked(...parts, ` ${skip(context)}; `) : { parts };
  }

  /** Statements in place of `expression;`. */
  asStatement(): Part[] {
    if (!this.copy) return [this.forEffects()];
    return [unchecked(`if (${RUNS}) { `), this.forEffects(), "} else ", ...this.asStatementText(this.copy)];
  }

  /** Statements in place of `return expression;` or `throw expression;`. */
  asExit(keyword: "return" | "throw"): Part[] {
    if (!this.copy) return [this.steps, `${keyword} `, this.rest, ";"];
    const running = unchecked(
      `if (${RUNS}) { `,
      this.steps,
      `${keyword} (`,
      this.rest,
      ") as never; } else ",
    );
    return [running, `${keyword} `, this.copy, ";"];
  }

  /** With `expected`, the checker names the very property or element that does not fit that type. */
  asValue(expected?: ts.TypeNode): Split {
    const { context } = this.sites;
    if (!this.copy) return { steps: this.steps, value: this.rest };
    const { steps, name } = this.stored("never", ["(", this.rest, ") as never"]);
    const actual = assigns(context.ts, this.root) ? `(${skip(context)}, ${name})` : name;
    const test = expected ? unchecked(" satisfies ", spanOf(expected)) : "";
    return {
      steps,
      value: {
        parts: [`(${RUNS} ? `, unchecked(actual), " : ", this.copy, test, ")"],
        at: spanOf(this.root),
      },
    };
  }

  /** For a value that is read only where `condition` holds. The expression must be displaced. */
  asValueIf(condition: string): Split {
    const { context } = this.sites;
    const name = context.generated.fresh("value");
    const evaluation = [`if (${condition}) { `, this.steps, `${name} = (`, this.rest, ")"];
    if (!this.copy) return { steps: { parts: [`let ${name}; `, ...evaluation, "; } "] }, value: name };
    return {
      steps: unchecked(`let ${name}!: never; `, ...evaluation, ` as never; ${skip(context)}; } `),
      value: { parts: [`(${RUNS} ? `, unchecked(name), " : ", this.copy, ")"], at: spanOf(this.root) },
    };
  }

  asCondition(): Split {
    if (!this.copy) return { steps: this.steps, value: this.rest };
    const { steps, name } = this.stored("boolean", ["!!(", this.rest, ")"]);
    return { steps, value: narrowingAs(this.sites.context, name, this.copy) };
  }

  private get rest(): Part {
    return this.lowering.restIn(spanOf(this.root));
  }

  /** The update of a `for` loop may start with a brace, which a statement may not. */
  private asStatementText(expression: Part): Part[] {
    const wasStatement = this.sites.context.ts.isExpressionStatement(this.root.parent);
    return wasStatement ? [expression, ";"] : ["(", expression, ");"];
  }

  private stored(type: string, value: readonly Part[]): { steps: Part; name: string } {
    const { context } = this.sites;
    const name = context.generated.fresh("value");
    const start = `let ${name}!: ${type}; if (${RUNS}) { `;
    return { name, steps: unchecked(start, this.steps, `${name} = `, ...value, `; ${skip(context)}; } `) };
  }
}
