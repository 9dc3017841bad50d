import { esbuildPlugin } from "../../bundlers/esbuild.js";
import { checkedOptions } from "../../bundlers/transform.js";
import type { PluginOptions } from "../../project/plugin-options.js";
import { forTsup, runsInTsup } from "./tsup.js";

/**
 * The plugin for esbuild and tsup.
 *
 * @example
 * plugins: [errchain()]
 */
function errchain(options?: PluginOptions): { name: string; setup(build: unknown): void } {
  const plugin = esbuildPlugin(checkedOptions(options));
  return runsInTsup() ? forTsup(plugin) : plugin;
}
errchain.default = errchain;

export = errchain;
