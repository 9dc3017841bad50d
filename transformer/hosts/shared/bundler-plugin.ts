import {
  createUnplugin,
  type UnpluginBuildContext,
  type UnpluginContext,
  type UnpluginInstance,
} from "unplugin";
import { mayUseErrchain, type Expansion } from "../../expander/index.js";
import { Lines } from "../../expander/text/lines.js";
import { inlineMapComment, sourceMapOf } from "../../expander/text/source-map.js";
import { describeDiagnostics } from "./print-diagnostics.js";
import type { PluginOptions } from "./plugin-options.js";
import { expandInProject } from "./expand-in-project.js";
import { checkPluginOptions } from "./plugin-entry.js";
import { ProjectFinder } from "./project-finder.js";

/** A TypeScript file, unless a query asks for its text or its address. */
const TYPESCRIPT_ID = /\.(?:[cm]?ts|tsx)(?:\?(?!(?:.*&)?(?:raw|url)\b).*)?$/;

interface LoaderContext {
  readonly sourceMap?: boolean;
  readonly loaders: readonly { readonly path: string }[];
}

interface RollupOptions {
  readonly plugins: readonly { readonly name: string }[];
}

function reportErrors(
  bundler: UnpluginContext,
  file: string,
  expansion: Expansion,
  stopsAtFirst: boolean,
): void {
  const lines = new Lines(expansion.source);
  const { diagnostics } = expansion;
  for (const diagnostic of diagnostics) {
    const { line, column } = lines.positionOf(diagnostic.start);
    const message = describeDiagnostics(file, expansion, stopsAtFirst ? diagnostics : [diagnostic]);
    bundler.error({ message, id: file, loc: { file, line: line + 1, column } });
  }
}

/** esbuild-loader drops the map that the loader before it gives, and reads one only from the code. */
function needsInlineMap(bundler: UnpluginBuildContext): boolean {
  const native = bundler.getNativeBuildContext?.();
  const context =
    native?.framework === "webpack" ? (native.loaderContext as LoaderContext | undefined) : undefined;
  return context?.sourceMap === true && context.loaders.some(({ path }) => path.includes("esbuild-loader"));
}

/** @rollup/plugin-typescript compiles the files on disk, so what reaches this plugin is JavaScript made from unexpanded text. */
function refuseTypeScriptPlugin({ plugins }: RollupOptions): void {
  if (!plugins.some(({ name }) => name === "typescript")) return;
  throw new Error(
    "errchain/rollup cannot run before @rollup/plugin-typescript. Strip types with rollup-plugin-esbuild; " +
      'or remove errchain/rollup, add errchain/transformer to tsconfig "plugins" and pass that plugin { typescript: require("ts-patch/compiler") }.',
  );
}

export const plugin: UnpluginInstance<PluginOptions | undefined, false> = createUnplugin(
  (options = {}, { framework }) => {
    const [problem] = checkPluginOptions(options);
    if (problem) throw new TypeError(problem.message);
    let projects = new ProjectFinder();
    // A tsconfig may change between the builds of a watcher.
    const forgetProjects = (): void => void (projects = new ProjectFinder());
    return {
      name: "errchain",
      enforce: "pre",
      buildStart: forgetProjects,
      rollup: {
        buildStart(rollupOptions: RollupOptions): void {
          refuseTypeScriptPlugin(rollupOptions);
          forgetProjects();
        },
      },
      transform: {
        filter: { id: TYPESCRIPT_ID },
        handler(code, id) {
          if (!mayUseErrchain(code)) return undefined;
          const file = id.replace(/\?.*$/, "");
          const { ts, project } = projects.find(file);
          // The script of a component, as in `App.vue?lang.ts`, has its language in the query.
          const name = TYPESCRIPT_ID.test(file) ? file : id;
          const expansion = expandInProject(
            ts,
            { ...project, locations: options.locations ?? project.locations },
            name,
            code.replace(/^\uFEFF/, ""),
          );
          if (!expansion) return undefined;
          reportErrors(this, file, expansion, framework === "rollup" || framework === "vite");
          const map = sourceMapOf(expansion, file);
          return {
            code: needsInlineMap(this)
              ? `${expansion.text}\n${inlineMapComment(JSON.stringify(map))}`
              : expansion.text,
            map,
          };
        },
      },
    };
  },
);
