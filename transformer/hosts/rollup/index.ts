import { rollupPlugin } from "../shared/bundler-rollup.js";
import { checkedOptions } from "../shared/bundler-transform.js";
import type { PluginOptions } from "../shared/plugin-options.js";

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
 * The plugin for Rollup and Rolldown. List it before the one that strips types.
 *
 * @example
 * plugins: [errchain()]
 */
function errchain(options?: PluginOptions): { name: string } {
  const plugin = {
    ...rollupPlugin(checkedOptions(options)),
    enforce: "pre",
    buildStart: refuseTypeScriptPlugin,
  };
  return plugin;
}
errchain.default = errchain;

export = errchain;
