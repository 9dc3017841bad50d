// Quick fixes. Most clients ask for fixes only to the codes on the compiler's own list, which a plugin cannot
// extend. So the fixes to any other code are also offered as refactorings, which every client asks for.
import type ts from "typescript";
import { isExpandable } from "../../../expander/index.js";
import type { Compiler } from "../../../expander/syntax/compiler.js";
import type { Span } from "../../../expander/text/span.js";
import type { Shadow } from "../shadow.js";
import { addAwait } from "./await.js";
import { CODE } from "./codes.js";
import type { Draft, Fixer } from "./draft.js";
import type { Errors } from "./errors.js";
import { addHandlers } from "./handlers.js";
import { addLink } from "./link.js";
import { wrapInOrReturn } from "./or-return.js";
import { Site } from "./site.js";
import { compiles } from "./trial.js";
import { addVoid, wrapInCall, wrapInFail } from "./wrap.js";

type Fixes = Pick<
  ts.LanguageService,
  "getSupportedCodeFixes" | "getCodeFixesAtPosition" | "getApplicableRefactors" | "getEditsForRefactor"
>;

const FIXERS: Readonly<Record<string, Fixer>> = {
  addLink,
  addHandlers,
  wrapInCall,
  wrapInFail,
  addAwait,
  wrapInOrReturn,
  addVoid,
};

const OWN_CODES = Array.from({ length: 200 }, (_, index) => String(CODE.firstOwn + index));
/** Each fix is compiled, so a selection of many errors gets the fixes of its first few. */
const MAX_ERRORS = 3;
const REFACTOR = "errchain";
/** The extension asks for this kind. */
const REFACTOR_KIND = "refactor.rewrite.errchain";

function toAction(fixName: string, draft: Draft): ts.CodeFixAction {
  const textChanges = draft
    .edits()
    .map(({ start, end, text }) => ({ span: { start, length: end - start }, newText: text }));
  const changes = [{ fileName: draft.file.file.fileName, textChanges }];
  return { fixName: `errchain.${fixName}`, description: draft.title, changes };
}

const spanOfRange = (range: number | ts.TextRange): Span =>
  typeof range === "number" ? { start: range, end: range } : { start: range.pos, end: range.end };

export function fixMethods(ts: Compiler, editor: ts.LanguageService, shadow: Shadow, errors: Errors): Fixes {
  const compilersCodes = new Set(ts.getSupportedCodeFixes());
  /** A client asks again each time the cursor moves. */
  const answers = new WeakMap<ts.Program, Map<string, ts.CodeFixAction[]>>();

  function fixesOf(error: ts.DiagnosticWithLocation, preferences: ts.UserPreferences): ts.CodeFixAction[] {
    shadow.update();
    const site = new Site(ts, shadow, error, preferences);
    // All are drafted first, since a trial replaces the program that they read.
    const drafted = Object.entries(FIXERS).map(([name, fixer]) => ({ name, drafts: [...fixer(site)] }));
    return drafted.flatMap(({ name, drafts }) => {
      const draft = drafts.find((each) => compiles(each, each.edits(), errors));
      return draft ? [toAction(name, draft)] : [];
    });
  }

  function fixesAt(
    fileName: string,
    { start, end }: Span,
    isWanted: (code: number) => boolean,
    preferences: ts.UserPreferences = {},
  ): ts.CodeFixAction[] {
    const program = editor.getProgram();
    // In JavaScript, `orReturn` and `fail` would compile, and nothing would expand them.
    if (!isExpandable(fileName) || !program?.getSourceFile(fileName)) return [];
    const known = answers.get(program) ?? new Map<string, ts.CodeFixAction[]>();
    answers.set(program, known);
    const here = (errors.semantic(fileName) as ts.DiagnosticWithLocation[]).filter(
      (error) => isWanted(error.code) && error.start <= end && start <= error.start + error.length,
    );
    const fixes = here.slice(0, MAX_ERRORS).flatMap((error) => {
      const key = `${error.code} ${error.start} ${error.length} ${fileName}`;
      if (!known.has(key)) known.set(key, fixesOf(error, preferences));
      return known.get(key)!;
    });
    // Two errors at one place often have one fix, and two fixes of one title cannot be told apart.
    return fixes.filter((fix, index) => fixes.findIndex(({ fixName }) => fixName === fix.fixName) === index);
  }

  const refactorsAt = (
    fileName: string,
    range: number | ts.TextRange,
    preferences?: ts.UserPreferences,
  ): ts.CodeFixAction[] =>
    fixesAt(fileName, spanOfRange(range), (code) => !compilersCodes.has(String(code)), preferences);

  return {
    getSupportedCodeFixes: (fileName) => [...editor.getSupportedCodeFixes(fileName), ...OWN_CODES],

    getCodeFixesAtPosition(...args): ts.CodeFixAction[] {
      const [fileName, start, end, codes, , preferences] = args;
      const own = fixesAt(fileName, { start, end }, (code) => codes.includes(code), preferences);
      return [...own, ...editor.getCodeFixesAtPosition(...args)];
    },

    getApplicableRefactors(...args): ts.ApplicableRefactorInfo[] {
      const [fileName, range, preferences, trigger, wantedKind] = args;
      // A moving cursor is no reason to check a file. The client asks again once it shows the errors.
      const isWorthChecking = trigger !== "implicit" || errors.areKnown(fileName);
      const isWanted = isWorthChecking && REFACTOR_KIND.startsWith(wantedKind ?? "");
      const kind = wantedKind ? REFACTOR_KIND : "quickfix";
      const fixes = isWanted ? refactorsAt(fileName, range, preferences) : [];
      const actions = fixes.map(({ fixName, description }) => ({ name: fixName, description, kind }));
      const own =
        actions.length > 0 ? [{ name: REFACTOR, description: "Quick fixes of errchain", actions }] : [];
      return [...own, ...editor.getApplicableRefactors(...args)];
    },

    getEditsForRefactor(...args): ts.RefactorEditInfo | undefined {
      const [fileName, , range, refactor, action, preferences] = args;
      if (refactor !== REFACTOR) return editor.getEditsForRefactor(...args);
      const fix = refactorsAt(fileName, range, preferences).find(({ fixName }) => fixName === action);
      return fix && { edits: fix.changes };
    },
  };
}
