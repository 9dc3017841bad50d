// `errchain/transform`: the way in for a tool that has no entry point of its own.
import { transformFile } from "../../expanded-file/transform-file.js";
import type { TransformResult } from "../../expanded-file/transform-result.js";
import { checkPluginOptions } from "../../project/plugin-entry.js";
import type { PluginOptions } from "../../project/plugin-options.js";

export type { TransformDiagnostic, TransformResult } from "../../expanded-file/transform-result.js";

/**
 * Expands one TypeScript file. `fileName` need not exist: it gives the language, the tsconfig and the name in
 * locations. `options` win over the tsconfig's. A mistake in the source is a diagnostic; a broken tsconfig throws.
 *
 * @example
 * const { code, map, diagnostics } = transform(readFileSync(file, "utf8"), file);
 */
export function transform(source: string, fileName: string, options: PluginOptions = {}): TransformResult {
  if (typeof source !== "string" || typeof fileName !== "string")
    throw new TypeError("errchain: transform takes the source and then the file's path, both as strings.");
  if (typeof options !== "object" || options === null)
    throw new TypeError("errchain: transform takes its options as an object, such as { locations: false }.");
  const [problem] = checkPluginOptions(options);
  if (problem) throw new TypeError(problem.message);
  const { code, map, diagnostics } = transformFile(source, fileName, options);
  return { code, map, diagnostics };
}
