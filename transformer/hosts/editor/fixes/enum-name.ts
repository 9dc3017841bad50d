// How the file of a fix names an enum of the program.
import type ts from "typescript";
import { importOf } from "../../../expander/syntax/imports.js";
import { allNodes } from "../../../expander/syntax/nodes.js";
import type { Draft } from "./draft.js";
import type { Export } from "./imports.js";

type Named = ts.EnumDeclaration | ts.ModuleDeclaration;

/** The enum and the namespaces around it, outermost first. */
function pathTo({ site: { ts } }: Draft, declaration: ts.EnumDeclaration): Named[] {
  const path: Named[] = [declaration];
  for (let { parent } = declaration as ts.Node; parent; { parent } = parent)
    if (ts.isModuleDeclaration(parent) && ts.isIdentifier(parent.name)) path.unshift(parent);
  return path;
}

/** The file's own import of it, which may go through an index file. Otherwise the one that completion would write. */
function exportOf({ site, file }: Draft, { name }: Named): Omit<Export, "meaning"> | undefined {
  const { ts, checker, program, shadow, preferences } = site;
  const { fileName } = file.file;
  const isIt = (symbol: ts.Symbol | undefined): boolean =>
    (symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol) ===
    checker.getSymbolAtLocation(name);

  const specifiers = allNodes(program.getSourceFile(fileName)!).filter(ts.isImportSpecifier);
  const imported = importOf(
    ts,
    specifiers.find((each) => isIt(checker.getSymbolAtLocation(each.name))),
  );
  if (imported?.name !== undefined) return { module: imported.module, name: imported.name };

  const home = name.getSourceFile();
  const homeModule = checker.getSymbolAtLocation(home);
  const exportName = homeModule && checker.getExportsOfModule(homeModule).find(isIt)?.name;
  if (exportName === undefined) return undefined;
  const entry = { exportName, fileName: home.fileName } as ts.CompletionEntryData;
  try {
    const details = shadow.service.getCompletionEntryDetails(
      fileName,
      0,
      name.text,
      {},
      home.fileName,
      preferences,
      entry,
    );
    return (
      details?.sourceDisplay && { module: ts.displayPartsToString(details.sourceDisplay), name: exportName }
    );
  } catch (error) {
    if (error instanceof ts.OperationCanceledException) throw error;
    // The service throws where no import can reach the file, as behind a package's `exports`.
    return undefined;
  }
}

/** Imports it where needed. An enum that its file does not export has no name elsewhere. */
export function enumName(
  draft: Draft,
  declaration: ts.EnumDeclaration,
  from: ts.Node,
  meaning: Export["meaning"] = "value",
): string | undefined {
  const path = pathTo(draft, declaration);
  const names = path.map(({ name }) => name.text);
  if (declaration.getSourceFile().fileName === draft.file.file.fileName) {
    const nearest = names.findLastIndex((name) => draft.file.scopes.lookup(name, from).length > 0);
    return names.slice(Math.max(0, nearest)).join(".");
  }
  const exported = exportOf(draft, path[0]!);
  return exported && [draft.imports.nameOf({ ...exported, meaning }, from), ...names.slice(1)].join(".");
}
