// `node --import errchain/register app.ts`
import Module from "node:module";
import { pathToFileURL } from "node:url";
import { compile, formatOf, resolveSource } from "./compile.js";

/** Node 20 has no public hooks for `require`. */
interface RequireInternals {
  _extensions: Record<
    string,
    (module: { _compile(code: string, fileName: string): void }, fileName: string) => void
  >;
  _resolveFilename: (
    this: unknown,
    request: string,
    parent?: { filename?: string | null },
    ...rest: unknown[]
  ) => string;
}

const internals = Module as unknown as RequireInternals;

for (const extension of [".ts", ".tsx", ".mts", ".cts"]) {
  internals._extensions[extension] = (module, fileName): void => {
    if (formatOf(fileName) === "module") {
      // On this code, callers such as mocha try `import` instead.
      throw Object.assign(new Error(`errchain: ${fileName} is an ES module; load it with import`), {
        code: "ERR_REQUIRE_ESM",
      });
    }
    module._compile(compile(fileName, "commonjs"), fileName);
  };
}

const resolveFilename = internals._resolveFilename;
internals._resolveFilename = function (request, parent, ...rest): string {
  try {
    return resolveFilename.call(this, request, parent, ...rest);
  } catch (error) {
    const source = parent?.filename ? resolveSource(request, parent.filename) : undefined;
    if (source === undefined) throw error;
    return source;
  }
};

Module.register("./hooks.js", pathToFileURL(__filename));
process.setSourceMapsEnabled(true);
