import { createRequire } from "node:module";
import { ASSET_QUERY, checkedOptions, transformModule } from "../../bundlers/transform.js";
import type { SourceMap } from "../../expanded-file/transform-result.js";
import { mayUseErrchain } from "../../expander/text/file-kinds.js";
import { inlineMapComment } from "../../expander/text/source-map.js";
import { describeDiagnostics } from "../../findings/print-diagnostics.js";
import type { PluginOptions } from "../../project/plugin-options.js";
import { namedByURL, withinRoot } from "./turbopack.js";

/** What webpack, Rspack and Turbopack all give a loader. */
interface LoaderContext {
  readonly rootContext: string;
  readonly resourcePath: string;
  readonly resourceQuery?: string;
  readonly sourceMap?: boolean;
  readonly loaders: readonly { readonly path: string }[];
  readonly _module?: { readonly type?: string; readonly __reserved?: string };
  getOptions(): PluginOptions;
  addDependency(file: string): void;
  addMissingDependency(file: string): void;
  callback(error: Error | null, content?: string | Buffer, map?: unknown, meta?: unknown): void;
}

type Remapping = (maps: SourceMap[], loadMap: () => null) => SourceMap;

/** The file's text, bytes or address is asked for, and not its code. */
const isAsset = ({ resourceQuery = "", _module }: LoaderContext): boolean =>
  ASSET_QUERY.test(resourceQuery) || _module?.type?.startsWith("asset") === true;

/** esbuild-loader drops the map that the loader before it gives, and reads one only from the code. */
const needsInlineMap = ({ loaders }: LoaderContext): boolean =>
  loaders.some(({ path }) => path.includes("esbuild-loader"));

function throughEarlierMap(map: SourceMap, earlier: unknown): SourceMap {
  const parsed = (typeof earlier === "string" ? JSON.parse(earlier) : earlier) as SourceMap | undefined;
  if (!parsed?.mappings) return map;
  // Not imported, as TypeScript 7 cannot parse this package's CommonJS declarations.
  const remapping = createRequire(__filename)("@jridgewell/remapping") as Remapping;
  return { ...remapping([map, parsed], () => null) };
}

/** The stack would only show this loader. */
const withoutStack = (message: string): Error =>
  Object.assign(new Error(message), { stack: "", hideStack: true });

/**
 * The loader for Turbopack, Rspack and webpack. It must run before the one that strips types.
 *
 * @example
 * rules: [{ test: /\.[cm]?tsx?$/, enforce: "pre", loader: "errchain/loader" }]
 */
function errchain(this: LoaderContext, content: string | Buffer, earlierMap?: unknown, meta?: unknown): void {
  const options = checkedOptions(this.getOptions());
  const source = content.toString();
  if (!mayUseErrchain(source) || isAsset(this)) return this.callback(null, content, earlierMap, meta);

  const isTurbopack = this._module?.__reserved === "TurbopackContext";
  const result = transformModule(source, this.resourcePath, options, (dependencies) => {
    const { configFiles, missingFiles } = isTurbopack
      ? withinRoot(dependencies, this.rootContext)
      : dependencies;
    for (const file of configFiles) this.addDependency(file);
    for (const file of missingFiles) this.addMissingDependency(file);
  });
  const { code, expansion, diagnostics } = result;
  if (!expansion) return this.callback(null, content, earlierMap, meta);
  if (diagnostics.length > 0)
    return this.callback(withoutStack(describeDiagnostics(this.resourcePath, expansion)));
  if (this.sourceMap === false) return this.callback(null, code);

  const map = throughEarlierMap(result.map!, earlierMap);
  if (isTurbopack) return this.callback(null, code, namedByURL(map, this.resourcePath));
  this.callback(null, needsInlineMap(this) ? `${code}\n${inlineMapComment(JSON.stringify(map))}` : code, map);
}
/** A `.ts` file may be a video, whose bytes must pass unchanged. */
errchain.raw = true;
errchain.default = errchain;

// An ES module can import by name only what Node sees set on `exports`.
Object.defineProperty(exports, "raw", { value: errchain.raw });

export = errchain;
