import type { PluginOptions } from "../shared/plugin-options.js";
import { esbuildPlugin } from "../shared/bundler-esbuild.js";
import { checkedOptions } from "../shared/bundler-transform.js";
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
