// A full expression as steps to run first, and what then stands in its place.
import type ts from "typescript";
import type { Part } from "../../context.js";
import type { Compiler } from "../../syntax/compiler.js";
import { spanOf } from "../../syntax/nodes.js";
import { isLink } from "./chains.js";
import { checkedCopy, RUNS, skip, unchecked, uncheckedBranch } from "./checked-copy.js";
import { lower } from "./expressions.js";
import { failureCopy, mayNarrow } from "./failure-copy.js";
import { Lowering } from "./lowering.js";
import { isSequence, withoutWrappers } from "./operands.js";
import { ownerOf } from "./placement.js";
import type { Sites } from "./sites.js";
import { hideYieldedTypes } from "./yields.js";

export interface Split {
  readonly steps: Part;
  readonly value: Part;
}

/** What the checker reads in place of what runs. */
interface Copies {
  readonly failures: Part;
  readonly checked: Part;
}

/** In a loop, what narrows a variable may depend on that variable. The checker allows that, but not through a constant. */
function mayBeCircular(ts: Compiler, root: ts.Expression): boolean {
  const owner = ownerOf(ts, root);
  const loop = ts.findAncestor(root, (node) =>
    node === owner ? "quit" : ts.isIterationStatement(node, false),
  );
  const isAnnotated = ts.isVariableDeclaration(root.parent) && root.parent.type !== undefined;
  return loop !== undefined && (isAnnotated || mayNarrow(ts, root));
}

/**
 * A conditional hands on its context, but makes a `User` of a `User | Admin`. That matters where there is no context,
 * and a declared union may come through.
 */
function needsExactType(ts: Compiler, root: ts.Expression): boolean {
  const { parent } = root;
  const isInferred = ts.isVariableDeclaration(parent) && !parent.type && ts.isIdentifier(parent.name);
  const inner = withoutWrappers(ts, root);
  const mayBeUnion = isLink(ts, inner) || ts.isAwaitExpression(inner) || ts.isAsExpression(root);
  return (isInferred || ts.isForOfStatement(parent)) && mayBeUnion && !mayNarrow(ts, root);
}

/** Inside a branch of an outer expression, only that branch's half is written. So nesting does not double the text. */
function byBranch(running: Part, dead: Part, both: readonly Part[]): Part {
  return { outside: { parts: both }, running, checked: dead, failures: dead };
}

function eitherBranch(running: readonly Part[], dead: readonly Part[]): Part {
  const runs = uncheckedBranch("running", ...running);
  const never: Part = { parts: dead, branch: "checked" };
  return byBranch(runs, never, [unchecked(`if (${RUNS}) { `), runs, " } else { ", never, " } "]);
}

export class FullExpression {
  private readonly lowering: Lowering;
  private readonly steps: Part;
  /** There are none where the checker can read what runs. */
  private readonly copies: Copies | undefined;

  /** With `isDisplaced`, the steps will not stand where the checker expects the expression. */
  constructor(
    private readonly sites: Sites,
    private readonly root: ts.Expression,
    isDisplaced = false,
  ) {
    const { ts, options } = sites.context;
    const lowering = (this.lowering = new Lowering(sites, root));
    this.steps = lowering.collect(() => lower(lowering, root));
    if (options.isTranspileOnly || !sites.areIn(root)) return;
    if (!isDisplaced && lowering.isPlain && !mayBeCircular(ts, root)) return;
    this.copies = { failures: failureCopy(sites, root), checked: checkedCopy(sites, root) };
    hideYieldedTypes(sites.context, root);
  }

  /** Statements in place of `expression;`. */
  asStatement(): Part[] {
    const { copies } = this;
    if (!copies) return this.effects;
    return [eitherBranch([this.unreached, ...this.effects], this.checkedStatements(copies))];
  }

  /** Statements that evaluate a displaced expression, and any for its own place, which never run. */
  asDistantStatement(): { running: Part[]; inPlace: Part[] } {
    const { copies } = this;
    if (!copies) return { running: this.effects, inPlace: [] };
    return {
      running: [eitherBranch([this.unreached, ...this.effects], [])],
      inPlace: [eitherBranch([this.unreached], this.checkedStatements(copies))],
    };
  }

  /** Statements in place of `return expression;` or `throw expression;`. */
  asExit(keyword: "return" | "throw"): Part[] {
    const { copies } = this;
    if (!copies) return [this.steps, `${keyword} `, this.lowering.restIn(spanOf(this.root)), ";"];
    // A `catch` or a `finally` would see an assignment.
    const start = mayNarrow(this.sites.context.ts, this.root) ? this.unreached : "";
    const running = [start, this.steps, `${keyword} (`, this.rest, ") as never;"];
    return [eitherBranch(running, [copies.failures, `${keyword} `, copies.checked, ";"])];
  }

  /** With `expected`, the checker names the very property or element that does not fit that type. */
  asValue(expected?: ts.TypeNode): Split {
    const { copies } = this;
    if (!copies) return { steps: this.steps, value: this.rest };
    const name = this.sites.context.generated.fresh("value");
    const steps = this.storing(copies, `${name}!: never`, [
      this.steps,
      `${name} = (`,
      this.rest,
      ") as never;",
    ]);
    return { steps, value: this.storedValue(copies, name, expected) };
  }

  /** For a value that is read only where `condition` holds. The expression must be displaced. */
  asValueIf(condition: string): Split {
    const { copies } = this;
    const name = this.sites.context.generated.fresh("value");
    const evaluation = [`if (${condition}) { `, this.steps, `${name} = (`, this.rest, ")"];
    if (!copies) return { steps: { parts: [`let ${name}; `, ...evaluation, "; } "] }, value: name };
    const steps = this.storing(copies, `${name}!: never`, [...evaluation, " as never; }"]);
    return { steps, value: this.storedValue(copies, name) };
  }

  asCondition(): Split {
    const { copies } = this;
    if (!copies) return { steps: this.steps, value: this.rest };
    const { context } = this.sites;
    const name = context.generated.fresh("value");
    const steps = this.storing(copies, `${name}!: boolean`, [this.steps, `${name} = !!(`, this.rest, ");"]);
    // `??` never reaches its right side, and to the checker only that side can be true.
    const both = [unchecked(`(${name} && (${skip(context)}, true)) ?? `), "(", copies.checked, ")"];
    return { steps, value: byBranch(name, copies.checked, both) };
  }

  private get rest(): Part {
    return this.lowering.restOf(this.root);
  }

  /** Keeps the assignments after it from widening what the checked copy narrows. */
  private get unreached(): string {
    return `${skip(this.sites.context)}; `;
  }

  private get effects(): Part[] {
    if (this.lowering.isResolved(this.root)) return [this.steps];
    return [this.steps, ...this.asStatementText(this.lowering.restIn(spanOf(this.root)))];
  }

  private checkedStatements({ failures, checked }: Copies): Part[] {
    return [failures, ...this.asStatementText(checked)];
  }

  /** The update of a `for` loop may start with a brace, which a statement may not. */
  private asStatementText(expression: Part): Part[] {
    const wasStatement = this.sites.context.ts.isExpressionStatement(this.root.parent);
    return wasStatement ? [expression, ";"] : ["(", expression, ");"];
  }

  private storing({ failures }: Copies, variable: string, evaluation: readonly Part[]): Part {
    const branches = eitherBranch([this.unreached, ...evaluation], [failures]);
    return { parts: [unchecked(`let ${variable}; `), branches] };
  }

  private storedValue({ checked }: Copies, name: string, expected?: ts.TypeNode): Part {
    const { context } = this.sites;
    const at = spanOf(this.root);
    if (needsExactType(context.ts, this.root)) {
      const identity = `(void 0 as never as ${context.generated.type("Identity")})`;
      const both = [
        `${context.generated.value("typedAs")}(${identity}?.(`,
        checked,
        "), ",
        unchecked(name),
        ")",
      ];
      return { parts: [byBranch(name, checked, both)], at };
    }
    const actual = mayNarrow(context.ts, this.root) ? `(${skip(context)}, ${name})` : name;
    const copy = isSequence(context.ts, this.root) ? ["(", checked, ")"] : [checked];
    const test = expected ? unchecked(" satisfies ", spanOf(expected)) : "";
    const both = [`(${RUNS} ? `, unchecked(actual), " : ", ...copy, test, ")"];
    return { parts: [byBranch(name, checked, both)], at };
  }
}
