// `require` of an ES module without synchronous hooks, where Node asks no hook about that module's imports.
// Node does look among the modules that it has loaded, so each import is loaded first and named by its URL.
import Module from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { cached } from "../../cache/index.js";
import type { Compiler } from "../../expander/syntax/compiler.js";
import { commonJsFacade } from "./common-js-stub.js";
import type { LoadingModule } from "./node-internals.js";
import { asOwnWork } from "./own-work.js";
import { formatOfSource, isSource, javaScriptOf, projectAround } from "./sources.js";
import { resolve } from "./sync-hooks.js";

interface WrittenImport {
  readonly specifier: string;
  readonly start: number;
  readonly end: number;
  /** Such as `with { type: "json" }`. */
  readonly attributes: string;
}

interface Import extends WrittenImport {
  readonly url: string;
  /** Set where it is an ES module that register compiles. */
  readonly source?: string;
}

interface Plan {
  readonly code: string;
  readonly imports: readonly Import[];
}

const plans = new Map<string, Plan>();
let helperCount = 0;

/** Runs an ES module that is in no file, as if it lay beside this one. */
function runBeside<Exports>(fileName: string, code: string): Exports {
  const name = `${fileName}.${helperCount++}.mjs`;
  const helper = new Module(name);
  (helper as unknown as LoadingModule)._compile(code, name, "module");
  return helper.exports as Exports;
}

function importsIn(ts: Compiler, code: string): WrittenImport[] {
  const file = ts.createSourceFile("module.mjs", code, ts.ScriptTarget.Latest);
  return file.statements.flatMap((node) => {
    if (!ts.isImportDeclaration(node) && !ts.isExportDeclaration(node)) return [];
    const name = node.moduleSpecifier;
    if (!name || !ts.isStringLiteral(name)) return [];
    const attributes = node.attributes?.getText(file) ?? "";
    return [{ specifier: name.text, start: name.getStart(file), end: name.end, attributes }];
  });
}

function resolveImport(written: WrittenImport, importer: string): Import {
  const context = {
    conditions: ["import"],
    importAttributes: {},
    importAssertions: {},
    parentURL: pathToFileURL(importer).href,
  };
  const { url } = resolve(written.specifier, context, (specifier) =>
    runBeside(importer, `export const url = import.meta.resolve(${JSON.stringify(specifier)});`),
  );
  const fileName = url.startsWith("file:") ? fileURLToPath(url) : undefined;
  return asOwnWork(() => {
    if (fileName === undefined || !isSource(fileName)) return { ...written, url };
    if (formatOfSource(fileName) === "module") return { ...written, url, source: fileName };
    return { ...written, url: `data:text/javascript,${encodeURIComponent(commonJsFacade(fileName))}` };
  });
}

/** Goes through all that a module leads to, so that a cycle is found before anything has run. */
function plan(fileName: string, importers: readonly string[] = []): Plan {
  if (importers.includes(fileName)) {
    const message =
      `errchain: Node ${process.versions.node} cannot require ${importers[0]}, because ${fileName} is in a ` +
      "cycle of imports. Load it with import(), or use the latest Node 22, 24 or 26.";
    // On this code, callers such as mocha try `import` instead.
    throw Object.assign(new Error(message), { code: "ERR_REQUIRE_ESM" });
  }
  if (!plans.has(fileName)) {
    const code = asOwnWork(() => javaScriptOf(fileName, "module"));
    const written = asOwnWork(() => {
      const { parser } = projectAround(fileName)!;
      return cached("imports", [parser.id, code], () => importsIn(parser.load(), code));
    });
    const imports = written.map((each) => resolveImport(each, fileName));
    for (const { source } of imports) if (source !== undefined) plan(source, [...importers, fileName]);
    plans.set(fileName, { code, imports });
  }
  return plans.get(fileName)!;
}

/** Runs the module's imports in their order, and gives its code with their URLs in it. */
export function withImportsLoaded(fileName: string): string {
  const { code, imports } = plan(fileName);
  for (const { url, source, attributes } of imports) {
    if (source !== undefined) module.require(source);
    else runBeside(fileName, `import ${JSON.stringify(url)} ${attributes};`);
  }
  return imports.reduceRight(
    (text, { start, end, url }) => text.slice(0, start) + JSON.stringify(url) + text.slice(end),
    code,
  );
}
