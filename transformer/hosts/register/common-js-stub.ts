// How an ES module imports a source that compiles to CommonJS.
import { createRequire } from "node:module";
import path from "node:path";
import type * as Lexer from "cjs-module-lexer";
import { readText } from "../../system/read-text.js";
import { resolveRequire } from "./require-resolution.js";
import { formatOfSource, isSource, javaScriptOf } from "./sources.js";

function commonJsOf(fileName: string): string {
  if (isSource(fileName))
    return formatOfSource(fileName) === "commonjs" ? javaScriptOf(fileName, "commonjs") : "";
  return path.isAbsolute(fileName) && !/\.(?:json|node)$/.test(fileName) ? (readText(fileName) ?? "") : "";
}

/** What Node cannot scan or find has no names, and fails when it runs, if at all. */
function unlessItThrows<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** The names that Node would find in the built file, by the lexer that it uses. */
function exportNames(fileName: string, seen = new Set<string>()): string[] {
  if (seen.has(fileName)) return [];
  seen.add(fileName);
  const code = commonJsOf(fileName);
  const lexer = module.require("cjs-module-lexer") as typeof Lexer;
  const { exports = [], reexports = [] } = unlessItThrows(() => lexer.parse(code)) ?? {};
  const inherited = reexports.flatMap((specifier) => {
    const byNode = (name: string): string => createRequire(fileName).resolve(name);
    const target = unlessItThrows(() => resolveRequire(specifier, fileName, byNode));
    return target === undefined ? [] : exportNames(target, seen);
  });
  return [...exports, ...inherited];
}

const quotedNames = (fileName: string): string[] =>
  [...new Set(exportNames(fileName))].map((name) => JSON.stringify(name));

/**
 * Node follows no re-export into TypeScript, and gives source from a hook a `require` that lacks much. So the
 * hook gives this, which shows Node the names and then has the CommonJS loader fill in the same module.
 */
export function commonJsStub(fileName: string): string {
  const names = quotedNames(fileName).map((name) => `exports[${name}] = 0;`);
  // Under the file's own URL, coverage would take this text for the file's.
  return `if (false) { ${names.join(" ")} }
if (process.mainModule === module) module.id = ".";
module.constructor._load(__filename, undefined, process.mainModule === module);
//# sourceURL=errchain:register`;
}

/** An ES module with the same exports, for where no hook is asked. */
export function commonJsFacade(fileName: string): string {
  const file = JSON.stringify(fileName);
  const named = quotedNames(fileName)
    .filter((name) => name !== '"default"')
    .map((name, index) => `const value${index} = loaded[${name}]; export { value${index} as ${name} };`);
  return `import { createRequire } from "node:module";
const loaded = createRequire(${file})(${file});
export default loaded;
${named.join("\n")}`;
}
