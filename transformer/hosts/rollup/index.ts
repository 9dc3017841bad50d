import { declarationHooks } from "../../bundlers/guard.js";
import { rollupPlugin } from "../../bundlers/rollup.js";
import { checkedOptions } from "../../bundlers/transform.js";
import { mayUseErrchain } from "../../expander/text/file-kinds.js";
import type { PluginOptions } from "../../project/plugin-options.js";

interface RollupOptions {
  readonly plugins?: readonly { readonly name: string }[];
}

/** @rollup/plugin-typescript compiles the files on disk, so what reaches this plugin is JavaScript made from unexpanded text. */
function refuseTypeScriptPlugin({ plugins = [] }: RollupOptions): void {
  if (!plugins.some(({ name }) => name === "typescript")) return;
  throw new Error(
    "errchain/rollup cannot run before @rollup/plugin-typescript. Strip types with rollup-plugin-esbuild; " +
      'or remove errchain/rollup, add errchain/transformer to tsconfig "plugins" and pass that plugin { typescript: require("ts-patch/compiler") }.',
  );
}

/**
 * The plugin for Rollup, Rolldown and tsdown. List it before any that strips types.
 *
 * @example
 * plugins: [errchain()]
 */
function errchain(options?: PluginOptions): { name: string } {
  const plugin = {
    ...rollupPlugin(checkedOptions(options)),
    ...declarationHooks(),
    enforce: "pre",
    // Rollup's cache knows nothing of the tsconfig.
    shouldTransformCachedModule: ({ code }: { code: string }): true | null => mayUseErrchain(code) || null,
    buildStart: refuseTypeScriptPlugin,
  };
  return plugin;
}
errchain.default = errchain;

export = errchain;
