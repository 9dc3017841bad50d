import type { PluginOptions } from "../shared/plugin-options.js";
import { esbuildPlugin } from "../shared/bundler-esbuild.js";
import { checkedOptions } from "../shared/bundler-transform.js";

/**
 * The esbuild plugin.
 *
 * @example
 * plugins: [errchain()]
 */
function errchain(options?: PluginOptions): { name: string; setup(build: unknown): void } {
  return esbuildPlugin(checkedOptions(options));
}
errchain.default = errchain;

export = errchain;
