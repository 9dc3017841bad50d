// The esbuild plugin, which Vite before version 8 needs too.
import { readFileSync } from "node:fs";
import path from "node:path";
import type { Loader, OnLoadArgs, OnLoadResult, PartialMessage, PluginBuild } from "esbuild";
import type { FileOptions, TransformedFile } from "../expanded-file/transform-file.js";
import { mayUseErrchain } from "../expander/text/file-kinds.js";
import { inlineMapComment } from "../expander/text/source-map.js";
import { describeDiagnostics } from "../findings/print-diagnostics.js";
import { ConfigError } from "../project/config/search.js";
import type { PluginOptions } from "../project/plugin-options.js";
import { isFile } from "../system/paths.js";
import { ASSET_QUERY, TYPESCRIPT_FILE, transformModule } from "./transform.js";

export interface EsbuildPlugin {
  name: string;
  setup(build: unknown): void;
}

interface Settings extends FileOptions {
  readonly wantsMap: boolean;
}

function errorsOf(file: string, { expansion, diagnostics }: TransformedFile): PartialMessage[] {
  if (!expansion || diagnostics.length === 0) return [];
  const lines = expansion.source.split(/\r\n|[\n\r\u2028\u2029]/);
  return diagnostics.map(({ line, column, start, end }, index) => {
    const lineText = lines[line - 1]!;
    // esbuild counts bytes.
    const before = Buffer.byteLength(lineText.slice(0, column - 1));
    const length = Buffer.byteLength(lineText.slice(column - 1, column - 1 + end - start));
    return {
      text: describeDiagnostics(file, expansion, [expansion.diagnostics[index]!]),
      location: { file, line, column: before, length, lineText },
    };
  });
}

function withInlineMap(file: string, { code, map }: TransformedFile): string {
  // esbuild reads a source as a URL relative to the file.
  const sources = [encodeURIComponent(path.basename(file))];
  return `${code}\n${inlineMapComment(JSON.stringify({ ...map, sources }))}`;
}

function expand(source: string, file: string, settings: Settings): OnLoadResult {
  const watchFiles: string[] = [];
  try {
    const result = transformModule(source, file, settings, ({ configFiles, missingFiles }) => {
      watchFiles.push(file, ...configFiles, ...missingFiles);
    });
    if (!result.expansion) return { watchFiles };
    const contents = settings.wantsMap ? withInlineMap(file, result) : result.code;
    return { contents, errors: errorsOf(file, result), watchFiles };
  } catch (error) {
    if (error instanceof ConfigError) return { errors: [{ text: error.message }], watchFiles };
    throw error;
  }
}

/** The loader that esbuild would choose for a TypeScript file, if that is one for TypeScript. */
function languageOf(file: string, loaders: Record<string, Loader> = {}): FileOptions["language"] {
  const extensions = Object.keys(loaders).filter((extension) => file.endsWith(extension));
  const [longest] = extensions.sort((a, b) => b.length - a.length);
  const byName = file.endsWith(".tsx") ? "tsx" : "ts";
  const loader = longest === undefined ? byName : loaders[longest];
  return loader === "ts" || loader === "tsx" ? loader : undefined;
}

function load(request: OnLoadArgs, build: PluginBuild, settings: Settings): OnLoadResult | undefined {
  const file = request.path;
  // Versions before 0.19.7 have no `with`.
  const isAsset = request.with?.type !== undefined || ASSET_QUERY.test(request.suffix);
  const isVirtual = request.namespace !== "file" && !isFile(file);
  if (isAsset || isVirtual) return undefined;
  const source = readFileSync(file, "utf8");
  const loader = mayUseErrchain(source) && languageOf(file, build.initialOptions.loader);
  if (!loader) return undefined;
  const language = loader === languageOf(file) ? undefined : loader;
  return { ...expand(source, file, { ...settings, language }), loader, resolveDir: path.dirname(file) };
}

/** No callback sees `stdin`, so it is replaced among the options. */
function expandStdin(build: PluginBuild, settings: Settings): void {
  const { stdin, absWorkingDir = ".", loader: loaders } = build.initialOptions;
  if (!stdin) return;
  const { contents, resolveDir = ".", sourcefile = "<stdin>" } = stdin;
  const file = path.resolve(absWorkingDir, resolveDir, sourcefile);
  const isNamed = TYPESCRIPT_FILE.test(file);
  const loader = stdin.loader === "default" && isNamed ? languageOf(file, loaders) : stdin.loader;
  if (loader !== "ts" && loader !== "tsx") return;
  const language = isNamed && loader === languageOf(file) ? undefined : loader;
  const { contents: expanded, errors } = expand(Buffer.from(contents).toString(), file, {
    ...settings,
    language,
  });
  if (errors?.length) build.onStart(() => ({ errors }));
  else if (expanded !== undefined) build.initialOptions.stdin = { ...stdin, contents: expanded };
}

export function esbuildPlugin(options: PluginOptions): EsbuildPlugin {
  return {
    name: "errchain",
    setup(build: PluginBuild): void {
      const settings = { ...options, wantsMap: Boolean(build.initialOptions.sourcemap) };
      expandStdin(build, settings);
      build.onLoad({ filter: TYPESCRIPT_FILE }, (request) => load(request, build, settings));
    },
  };
}
