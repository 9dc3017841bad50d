// The synchronous hooks, for Deno, which compiles TypeScript itself.
import type { LoadFnOutput } from "node:module";
import path from "node:path";
import { mayUseErrchain } from "../../expander/text/file-kinds.js";
import { formatByExtension, packageType } from "../../project/module-format.js";
import { readText } from "../../system/read-text.js";
import { fileOf, isImport, isRequire } from "./import-hooks.js";
import { asOwnWork } from "./own-work.js";
import { formatOfSource, isSource } from "./sources.js";
import * as hooks from "./sync-hooks.js";

/** Deno runs any source from a hook as JavaScript, JSON too. Given this, it goes by the file's extension. */
const LEFT_TO_REQUIRE = { format: "builtin", source: null, shortCircuit: true } as unknown as LoadFnOutput;

const usesErrchain = (fileName: string): boolean => mayUseErrchain(readText(fileName) ?? "");

const escapesHooks = (fileName: string): boolean =>
  formatByExtension(fileName) === undefined &&
  isSource(fileName) &&
  packageType(path.dirname(fileName)) === "commonjs" &&
  usesErrchain(fileName) &&
  formatOfSource(fileName) === "module";

export const resolve: typeof hooks.resolve = (specifier, context, nextResolve) => {
  const resolved = hooks.resolve(specifier, context, nextResolve);
  // No hook resolves the entry point, so it shows only as an importer.
  const files = isImport(context) ? [fileOf(context.parentURL), fileOf(resolved.url)] : [];
  const fileName = asOwnWork(() => files.find((each) => each !== undefined && escapesHooks(each)));
  if (fileName !== undefined) {
    throw new Error(
      `errchain: Deno lets no hook load ${fileName}, an ES module in a package of "type": "commonjs". ` +
        'Set "type": "module" in package.json.',
    );
  }
  return resolved;
};

export const load: typeof hooks.load = (url, context, nextLoad) => {
  const fileName = fileOf(url);
  if (fileName === undefined) return nextLoad(url, context);
  if (isRequire(context)) return LEFT_TO_REQUIRE;
  // Deno reports coverage only for what it has compiled.
  return usesErrchain(fileName) ? hooks.load(url, context, nextLoad) : nextLoad(url, context);
};
