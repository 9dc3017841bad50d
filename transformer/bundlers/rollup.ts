// The hooks of a Rollup plugin, which Rolldown and Vite take too.
import { COMPONENT_FILE } from "../components/transform.js";
import type { FileOptions } from "../expanded-file/transform-file.js";
import type { SourceMap } from "../expanded-file/transform-result.js";
import { mayUseErrchain } from "../expander/text/file-kinds.js";
import { describeDiagnostics } from "../findings/print-diagnostics.js";
import type { PluginOptions } from "../project/plugin-options.js";
import { isFile } from "../system/paths.js";
import { ASSET_QUERY, TYPESCRIPT_FILE, transformModule } from "./transform.js";

export interface PluginContext {
  addWatchFile(file: string): void;
  error(error: { message: string; id: string; loc: { file: string; line: number; column: number } }): never;
}

export type Transformed = { code: string; map: SourceMap | null } | undefined;

/** Lets the bundler pass over most modules without a call. Older versions ignore it. */
export const MODULE_FILTER = { id: /\.(?:[cm]?ts|tsx|vue|svelte)(?:[?&]|$)/, code: /errchain|@error/ };

/** A part that a framework has taken out of a component. */
const PART_QUERY = /[?&](?:vue|svelte)\b/;

/** The file behind a module's id, unless the module is no source code of ours. */
export function sourceOf(id: string): { file: string; language?: FileOptions["language"] } | undefined {
  const queryStart = id.includes("?") && !isFile(id) ? id.indexOf("?") : id.length;
  // A virtual module's id starts with a null character, which no path may hold.
  const file = id.slice(0, queryStart).replaceAll("\0", "");
  const query = id.slice(queryStart);
  if (ASSET_QUERY.test(query)) return undefined;
  if (TYPESCRIPT_FILE.test(file)) return { file };
  // As in `Page.astro?astro&type=script&lang.ts`.
  if (TYPESCRIPT_FILE.test(query)) return { file, language: query.endsWith("x") ? "tsx" : "ts" };
  return COMPONENT_FILE.test(file) && !PART_QUERY.test(query) ? { file } : undefined;
}

export function transformHook(
  bundler: PluginContext,
  code: string,
  id: string,
  options: PluginOptions,
): Transformed {
  const source = mayUseErrchain(code) && sourceOf(id);
  if (!source) return undefined;
  const { file, language } = source;
  const result = transformModule(code, file, { ...options, language }, ({ configFiles }) => {
    for (const configFile of configFiles) bundler.addWatchFile(configFile);
  });
  if (!result.expansion) return undefined;
  const [first] = result.diagnostics;
  if (first) {
    // The bundler stops at the first error, so that one lists them all.
    const message = describeDiagnostics(file, result.expansion);
    bundler.error({ message, id: file, loc: { file, line: first.line, column: first.column - 1 } });
  }
  return { code: result.code, map: result.map };
}

export function rollupPlugin(options: PluginOptions): { name: string; transform: object } {
  return {
    name: "errchain",
    transform: {
      filter: MODULE_FILTER,
      handler(this: PluginContext, code: string, id: string): Transformed {
        return transformHook(this, code, id, options);
      },
    },
  };
}
