import { TYPESCRIPT_FILE, checkedOptions } from "../../bundlers/transform.js";
import { codeFingerprint } from "../../cache/fingerprint.js";
import { COMPONENT_FILE } from "../../components/transform.js";
import type { PluginOptions } from "../../project/plugin-options.js";

interface Compiler {
  readonly options: { readonly module: { readonly rules: unknown[] } };
}

/**
 * The plugin for webpack and Rspack. It runs before the loader that strips types.
 *
 * @example
 * plugins: [errchain()]
 */
function errchain(options?: PluginOptions): { apply(compiler: unknown): void } {
  const { locations } = checkedOptions(options);
  const loader = {
    loader: require.resolve("../loader/index.js"),
    options: { locations },
    // The file cache knows a loader's options by this name alone.
    ident: `errchain-${locations ?? "tsconfig"}-${codeFingerprint().slice(0, 16)}`,
  };
  return {
    apply(compiler: Compiler): void {
      const rule = { test: [TYPESCRIPT_FILE, COMPONENT_FILE], enforce: "pre", use: [loader] };
      compiler.options.module.rules.unshift(rule);
    },
  };
}
errchain.default = errchain;

export = errchain;
