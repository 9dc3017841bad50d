import type { PluginOptions } from "../shared/plugin-options.js";
import { plugin } from "../shared/bundler-plugin.js";

/**
 * The esbuild plugin.
 *
 * @example
 * plugins: [errchain()]
 */
function errchain(options?: PluginOptions): { name: string; setup(build: unknown): void } {
  return plugin.esbuild(options);
}
errchain.default = errchain;

export = errchain;
