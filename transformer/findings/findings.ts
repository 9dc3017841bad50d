import { TS_ERROR } from "../expander/diagnostics/compiler-codes.js";
import type { Check } from "../expander/diagnostics/explain-type-errors.js";
import type { Diagnostic, Problem } from "../expander/diagnostics/problem.js";
import type { Expansion } from "../expander/index.js";
import { contains, firstIndex, type Span } from "../expander/text/span.js";
import { Directives } from "../strict/directives.js";

/** A read of a `let x;` or an `[]` that has no type yet is faulted twice: there, and at the declaration. */
const UNTYPED_READ = 7005;
const UNTYPED_VARIABLE = 7034;
const NO_OVERLOAD = 2769;

/** One of the compiler's errors, at its place in the user's text. */
export interface Fault {
  readonly code: number;
  readonly start: number;
  readonly check: Check | undefined;
}

/** What the compiler's errors in one expanded file come to. Ask only after all are added. */
export class Findings {
  private readonly faults: Fault[] = [];
  /** By the start of what was checked. */
  private readonly explained = new Map<number, Diagnostic>();
  private readonly promiseStarts = new Set<number>();
  private readonly ignoredReads = new Set<string>();
  private readonly directives: Record<"written" | "expanded", Directives>;

  constructor(private readonly expansion: Expansion) {
    const directivesIn = (text: string): Directives => new Directives(text, () => true);
    this.directives = { written: directivesIn(expansion.source), expanded: directivesIn(expansion.text) };
  }

  /** Whether a directive covers this offset of the expanded text, though the expansion has moved it lines away. */
  claimByDirective(offset: number): boolean {
    const { written, expanded } = this.directives;
    // Where the compiler saw the directive, it knows best what that covers.
    return !expanded.suppress(offset) && written.suppress(this.expansion.map.toSource(offset));
  }

  addFault(fault: Fault): void {
    this.faults.push(fault);
  }

  addIgnored(code: number, offset: number): void {
    if (code === UNTYPED_READ) this.ignoredReads.add(this.nameAt(this.expansion.map.toSource(offset)));
  }

  addExplained({ kind, at }: Exclude<Check, { kind: "ignore" }>, problem: Problem): void {
    if (kind === "settled") this.promiseStarts.add(at.start);
    // An enum that is no category is the root of whatever else its call is faulted for.
    const isRootCause = kind === "category";
    if (isRootCause || !this.explained.has(at.start))
      this.explained.set(at.start, { ...problem, start: at.start, end: at.end });
  }

  /** Whether another error says it better, or it is untrue of the user's text. */
  isSuperseded({ code, start, check }: Fault): boolean {
    if (code === TS_ERROR.unusedDirective) return this.directives.written.isUsed(start);
    if (code === UNTYPED_VARIABLE) return this.isUntypedOnlyWhereIgnored(start);
    if (code === TS_ERROR.argumentNotAssignable || code === NO_OVERLOAD) return this.promiseStarts.has(start);
    if (code !== TS_ERROR.typeNotAssignable || check?.kind !== "declared") return false;
    return this.faults.some((other) => contains(check.at, other.start));
  }

  /** The explained errors, less those that only echo a fault in the text that they cover. */
  ownErrors(): Diagnostic[] {
    const isInOrReturnTest = ({ check }: Fault): boolean =>
      check?.kind === "settled" || check?.kind === "return";
    const starts = this.faults
      .filter((fault) => !isInOrReturnTest(fault) && !this.isSuperseded(fault))
      .map(({ start }) => start)
      .sort((a, b) => a - b);
    const isEcho = ({ start, end }: Span): boolean => {
      const nextFault = starts[firstIndex(starts, (fault) => fault >= start)];
      return nextFault !== undefined && nextFault < end;
    };
    return [...this.explained.values()].filter((diagnostic) => !isEcho(diagnostic));
  }

  /** A faulted read belongs to the last faulted declaration of its name. */
  private isUntypedOnlyWhereIgnored(declaration: number): boolean {
    const name = this.nameAt(declaration);
    const [next] = this.faults
      .filter(({ code }) => code === UNTYPED_READ || code === UNTYPED_VARIABLE)
      .filter(({ start }) => start > declaration && this.nameAt(start) === name)
      .sort((a, b) => a.start - b.start);
    return this.ignoredReads.has(name) && next?.code !== UNTYPED_READ;
  }

  private nameAt(start: number): string {
    return /^[\p{ID_Continue}$]*/u.exec(this.expansion.source.slice(start))![0];
  }
}
