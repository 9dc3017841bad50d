// The hooks for `require`. Node 20 has no public ones, and these serve every version alike.
import { HAS_SYNC_HOOKS, internals, type LoadingModule } from "./node-internals.js";
import { asOwnWork, isOwnWork } from "./own-work.js";
import { resolveRequire } from "./require-resolution.js";
import type * as RequiredModule from "./required-module.js";
import { formatOfSource, isSource, javaScriptOf } from "./sources.js";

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
