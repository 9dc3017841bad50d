// Reads a project's categories from the types that the expander writes beside each enum. A compiled
// library's declaration files hold the same types. None of the project's code runs.
import path from "node:path";
import type ts from "typescript";
import type { Description } from "../expander/category/model.js";
import { expand } from "../expander/index.js";
import type { Compiler } from "../expander/syntax/compiler.js";
import { allNodes, memberName } from "../expander/syntax/nodes.js";
import type { Catalog, CatalogCategory } from "./format.js";

interface Found extends Description {
  readonly links: readonly (ts.EnumDeclaration | null)[];
  readonly handWritten?: true;
}

/** A generated type: in the enum's namespace, or, for an enum in a function, in the statements after it. */
function generatedType(
  ts: Compiler,
  checker: ts.TypeChecker,
  node: ts.EnumDeclaration,
  name: "Links" | "Catalog",
): ts.TypeNode | undefined {
  const exported =
    checker.getSymbolAtLocation(node.name)?.exports?.get(ts.escapeLeadingUnderscores(`$${name}`))
      ?.declarations ?? [];
  const { statements = [] } = node.parent as { statements?: readonly ts.Statement[] };
  const next = statements[statements.indexOf(node) + (name === "Links" ? 1 : 2)];
  const local =
    next && ts.isTypeAliasDeclaration(next) && /^__errchain_+Links\d/.test(next.name.text) ? [next] : [];
  return [...exported, ...local].find(ts.isTypeAliasDeclaration)?.type;
}

function readEnum(ts: Compiler, checker: ts.TypeChecker, node: ts.EnumDeclaration): Found | undefined {
  const catalog = generatedType(ts, checker, node, "Catalog");
  if (!catalog || !ts.isTupleTypeNode(catalog)) {
    if (!generatedType(ts, checker, node, "Links")) return undefined;
    const variants = node.members.map((member) => ({
      name: memberName(ts, member),
      code: Number(checker.getConstantValue(member)),
      text: memberName(ts, member),
    }));
    return { name: node.name.text, overflow: "throw", variants, links: [], handWritten: true };
  }
  const [json, ...slots] = catalog.elements;
  const links = slots.map((slot) => {
    if (!ts.isTypeReferenceNode(slot)) return null;
    const symbol = checker.getSymbolAtLocation(slot.typeName);
    const target = (
      symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    )?.declarations?.find(ts.isEnumDeclaration);
    if (target && generatedType(ts, checker, target, "Links")) return target;
    const where = path.relative(process.cwd(), node.getSourceFile().fileName);
    throw new Error(
      `errchain: ${where}: the link ${slot.getText()} of ${node.name.text} is not a category, or cannot be found. Run "errchain build --noEmit" to see why.`,
    );
  });
  return {
    ...(JSON.parse(((json as ts.LiteralTypeNode).literal as ts.StringLiteral).text) as Description),
    links,
  };
}

function qualifiedName(ts: Compiler, node: ts.EnumDeclaration): string {
  const names = [node.name.text];
  for (let up: ts.Node = node; !ts.isSourceFile(up); up = up.parent)
    if (ts.isModuleDeclaration(up)) names.unshift(up.name.text);
  return names.join(".");
}

/** The categories of an expanded program, and every category that they link. */
export function catalogOfProgram(ts: Compiler, program: ts.Program, root: string): Catalog {
  const checker = program.getTypeChecker();
  const roots = new Set(program.getRootFileNames());
  const isOwn = (file: ts.SourceFile): boolean =>
    roots.has(file.fileName) || (!file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file));
  const pending = new Set(
    program
      .getSourceFiles()
      .filter((file) => isOwn(file) && file.text.includes("Links"))
      .flatMap(allNodes)
      .filter(ts.isEnumDeclaration),
  );
  const found: (Found & { node: ts.EnumDeclaration; enum: string; file: string })[] = [];
  for (const node of pending) {
    const category = readEnum(ts, checker, node);
    if (!category) continue;
    found.push({
      ...category,
      node,
      enum: qualifiedName(ts, node),
      file: path.relative(root, node.getSourceFile().fileName).replaceAll(path.sep, "/"),
    });
    for (const link of category.links) if (link) pending.add(link);
  }

  const ids = new Map<ts.Node, string>();
  for (const category of found) {
    const namesakes = found.filter((other) => other.enum === category.enum);
    const inFile = namesakes.filter(({ file }) => file === category.file);
    const ordinal = inFile.length > 1 ? `#${inFile.indexOf(category) + 1}` : "";
    ids.set(
      category.node,
      namesakes.length === 1 ? category.enum : `${category.file}#${category.enum}${ordinal}`,
    );
  }
  const categories = found.map(
    ({ node, enum: enumName, file, name, overflow, links, variants, handWritten }): CatalogCategory => ({
      id: ids.get(node)!,
      enum: enumName,
      file,
      name,
      overflow,
      links: links.map((link) => link && ids.get(link)!),
      codes: variants.map(({ code, name: member, text }) => ({ code, name: member, text })),
      ...(handWritten && { handWritten }),
    }),
  );
  return { version: 1, categories: categories.sort((a, b) => (a.id < b.id ? -1 : 1)) };
}

/** The categories of a file that needs no other. */
export function catalogOfSource(ts: Compiler, fileName: string, source: string): Catalog {
  const text = expand(ts, source, fileName)?.text ?? source;
  const file = ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true);
  const options = { noLib: true, noResolve: true, types: [] };
  const host = { ...ts.createCompilerHost(options), getSourceFile: (): ts.SourceFile => file };
  return catalogOfProgram(ts, ts.createProgram([fileName], options, host), path.dirname(fileName));
}
