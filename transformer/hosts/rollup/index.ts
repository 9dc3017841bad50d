import type { PluginOptions } from "../shared/plugin-options.js";
import { plugin } from "../shared/bundler-plugin.js";

/**
 * The Rollup plugin. List it before the one that strips types.
 *
 * @example
 * plugins: [errchain()]
 */
function errchain(options?: PluginOptions): { name: string } {
  return plugin.rollup(options) as { name: string };
}
errchain.default = errchain;

export = errchain;
