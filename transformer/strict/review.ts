// Joins what the rules find with what the compiler found, so that one mistake is one error.
import type { Diagnostic } from "../expander/diagnostics/problem.js";
import type { Expansion } from "../expander/index.js";
import type { Span } from "../expander/text/span.js";
import type { Program } from "./compiler/checker.js";
import { Directives, asksForCheck } from "./directives.js";
import { Context, type Session, type StrictLevel } from "./context.js";
import { ownFilesIn } from "./own-files.js";
import { reachOfFailures } from "./reach/index.js";
import { runRules } from "./run-rules.js";
import { isDeclarationFile, isJavaScript } from "./syntax/file-names.js";
import { nodeAt, statementsOf } from "./syntax/nodes.js";
import { Absorption } from "./types/absorption.js";
import { memoize } from "./types/memoize.js";
import { Payloads } from "./types/payloads.js";
import { Presence } from "./types/presence.js";
import { Results } from "./types/results.js";
import { Throwing } from "./types/throwing.js";

const UNUSED_EXPECT_ERROR = 2578;
/** For so few files, as in an editor, checking them is cheaper than finding out which need it. */
const FEW_FILES = 3;

export type ExpansionOf = (fileName: string) => Expansion | undefined;

/** An error at offsets in the user's text. */
export interface StrictDiagnostic extends Diagnostic {
  readonly fileName: string;
}

/** As much of a compiler's diagnostic as a review reads. */
interface Reported {
  readonly file?: { readonly fileName: string } | undefined;
  readonly start?: number | undefined;
  readonly length?: number | undefined;
  readonly code: number;
}

export interface Review<T> {
  /** What was reported, less the complaints about a `@ts-expect-error` that a strict error uses. */
  readonly kept: T[];
  readonly added: StrictDiagnostic[];
}

const spanOf = ({ start = 0, length = 0 }: Reported): Span => ({ start, end: start + length });
const overlap = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

/** Where two rules fault the same text, the lower code is the more telling. */
function withoutRepeats(found: Diagnostic[]): Diagnostic[] {
  found.sort((a, b) => a.start - b.start || a.end - b.end || a.code - b.code);
  return found.filter(
    ({ start, end }, index) => start !== found[index - 1]?.start || end !== found[index - 1]?.end,
  );
}

export class StrictChecks {
  private session: Session | undefined;
  private readonly isOwnFile: ((path: string) => boolean) | undefined;
  private filesAskedAbout = 0;
  private readonly reach = memoize(({ program, types }: Session) => reachOfFailures(program, types));

  constructor(
    private readonly program: Program,
    private readonly expansionOf: ExpansionOf,
    private readonly level: StrictLevel,
  ) {
    this.isOwnFile = ownFilesIn(program);
  }

  /** Checks some files, or all. `reported` are the other semantic errors, already at the user's positions. */
  review<T extends Reported>(
    reported: readonly T[],
    only: string | readonly string[] = this.program.fileNames,
  ): Review<T> {
    const fileNames = [only].flat().filter(this.isChecked);
    const foundByFile = this.runRules(fileNames);
    const added: StrictDiagnostic[] = [];
    const withdrawn = new Set<T>();
    for (const fileName of fileNames) {
      const fromSyntax = this.expansionOf(fileName)?.strictDiagnostics ?? [];
      const fromTypes = foundByFile.get(fileName) ?? [];
      if (fromSyntax.length + fromTypes.length === 0) continue;

      const inFile = reported.filter(({ file }) => file?.fileName === fileName);
      const faults = inFile.filter(({ code }) => code !== UNUSED_EXPECT_ERROR).map(spanOf);
      const fresh = fromTypes.filter((found) => !faults.some((fault) => overlap(fault, found)));
      const directives = this.directivesOf(fileName);
      for (const found of withoutRepeats([...fromSyntax, ...fresh]))
        if (!directives.suppress(found.start)) added.push({ ...found, fileName });
      for (const error of inFile)
        if (error.code === UNUSED_EXPECT_ERROR && directives.isUsed(spanOf(error).end)) withdrawn.add(error);
    }
    return { kept: reported.filter((error) => !withdrawn.has(error)), added };
  }

  /** The user's own files, of those in which the compiler looks for type errors. */
  private readonly isChecked = (fileName: string): boolean => {
    const { program } = this;
    if (program.options.noCheck || isDeclarationFile(fileName) || fileName.endsWith(".json")) return false;
    const text = program.textOf(fileName);
    if (text === undefined || program.isForeign(fileName)) return false;
    return asksForCheck(text) ?? (!isJavaScript(fileName) || program.options.checkJs === true);
  };

  private runRules(checked: readonly string[]): Map<string, Diagnostic[]> {
    if (!this.isOwnFile || checked.length === 0) return new Map();
    const { program } = this;
    const session = (this.session ??= startSession(program, this.isOwnFile, this.level));
    this.filesAskedAbout += checked.length;
    const reachedIn = this.filesAskedAbout > FEW_FILES ? this.reach(session) : undefined;
    const files = checked.flatMap((fileName) => {
      const statements = reachedIn?.(fileName) ?? statementsOf(program.treeOf(fileName)!);
      if (statements.length === 0) return [];
      return {
        fileName,
        statements,
        context: new Context(session, program.treeOf(fileName)!, this.expansionOf(fileName)),
      };
    });
    if (files.length > 0) runRules(session, files);
    return new Map(files.map(({ fileName, context }) => [fileName, context.found]));
  }

  private directivesOf(fileName: string): Directives {
    const expansion = this.expansionOf(fileName);
    const file = this.program.treeOf(fileName)!;
    return new Directives(expansion?.source ?? file.text, (offset) => {
      // The expander keeps every string, so what it left out was a comment.
      const position = expansion ? expansion.map.toExpanded(offset) : offset;
      if (position === undefined) return true;
      const node = nodeAt(file, position);
      const isInLiteral = (node as { text?: string }).text !== undefined && node !== file;
      return !isInLiteral || position < node.getStart(file);
    });
  }
}

function startSession(program: Program, isOwnFile: (path: string) => boolean, level: StrictLevel): Session {
  const types = new Results(program.checker(), isOwnFile);
  const presence = new Presence(types, program);
  const throwing = new Throwing(program.syntax, types);
  return {
    level,
    program,
    types,
    absorption: new Absorption(types, presence, throwing),
    payloads: new Payloads(types, presence),
    throwing,
    questions: [],
  };
}
