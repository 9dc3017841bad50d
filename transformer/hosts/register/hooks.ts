// The hooks for `import`. Node runs them on a thread of their own.
import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isExpandable } from "../../expander/index.js";
import { stringLiteral } from "../../expander/text/literal.js";
import { compile, formatOf, resolveSource } from "./compile.js";

const entryPoints = new Set<string>();

export const resolve: ResolveHook = async (specifier, context, nextResolve) => {
  const { parentURL } = context;
  try {
    const resolved = await nextResolve(specifier, context);
    if (parentURL === undefined) entryPoints.add(resolved.url);
    return resolved;
  } catch (error) {
    const source = parentURL?.startsWith("file:")
      ? resolveSource(specifier, fileURLToPath(parentURL))
      : undefined;
    if (source === undefined) throw error;
    return nextResolve(pathToFileURL(source).href, context);
  }
};

function exportNames(fileName: string, seen = new Set<string>()): string[] {
  if (seen.has(fileName) || !isExpandable(fileName)) return [];
  seen.add(fileName);
  const code = compile(fileName, "commonjs");
  const own = [...code.matchAll(/\bexports(?:\.([\p{ID_Continue}$]+) =|, "([^"\\]+)", \{)/gu)].map(
    (match) => (match[1] ?? match[2])!,
  );
  const starred = [...code.matchAll(/^__exportStar\(require\("(.+)"\), exports\)/gm)];
  return [...own, ...starred.flatMap((match) => exportNames(resolveSource(match[1]!, fileName) ?? "", seen))];
}

/** Node looks for a CommonJS module's export names in the file on disk, where it finds none. This module names them. */
function facade(fileName: string): string {
  const names = [...new Set(exportNames(fileName))].filter(
    (name) => name !== "default" && name !== "__esModule",
  );
  return [
    'import { createRequire } from "node:module";',
    `const loaded = createRequire(import.meta.url)(${stringLiteral(fileName)});`,
    "export default loaded;",
    ...names.map(
      (name, index) =>
        `const value${index} = loaded[${stringLiteral(name)}]; export { value${index} as ${stringLiteral(name)} };`,
    ),
  ].join("\n");
}

export const load: LoadHook = (url, context, nextLoad) => {
  const fileName = url.startsWith("file:") ? fileURLToPath(url) : "";
  if (!isExpandable(fileName)) return nextLoad(url, context);
  if (formatOf(fileName) === "module")
    return { format: "module", source: compile(fileName, "module"), shortCircuit: true };
  // With no source, Node hands the file to `require`, as the main module.
  return entryPoints.has(url)
    ? { format: "commonjs", shortCircuit: true }
    : { format: "module", source: facade(fileName), shortCircuit: true };
};
