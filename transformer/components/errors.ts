// Keeps errchain's errors in components, and leaves the compiler's to `vue-tsc` and `svelte-check`.
import path from "node:path";
import type ts from "typescript";
import { expandInProject, projectOf } from "../expanded-file/expand-in-project.js";
import type { Compiler } from "../expander/syntax/compiler.js";
import { isFile } from "../system/paths.js";
import { findScripts } from "./scripts.js";
import type { Components } from "./types.js";

const codes = (named: Record<string, number>): ReadonlySet<number> => new Set(Object.values(named));

/** After one of these the compiler checks no types, so to hide it would be to pass in silence. */
const STOPS_THE_CHECK = codes({
  casingDiffers: 1149,
  casingDiffersFromIncluded: 1261,
  noTypeDefinitions: 2688,
  fileNotFound: 6053,
  outsideRootDir: 6059,
  notListedInProject: 6307,
});

/** What an import of a component may get, as its module shows neither JavaScript nor a script's `src`. */
const ABOUT_AN_IMPORT = codes({
  noDefaultExport: 1192,
  noSuchExport: 2305,
  cannotFindModule: 2307,
  notExported: 2459,
  meantDefaultExport: 2614,
  meantOtherExport: 2724,
  jsxIsOff: 6142,
});

/** What the use of a component may get, as its type is `any`. */
const FOLLOWS_FROM_ANY = codes({
  untypedCallWithTypeArguments: 2347,
  unusedDirective: 2578,
  implicitAnyParameter: 7006,
  implicitAnyRestParameter: 7019,
  implicitAnyBinding: 7031,
  isOfTypeUnknown: 18046,
});

const NO_INPUTS = 18003;
const QUOTED_COMPONENT = /["']([^"'\n]+\.(?:vue|svelte))["']/;

const isErrchainError = (code: number): boolean => Math.floor(code / 1000) === 77;

/** For an error outside any component. */
function blamesComponent(ts: Compiler, { file, code, messageText }: ts.Diagnostic): boolean {
  if (!file) return false;
  if (FOLLOWS_FROM_ANY.has(code)) return QUOTED_COMPONENT.test(file.text);
  const [, specifier] = QUOTED_COMPONENT.exec(ts.flattenDiagnosticMessageText(messageText, "\n")) ?? [];
  if (specifier === undefined || !ABOUT_AN_IMPORT.has(code)) return false;
  return !specifier.startsWith(".") || isFile(path.resolve(path.dirname(file.fileName), specifier));
}

/** A syntax error stops the check too. */
function parses(ts: Compiler, { texts, options }: Components, name: string): boolean {
  const written = texts.get(name)!;
  const text = expandInProject(ts, projectOf(options), name, written)?.text ?? written;
  const file: ts.SourceFile & { parseDiagnostics?: unknown[] } = ts.createSourceFile(
    name,
    text,
    ts.ScriptTarget.Latest,
  );
  return !file.parseDiagnostics?.length;
}

interface Origin {
  readonly file: ts.SourceFile;
  readonly scriptsEnd: number;
  readonly parses: boolean;
}

function originOf(ts: Compiler, components: Components, name: string): Origin {
  const { file, source } = components.byModule.get(name)!;
  // Only its name and its lines are read. Diagnostics are sorted and told apart by `path`.
  const unparsed = ts.createSourceFile(file, "", ts.ScriptTarget.Latest);
  return {
    file: Object.assign(unparsed, { path: file, text: source }),
    scriptsEnd: findScripts(source, file).at(-1)?.end ?? 0,
    parses: parses(ts, components, name),
  };
}

/** The errors to report, each in the user's own file. */
export function reviewComponentErrors(
  ts: Compiler,
  components: Components,
  diagnostics: readonly ts.Diagnostic[],
): ts.Diagnostic[] {
  const origins = new Map<string, Origin>();
  function originFor({ file }: ts.DiagnosticRelatedInformation): Origin | undefined {
    const name = file?.fileName ?? "";
    if (components.byModule.has(name) && !origins.has(name))
      origins.set(name, originOf(ts, components, name));
    return origins.get(name);
  }

  function isReported(diagnostic: ts.Diagnostic): boolean {
    if (diagnostic.code === NO_INPUTS) return components.roots.length === 0;
    const origin = originFor(diagnostic);
    if (!origin) return !blamesComponent(ts, diagnostic);
    const { code, start = 0 } = diagnostic;
    return (
      !origin.parses || STOPS_THE_CHECK.has(code) || (isErrchainError(code) && start < origin.scriptsEnd)
    );
  }

  function moved<T extends ts.DiagnosticRelatedInformation>(diagnostic: T): T {
    const origin = originFor(diagnostic);
    if (!origin) return diagnostic;
    const start = Math.min(diagnostic.start ?? 0, origin.scriptsEnd);
    return {
      ...diagnostic,
      file: origin.file,
      start,
      length: Math.min(diagnostic.length ?? 0, origin.scriptsEnd - start),
    };
  }

  return diagnostics.filter(isReported).map((diagnostic) => ({
    ...moved(diagnostic),
    relatedInformation: diagnostic.relatedInformation?.map(moved),
  }));
}
