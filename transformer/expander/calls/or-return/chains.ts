// Member accesses and calls. A method is read before its arguments and keeps its `this`, and a `?.` skips
// every `orReturn` in the rest of its chain.
import type ts from "typescript";
import type { Part } from "../../context.js";
import type { Compiler } from "../../syntax/compiler.js";
import { spanOf } from "../../syntax/nodes.js";
import { callable } from "./callees.js";
import { lower, lowerOperands } from "./expressions.js";
import type { Lowering } from "./lowering.js";
import { listOperands, withoutWrappers, type Operand } from "./operands.js";

type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;
type Link = Access | ts.CallExpression;

/** A function that has been read, and the object that it was read from. */
interface Method {
  readonly value: Part;
  readonly receiver: Part;
}

const isAccess = (ts: Compiler, node: ts.Node): node is Access =>
  ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);

export const isLink = (ts: Compiler, node: ts.Node): node is Link =>
  isAccess(ts, node) || ts.isCallExpression(node);

/** The link that `link` goes on from, if a `?.` in that one skips this one too. */
function previousLink({ context: { ts }, sites }: Lowering, link: Link): Link | undefined {
  let previous: ts.Node = link.expression;
  while (ts.isNonNullExpression(previous)) previous = previous.expression;
  const isInChain = ts.isOptionalChain(link) && ts.isOptionalChain(previous) && !sites.at(previous);
  return isInChain && isLink(ts, previous) ? previous : undefined;
}

/** The links of one chain, and the label of the block that a `?.` among them leaves. */
class Chain {
  exit: string | undefined;

  constructor(private readonly lowering: Lowering) {}

  /** With `isFollowed`, steps follow that a `?.` here must skip. */
  lowerLink(link: Link, isFollowed: boolean): void {
    const { lowering } = this;
    const { ts } = lowering.context;
    const operands = this.operandsOf(link);
    const hasSites = operands.some(({ node }) => lowering.sites.areIn(node));
    const mustHold = hasSites || (isFollowed && link.questionDotToken !== undefined);
    if (ts.isCallExpression(link) && (mustHold || endsChainOfItsOwn(lowering, link))) this.holdCallee(link);
    else if (mustHold) this.holdBase(link);
    else this.lowerBase(link, isFollowed);
    lowerOperands(lowering, operands);
  }

  /** Reads a method, and the object that it is to be called on. */
  readMethod(access: Access): Method {
    const { lowering } = this;
    const object = this.holdBase(access);
    lowerOperands(lowering, this.operandsOf(access));
    const isSuper = access.expression.kind === lowering.context.ts.SyntaxKind.SuperKeyword;
    const value = lowering.constant("method", access, lowering.restOf(access));
    return { value, receiver: isSuper ? "this" : object };
  }

  private operandsOf(link: Link): Operand[] {
    const { ts } = this.lowering.context;
    if (ts.isCallExpression(link)) return listOperands(ts, link.arguments);
    return ts.isElementAccessExpression(link) ? [{ node: link.argumentExpression }] : [];
  }

  private lowerBase(link: Link, isFollowed: boolean): void {
    const previous = previousLink(this.lowering, link);
    if (previous) this.lowerLink(previous, isFollowed);
    else lower(this.lowering, link.expression);
  }

  private holdBase(link: Link): Part {
    this.lowerBase(link, true);
    const base = this.lowering.holdForReuse(link.expression);
    this.leaveIfNullish(link, base);
    return base;
  }

  private holdCallee(call: ts.CallExpression): void {
    const { lowering } = this;
    const access = methodIn(lowering, call.expression);
    if (!access) {
      this.holdBase(call);
      return nameCallee(lowering, call.expression);
    }
    const isInChain = previousLink(lowering, call) === access;
    const method = isInChain ? this.readMethod(access) : readLoneMethod(lowering, access);
    this.leaveIfNullish(call, method.value);
    const opening = { start: call.getStart(), end: call.arguments.pos };
    lowering.swap(opening, [invocation(lowering, access, method)]);
  }

  private leaveIfNullish(link: Link, value: Part): void {
    if (!link.questionDotToken) return;
    this.exit ??= this.lowering.context.generated.fresh("chain");
    this.lowering.step("if (", value, ` == null) break ${this.exit};`);
  }
}

/** The access in a callee such as `a.b` or `(a[b] as F)`, unless it can stay where it is. */
function methodIn(lowering: Lowering, callee: ts.Expression): Access | undefined {
  const { ts } = lowering.context;
  const inner = withoutWrappers(ts, callee);
  return isAccess(ts, inner) && !lowering.isStable(inner) ? inner : undefined;
}

/** In `(a?.[orReturn(key)])()` a variable would take the chain's place, and the call would lose its `this`. */
function endsChainOfItsOwn(
  lowering: Lowering,
  call: ts.CallExpression | ts.TaggedTemplateExpression,
): boolean {
  const { ts } = lowering.context;
  const access = methodIn(lowering, ts.isCallExpression(call) ? call.expression : call.tag);
  if (!access || !ts.isOptionalChain(access) || !lowering.sites.areIn(access)) return false;
  return !ts.isCallExpression(call) || previousLink(lowering, call) !== access;
}

/** Reads a method whose chain, if it has one, ends before the call. */
function readLoneMethod(lowering: Lowering, access: Access): Method {
  const chain = new Chain(lowering);
  if (!lowering.context.ts.isOptionalChain(access)) return chain.readMethod(access);
  const value = lowering.variable("method");
  const receiver = lowering.variable("held");
  const steps = lowering.collect(() => {
    const method = chain.readMethod(access);
    lowering.step(`${value} = `, method.value, `; ${receiver} = `, method.receiver, ";");
  });
  lowering.step(chain.exit ? `${chain.exit}: { ` : "{ ", steps, "}");
  return { value, receiver };
}

/** `invoke(method, object, `, which a stack trace shows at the method's name. */
function invocation(lowering: Lowering, access: Access, { value, receiver }: Method): Part {
  const { ts, generated } = lowering.context;
  const at = spanOf(ts.isPropertyAccessExpression(access) ? access.name : access);
  return {
    parts: [`${generated.value("invoke")}(`, callable(lowering.context, access, value), ", ", receiver, ", "],
    at,
  };
}

/** For a callee of which a generated name may be all that is left. A plain expression is checked, and stays as it is. */
export function nameCallee(lowering: Lowering, callee: ts.Expression): void {
  if (lowering.isPlain || !lowering.isResolved(callee)) return;
  const named = callable(lowering.context, callee, lowering.restOf(callee));
  const isConstructor = lowering.context.ts.isNewExpression(callee.parent);
  lowering.swap(spanOf(callee), isConstructor ? ["(", named, ")"] : [named], true);
}

/** `whole` is the chain's last link, or the `delete` around it. */
export function lowerChain(lowering: Lowering, last: Link, whole: ts.Node): void {
  const chain = new Chain(lowering);
  const steps = lowering.collect(() => chain.lowerLink(last, false));
  if (!chain.exit) return lowering.place(steps);
  const value = lowering.variable("value");
  if (whole !== last) lowering.step(`${value} = true;`);
  lowering.step(`${chain.exit}: { `, steps, `${value} = `, lowering.restOf(whole), "; }");
  lowering.resolve(whole, value);
}

export function lowerTaggedTemplate(lowering: Lowering, node: ts.TaggedTemplateExpression): void {
  const { ts, generated } = lowering.context;
  const { tag, template } = node;
  const spans = ts.isTemplateExpression(template) ? template.templateSpans : [];
  const values = spans.map(({ expression }) => ({ node: expression }));
  const mustHold = lowering.sites.areIn(template) || endsChainOfItsOwn(lowering, node);
  const access = mustHold ? methodIn(lowering, tag) : undefined;
  if (!access) {
    lowerOperands(lowering, [{ node: tag }, ...values]);
    return nameCallee(lowering, tag);
  }

  const opening = invocation(lowering, access, readLoneMethod(lowering, access));
  lowerOperands(lowering, values);
  const spread = `...${generated.value("tagArguments")}`;
  lowering.swap(spanOf(node), ["(", opening, spread, lowering.restOf(template), "))"]);
}
