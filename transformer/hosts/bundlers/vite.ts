import type { PluginOptions } from "../options.js";
import { plugin } from "./plugin.js";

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
    // The dev server scans sources for dependencies with a bundler of its own, which must parse them too.
    config(this: ConfigContext | undefined): object {
      const optimizeDeps = this?.meta?.rolldownVersion
        ? { rolldownOptions: { plugins: [plugin.rolldown(options)] } }
        : { esbuildOptions: { plugins: [plugin.esbuild(options)] } };
      return { optimizeDeps };
    },
  };
  return vitePlugin;
}
errchain.default = errchain;

export = errchain;
