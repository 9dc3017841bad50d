// A file's top-level statements, as the names that each gives and the names and modules that it draws on.
import type ts from "typescript";
import type { Checker } from "../compiler/checker.js";
import type { Syntax } from "../syntax/kinds.js";
import { hasModifier, listOf, nodeAt, statementsOf, textOfName } from "../syntax/nodes.js";
import { namesErrchain } from "../own-files.js";
import { specifiersIn, wordsIn } from "./imports.js";

/** Where a type may come from. */
export interface Sources {
  readonly isFromErrchain?: boolean;
  /** Names that other files export. */
  readonly fromImports?: readonly string[];
  /** Names of this file. */
  readonly fromLocals?: readonly string[];
  /** Module specifiers. */
  readonly fromModules?: readonly ts.Node[];
}

/** One step that a type can take: from any of its sources, to all of its names. */
export interface Step extends Sources {
  readonly locals?: readonly string[];
  /** `default` and `*` stand for what is exported under no name. */
  readonly exports?: readonly string[];
  /** It declares something that files see without importing it. */
  readonly isGlobal?: boolean;
}

type Specifier = ts.ImportSpecifier | ts.ExportSpecifier;

const namesOf = ({ propertyName, name }: Specifier): [string, string] => [
  (propertyName ?? name).text,
  name.text,
];

function importSteps(
  ts: Syntax,
  { importClause, moduleSpecifier }: ts.ImportDeclaration,
  isFromErrchain: boolean,
): Step[] {
  const { name, namedBindings } = importClause ?? {};
  const whole = (local: ts.Identifier): Step => ({
    isFromErrchain,
    fromModules: [moduleSpecifier],
    locals: [local.text],
  });
  const steps = name ? [whole(name)] : [];
  if (!namedBindings) return steps;
  if (!ts.isNamedImports(namedBindings)) return [...steps, whole(namedBindings.name)];
  const named = listOf(namedBindings.elements).map(namesOf);
  return [
    ...steps,
    ...named.map(([from, local]) => ({ isFromErrchain, fromImports: [from], locals: [local] })),
  ];
}

function exportSteps(
  ts: Syntax,
  { exportClause, moduleSpecifier }: ts.ExportDeclaration,
  isFromErrchain: boolean,
): Step[] {
  if (exportClause && ts.isNamedExports(exportClause)) {
    return listOf(exportClause.elements)
      .map(namesOf)
      .map(([from, name]) => ({
        isFromErrchain,
        [moduleSpecifier ? "fromImports" : "fromLocals"]: [from],
        exports: [name],
      }));
  }
  // errchain's own names are not followed, so passing them all on is as good as declaring them globally.
  const isGlobal = isFromErrchain && !exportClause;
  return [
    { isFromErrchain, isGlobal, fromModules: [moduleSpecifier!], exports: [exportClause?.name.text ?? "*"] },
  ];
}

const GIVES_TYPE = /([\w$]+)(?:\.push\(|\.unshift\(|(?:\.[\w$]+|\[[^\]]*\])?\s*(?:\?\?|\|\|)?=(?![=>]))/g;

function declaredNames(ts: Syntax, statement: ts.Statement, file: ts.SourceFile): string[] {
  if (ts.isVariableStatement(statement))
    return listOf(statement.declarationList.declarations).flatMap(({ name }) => wordsIn(name.getText(file)));
  if (ts.isExportAssignment(statement)) return [];
  const name = textOfName(ts, (statement as ts.DeclarationStatement).name);
  if (name !== undefined) return [name];
  // `results.push(save())` and `run.retry = save` give a type to what an earlier statement declared.
  const isCode = !hasModifier(statement, ts.SyntaxKind.ExportKeyword);
  return isCode
    ? [...file.text.slice(statement.pos, statement.end).matchAll(GIVES_TYPE)].map(([, local]) => local!)
    : [];
}

function sourcesIn(
  statement: ts.Statement,
  end: number,
  file: ts.SourceFile,
  specifiers: readonly number[],
): Sources {
  const text = file.text.slice(statement.pos, end);
  const within = specifiers.filter((offset) => statement.pos <= offset && offset < end);
  return {
    isFromErrchain: namesErrchain(text),
    fromLocals: wordsIn(text),
    fromModules: within.map((offset) => nodeAt(statement, offset)),
  };
}

function declarationStep(ts: Syntax, statement: ts.Statement, file: ts.SourceFile, sources: Sources): Step {
  const locals = declaredNames(ts, statement, file);
  const isAugmentation =
    ts.isModuleDeclaration(statement) &&
    (ts.isStringLiteral(statement.name) || statement.name.text === "global");
  const isDefault = ts.isExportAssignment(statement) || hasModifier(statement, ts.SyntaxKind.DefaultKeyword);
  const isExported = file.isDeclarationFile || hasModifier(statement, ts.SyntaxKind.ExportKeyword);
  const isScript = !(file as { externalModuleIndicator?: unknown }).externalModuleIndicator;
  // What `export =` gives can be imported by the names of its properties.
  const isExportEquals = ts.isExportAssignment(statement) && statement.isExportEquals === true;
  return {
    ...sources,
    // A `declare module` has imports of its own.
    fromImports: isAugmentation ? sources.fromLocals : [],
    locals,
    exports: isDefault ? ["default"] : isExported ? locals : [],
    isGlobal: isAugmentation || isScript || isExportEquals,
  };
}

export interface Outline {
  readonly steps: readonly Step[];
  /** The statements with code in them, each with all that it draws on. */
  readonly code: ReadonlyMap<ts.Statement, Sources>;
  /** The path of each module that is drawn on, by its specifier. */
  readonly modules: ReadonlyMap<ts.Node, string | undefined>;
}

export function outlineOf(
  ts: Syntax,
  checker: Checker,
  file: ts.SourceFile,
  hasOtherImports: boolean,
): Outline {
  const specifiers = hasOtherImports ? specifiersIn(file.text) : [];
  const code = new Map<ts.Statement, Sources>();
  const steps = statementsOf(file).flatMap((statement): Step[] => {
    if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) {
      const isFromErrchain = namesErrchain(`"${textOfName(ts, statement.moduleSpecifier)}"`);
      return ts.isImportDeclaration(statement)
        ? importSteps(ts, statement, isFromErrchain)
        : exportSteps(ts, statement, isFromErrchain);
    }
    const sources = sourcesIn(statement, statement.end, file, specifiers);
    code.set(statement, sources);
    // The body of a function with a declared return type adds nothing to its type.
    const body = ts.isFunctionDeclaration(statement) && statement.type && statement.body;
    return [
      declarationStep(ts, statement, file, body ? sourcesIn(statement, body.pos, file, specifiers) : sources),
    ];
  });
  const drawnOn = [...steps.filter(({ isFromErrchain }) => !isFromErrchain), ...code.values()];
  const nodes = [...new Set(drawnOn.flatMap(({ fromModules = [] }) => fromModules))];
  const paths = checker.symbolsAt(nodes).map((module) => module && checker.pathOf(module)?.toLowerCase());
  return { steps, code, modules: new Map(nodes.map((node, index) => [node, paths[index]])) };
}
