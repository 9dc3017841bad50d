import { declarationHooks } from "../../bundlers/guard.js";
import {
  MODULE_FILTER,
  sourceOf,
  transformHook,
  type PluginContext,
  type Transformed,
} from "../../bundlers/rollup.js";
import { checkedOptions, transformModule } from "../../bundlers/transform.js";
import { isComponent } from "../../components/transform.js";
import type { PluginOptions } from "../../project/plugin-options.js";
import { scanOptions } from "./scan.js";
import { isTypeScriptPlugin, refuseUnexpanded } from "./typescript-plugin.js";

interface ConfigContext {
  readonly meta?: { readonly rolldownVersion?: string };
}

interface HotUpdate {
  readonly file: string;
  read: () => string | Promise<string>;
}

/** Vue's plugin parses a changed component itself, to see which of its parts changed. */
function expandWhatIsRead(update: HotUpdate, options: PluginOptions): void {
  const { file, read } = update;
  if (isComponent(file))
    update.read = async () => transformModule(await read(), file, options, () => {}).code;
}

function modulePlugin(options: PluginOptions): { name: string } {
  let hasTypeScriptPlugin = false;
  const plugin = {
    name: "errchain",
    enforce: "pre",
    buildStart({ plugins = [] }: { plugins?: readonly { name: string }[] } = {}): void {
      hasTypeScriptPlugin = plugins.some(isTypeScriptPlugin);
    },
    handleHotUpdate: {
      order: "pre",
      handler: (update: HotUpdate): void => expandWhatIsRead(update, options),
    },
    transform: {
      // Svelte's and React's plugins are early ones too, and may be listed first.
      order: "pre",
      filter: { id: MODULE_FILTER.id },
      handler(this: PluginContext, code: string, id: string): Transformed {
        const source = hasTypeScriptPlugin && sourceOf(id);
        if (source) refuseUnexpanded(code, source.file, options);
        return transformHook(this, code, id, options);
      },
    },
  };
  return plugin;
}

/**
 * The Vite plugin, for Vitest too.
 *
 * @example
 * plugins: [errchain()]
 */
function errchain(options?: PluginOptions): { name: string } {
  const checked = checkedOptions(options);
  const plugin = {
    ...modulePlugin(checked),
    ...declarationHooks(),
    config(this: ConfigContext | undefined): object {
      return {
        optimizeDeps: scanOptions(checked, this?.meta?.rolldownVersion !== undefined),
        // The bundle of each web worker has plugins of its own.
        worker: { plugins: (): unknown[] => [modulePlugin(checked)] },
      };
    },
  };
  return plugin;
}
errchain.default = errchain;

export = errchain;
