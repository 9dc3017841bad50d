import type { PluginOptions } from "../options.js";
import { plugin } from "./plugin.js";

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
