import type { PluginOptions } from "../shared/plugin-options.js";
import { plugin } from "../shared/bundler-plugin.js";

interface ConfigContext {
  readonly meta?: { readonly rolldownVersion?: string };
}

/**
 * The Vite plugin, for Vitest too.
 *
 * @example
 * plugins: [errchain()]
 */
function errchain(options?: PluginOptions): { name: string } {
  const vitePlugin = {
    ...(plugin.vite(options) as { name: string }),
    // The dev server's scan for dependencies and the bundle of each web worker have plugins of their own.
    config(this: ConfigContext | undefined): object {
      const optimizeDeps = this?.meta?.rolldownVersion
        ? { rolldownOptions: { plugins: [plugin.rolldown(options)] } }
        : { esbuildOptions: { plugins: [plugin.esbuild(options)] } };
      return { optimizeDeps, worker: { plugins: (): unknown[] => [plugin.vite(options)] } };
    },
  };
  return vitePlugin;
}
errchain.default = errchain;

export = errchain;
