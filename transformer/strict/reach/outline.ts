// A file's top-level statements, as the names that each gives and the names and modules that it draws on.
import type ts from "typescript";
import type { Checker } from "../compiler/checker.js";
import type { Syntax } from "../syntax/kinds.js";
import { hasModifier, listOf, nodeAt, statementsOf, textOfName } from "../syntax/nodes.js";
import { namesErrchain, specifiersIn, wordsIn } from "./imports.js";

/** One step that a type can take: from any of its sources, to all of its names. */
export interface Step {
  readonly isFromErrchain?: boolean;
  /** Names that other files export. */
  readonly fromImports?: readonly string[];
  /** Names of this file. */
  readonly fromLocals?: readonly string[];
  /** Module specifiers. */
  readonly fromModules?: readonly ts.Node[];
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

const GIVES_TYPE = /([\w$]+)(?:\.push\(|\.unshift\(|(?:\.[\w$]+|\[[^\]]*\])?\s*(?:\?\?|\|\|)?=(?![=>]))/g;

function declarationStep(
  ts: Syntax,
  statement: ts.Statement,
  file: ts.SourceFile,
  specifiers: readonly number[],
): Step {
  // The body of a function with a declared return type adds nothing to its type.
  const end = (ts.isFunctionDeclaration(statement) && statement.type && statement.body?.pos) || statement.end;
  const text = file.text.slice(statement.pos, end);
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
    isFromErrchain: namesErrchain(text),
    // A `declare module` has imports of its own.
    fromImports: isAugmentation ? wordsIn(text) : [],
    fromLocals: wordsIn(text),
    fromModules: specifiers
      .filter((offset) => statement.pos <= offset && offset < end)
      .map((offset) => nodeAt(statement, offset)),
    locals,
    exports: isDefault ? ["default"] : isExported ? locals : [],
    isGlobal: isAugmentation || isScript || isExportEquals,
  };
}

export interface Outline {
  readonly steps: readonly Step[];
  /** The path of each module that a step draws on, and of those that function bodies import. */
  readonly modules: ReadonlyMap<ts.Node, string | undefined>;
}

export function outlineOf(
  ts: Syntax,
  checker: Checker,
  file: ts.SourceFile,
  hasOtherImports: boolean,
): Outline {
  const specifiers = hasOtherImports ? specifiersIn(file.text) : [];
  const inCode: ts.Node[] = [];
  const steps = statementsOf(file).flatMap((statement): Step[] => {
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) {
      const within = specifiers.filter((offset) => statement.pos <= offset && offset < statement.end);
      inCode.push(...within.map((offset) => nodeAt(statement, offset)));
      return [declarationStep(ts, statement, file, within)];
    }
    const isFromErrchain = namesErrchain(statement.moduleSpecifier?.getText(file) ?? "");
    return ts.isImportDeclaration(statement)
      ? importSteps(ts, statement, isFromErrchain)
      : exportSteps(ts, statement, isFromErrchain);
  });
  const drawnOn = steps.flatMap(({ isFromErrchain, fromModules = [] }) =>
    isFromErrchain ? [] : fromModules,
  );
  const nodes = [...new Set([...drawnOn, ...inCode])];
  const paths = checker.symbolsAt(nodes).map((module) => module && checker.pathOf(module)?.toLowerCase());
  return { steps, modules: new Map(nodes.map((node, index) => [node, paths[index]])) };
}
