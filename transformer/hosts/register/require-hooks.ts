// The hooks for `require`. Node 20 has no public ones, and these serve every version alike.
import path from "node:path";
import type { Request } from "./compiler-resolution.js";
import { HAS_SYNC_HOOKS, internals, type LoadingModule } from "./node-internals.js";
import { asOwnWork, isOwnWork } from "./own-work.js";
import type * as RequiredModule from "./required-module.js";
import { isOurs, resolveAfterNode, resolveBeforeNode, sourceOfTarget } from "./resolve.js";
import { formatOfSource, isSource, javaScriptOf } from "./sources.js";

/** Node names the file that it missed only in its message. */
function missedFile(error: unknown): string | undefined {
  const name = /^Cannot find module '(.+)'/.exec((error as Error).message)?.[1];
  return name !== undefined && path.isAbsolute(name) ? name : undefined;
}

export function resolveRequire(
  specifier: string,
  importer: string,
  byNode: (specifier: string) => string,
): string {
  if (!asOwnWork(() => isOurs(importer))) return byNode(specifier);
  const request: Request = { specifier, importer, format: "commonjs" };
  // Node has the last word, to follow links as it is set up to.
  const early = asOwnWork(() => resolveBeforeNode(request));
  if (early !== undefined) return byNode(early);
  let target: string;
  try {
    target = byNode(specifier);
  } catch (error) {
    const late = asOwnWork(() => resolveAfterNode(request, missedFile(error)));
    if (late === undefined) throw error;
    return byNode(late);
  }
  const source = path.isAbsolute(target) ? asOwnWork(() => sourceOfTarget(request, target)) : undefined;
  return source === undefined ? target : byNode(source);
}

const requiredModule = (): typeof RequiredModule =>
  asOwnWork(() => module.require("./required-module.js") as typeof RequiredModule);

function loadSource(loading: LoadingModule, fileName: string): void {
  const format = asOwnWork(() => formatOfSource(fileName));
  if (format === "module" && !process.features.require_module) {
    // On this code, callers such as mocha try `import` instead.
    throw Object.assign(new Error(`errchain: ${fileName} is an ES module; load it with import`), {
      code: "ERR_REQUIRE_ESM",
    });
  }
  const code =
    format === "module" && !HAS_SYNC_HOOKS
      ? requiredModule().withImportsLoaded(fileName)
      : asOwnWork(() => javaScriptOf(fileName, format));
  loading._compile(code, fileName, format);
}

export function hookRequire(): void {
  const { _extensions: loaders, _resolveFilename: resolveFilename } = internals;

  const loadJavaScript = loaders[".js"]!;
  loaders[".js"] = (module, fileName): void => {
    const isCompiled = !isOwnWork() && asOwnWork(() => isSource(fileName));
    (isCompiled ? loadSource : loadJavaScript)(module, fileName);
  };
  for (const extension of [".ts", ".tsx", ".mts", ".cts"]) loaders[extension] = loadSource;

  internals._resolveFilename = function (specifier, parent, isMain, options): string {
    const byNode = (name: string): string => resolveFilename.call(this, name, parent, isMain, options);
    const importer = parent?.filename;
    return importer && !isOwnWork() && !options?.paths
      ? resolveRequire(specifier, importer, byNode)
      : byNode(specifier);
  };
}
