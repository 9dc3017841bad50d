// What a rule works with.
import type ts from "typescript";
import type { Check } from "../expander/diagnostics/explain-type-errors.js";
import type { Diagnostic, Problem } from "../expander/diagnostics/problem.js";
import type { Expansion } from "../expander/index.js";
import type { Span } from "../expander/text/span.js";
import type { Program, Type } from "./compiler/checker.js";
import { calledName, isReference } from "./syntax/expressions.js";
import type { Syntax } from "./syntax/kinds.js";
import { operandsIn, type Operand } from "./or-return-marks.js";
import { enclosingFunction, hasModifier, renamedImportsOf } from "./syntax/nodes.js";
import type { Absorption } from "./types/absorption.js";
import { memoize } from "./types/memoize.js";
import type { Payloads } from "./types/payloads.js";
import type { Results } from "./types/results.js";
import type { Throwing } from "./types/throwing.js";
import { Variables } from "./variables.js";

/** A message, given the user's text that it is about. */
export type Message = (shown: string) => Problem;

export interface Question {
  readonly node: ts.Node;
  readonly answer: (type: Type) => void;
}

/** Each level has the rules of those before it. */
export type StrictLevel = 1 | 2;

/** What all the files of one program share. */
export interface Session {
  readonly level: StrictLevel;
  readonly program: Program;
  readonly types: Results;
  readonly absorption: Absorption;
  readonly payloads: Payloads;
  readonly throwing: Throwing;
  /** The questions that wait for the next batch. */
  readonly questions: Question[];
}

/** One file under check. */
export class Context {
  readonly ts: Syntax;
  readonly types: Results;
  readonly variables: Variables;
  readonly found: Diagnostic[] = [];
  readonly orReturnOperands: readonly Operand[];
  private readonly faulted = new Set<ts.Node>();

  constructor(
    readonly session: Session,
    readonly file: ts.SourceFile,
    readonly expansion: Expansion | undefined,
  ) {
    this.ts = session.program.syntax;
    this.types = session.types;
    this.orReturnOperands = operandsIn(file, expansion);
    this.variables = new Variables(this.ts, this.types.checker, file);
  }

  /** Calls back with a node's type, once the batch that holds the question is answered. */
  ask(node: ts.Node, answer: (type: Type) => void): void {
    this.session.questions.push({
      node,
      answer: (type) => {
        if (!this.isTestedGeneric(node, type)) answer(type);
      },
    });
  }

  /** Reports a node if its type is as `isWrong` says. */
  reportIf(node: ts.Node, isWrong: (type: Type) => boolean, message: Message): void {
    this.ask(node, (type) => {
      if (isWrong(type)) this.report(node, message);
    });
  }

  /** A node's type at once, at the price of a round trip. It is for code that is already suspect. */
  typeAt(node: ts.Node): Type | undefined {
    return this.types.checker.typesAt([node])[0];
  }

  contextualTypeOf(node: ts.Expression): Type | undefined {
    return this.types.checker.common.getContextualType(node);
  }

  /** What a function's `return` statements come to, without the promise or generator around it. */
  outcomeOf(owner: ts.FunctionLikeDeclaration): Type | undefined {
    const { ts, types } = this;
    const returned = types.returnTypeOf(types.checker.common.getSignatureFromDeclaration(owner));
    if (returned && owner.asteriskToken) return types.contentsOf(returned)?.ending;
    return returned && hasModifier(owner, ts.SyntaxKind.AsyncKeyword)
      ? types.promisedBy(returned)[0]
      : returned;
  }

  /** Whether the file has this word in it. A rule that needs the word can then spare its queries. */
  readonly mentions = memoize((word: string): boolean => this.file.text.includes(word));

  /** True once for each node: for a mistake that shows in several places within it. */
  isFirstFaultIn(node: ts.Node): boolean {
    return !this.faulted.has(node) && Boolean(this.faulted.add(node));
  }

  /** The name that a call is written with, or that its function was imported by. It costs no query. */
  calledName(call: ts.CallExpression | ts.NewExpression): string | undefined {
    const name = calledName(this.ts, call);
    return (this.ts.isIdentifier(call.expression) && this.renamedImports(this.file).get(name)) || name;
  }

  private readonly renamedImports = memoize((file: ts.SourceFile) => renamedImportsOf(this.ts, file));

  /** Which of errchain's functions a call calls, if any. */
  ownCallee(call: ts.CallExpression): string | undefined {
    return this.types.ownFunctionName(this.typeAt(call.expression));
  }

  /** What the expander says of the generated text that a node starts in. */
  checkAt(node: ts.Node): Check | undefined {
    return this.expansion?.map.segmentAt(node.getStart(this.file)).check;
  }

  /** Whether a node starts and ends in text that the user did not write. */
  isGenerated(node: ts.Node): boolean {
    const map = this.expansion?.map;
    return (
      map !== undefined &&
      !map.segmentAt(node.end - 1).isCopy &&
      !map.segmentAt(node.getStart(this.file)).isCopy
    );
  }

  /** Whether a node is of the expander's own workings, and stands for no value of the user's. */
  isWorkings(node: ts.Node): boolean {
    const segment = this.expansion?.map.segmentAt(node.getStart(this.file));
    const kind = segment?.check?.kind;
    if (segment?.isUnchecked || kind === "ignore") return true;
    return kind !== undefined && kind !== "declared" && !segment?.isCopy;
  }

  /** Reports at the user's text that a node is or stands for. */
  report(node: ts.Node, message: Message, shown: ts.Node = node): void {
    if (!this.isWorkings(node)) this.reportAt(this.sourceSpanOf(node), message, this.sourceSpanOf(shown));
  }

  reportAt({ start, end }: Span, message: Message, shown: Span = { start, end }): void {
    const text = (this.expansion?.source ?? this.file.text).slice(shown.start, shown.end);
    this.found.push({ ...message(/^.{1,40}$/.test(text) ? text : "..."), start, end });
  }

  private sourceSpanOf(node: ts.Node): Span {
    const span = { start: node.getStart(this.file), end: node.end };
    return this.expansion?.map.spanToSource(span) ?? span;
  }

  /** `isErr` cannot narrow an `R extends Result<T, C>` to its success, so any test of one is taken on trust. */
  private isTestedGeneric(node: ts.Node, type: Type): boolean {
    const { ts, types } = this;
    if (!types.has(type, "InstantiableNonPrimitive") || !isReference(ts, node)) return false;
    return types.isResult(type) && this.isTested(node);
  }

  /** Whether its function gives it to `isErr` or `isOk` anywhere. */
  isTested(node: ts.Node): boolean {
    const { ts, file } = this;
    const scope = (enclosingFunction(ts, node) ?? file).getText(file);
    return ["isErr", "isOk"].some((guard) => scope.includes(`${guard}(${node.getText(file)})`));
  }
}
