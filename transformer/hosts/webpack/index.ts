import type { PluginOptions } from "../shared/plugin-options.js";
import { plugin } from "../shared/bundler-plugin.js";

/**
 * The webpack plugin. It runs before the loader that strips types.
 *
 * @example
 * plugins: [errchain()]
 */
function errchain(options?: PluginOptions): { apply(compiler: unknown): void } {
  return plugin.webpack(options) as ReturnType<typeof errchain>;
}
errchain.default = errchain;

export = errchain;
