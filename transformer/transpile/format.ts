import path from "node:path";
import type ts from "typescript";
import { cached } from "../cache/index.js";
import type { Compiler } from "../expander/syntax/compiler.js";
import { followsNode, formatByExtension, MODULE, type Format } from "../project/module-format.js";
import { ProjectFinder, type FoundProject } from "../project/project-finder.js";
import { IS_DENO } from "../system/deno.js";
import { readText } from "../system/read-text.js";
import { moduleOf } from "./options.js";

/** Whether there is an `import.meta` or a top-level `await`, which CommonJS cannot express. */
function needsEsm(ts: Compiler, node: ts.Node, isTopLevel = true): boolean {
  if (ts.isMetaProperty(node)) return node.keywordToken === ts.SyntaxKind.ImportKeyword;
  if (isTopLevel && (ts.isAwaitExpression(node) || node.kind === ts.SyntaxKind.AwaitKeyword)) return true;
  const areChildrenTopLevel = isTopLevel && !ts.isFunctionLike(node);
  return ts.forEachChild(node, (child) => needsEsm(ts, child, areChildrenTopLevel)) ?? false;
}

function formatBySyntax(ts: Compiler, fileName: string, source: string, prefersCommonJs: boolean): Format {
  const file = ts.createSourceFile(fileName, source, ts.ScriptTarget.Latest);
  if (needsEsm(ts, file)) return "module";
  const isCommonJsSyntax = (node: ts.Statement): boolean =>
    (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference)) ||
    (ts.isExportAssignment(node) && node.isExportEquals === true);
  return prefersCommonJs || !ts.isExternalModule(file) || file.statements.some(isCommonJsSyntax)
    ? "commonjs"
    : "module";
}

function cachedFormatBySyntax(found: FoundProject, fileName: string, prefersCommonJs: boolean): Format {
  const source = readText(fileName) ?? "";
  return cached("format", [found.parser.id, fileName, prefersCommonJs, source], () =>
    formatBySyntax(found.ts, fileName, source, prefersCommonJs),
  );
}

/** As Node decides; where package.json is silent, by the tsconfig, and then by the file's syntax. */
export function formatOf(fileName: string, projects = new ProjectFinder()): Format {
  const byExtension = formatByExtension(fileName);
  if (byExtension) return byExtension;
  const type = projects.packageType(path.dirname(fileName));
  // Deno never turns an `import` into a `require`.
  if (IS_DENO)
    return type === "commonjs" ? cachedFormatBySyntax(projects.find(fileName), fileName, false) : "module";
  if (type) return type;
  const found = projects.find(fileName);
  const prefersCommonJs = moduleOf(found) < MODULE.es2015;
  const { module } = found.project.options;
  if (module !== undefined && (prefersCommonJs || followsNode(module))) return "commonjs";
  return cachedFormatBySyntax(found, fileName, prefersCommonJs);
}
