// The dev server's scan for dependencies, which has plugins of its own.
import { esbuildPlugin } from "../../bundlers/esbuild.js";
import { rollupPlugin } from "../../bundlers/rollup.js";
import { transformFile } from "../../expanded-file/transform-file.js";
import type { PluginOptions } from "../../project/plugin-options.js";

/** The scan takes each script out of its component, under such an id. */
const SCRIPT_ID = /^virtual-module:(.*\.(?:vue|svelte))\?id=\d+$/;

/** Only a script's imports matter here. Its mistakes are reported when the component is served. */
const componentScripts = {
  name: "errchain:components",
  transform: {
    filter: { id: SCRIPT_ID },
    handler(code: string, id: string, { moduleType }: { moduleType: string }): string | undefined {
      const file = SCRIPT_ID.exec(id)?.[1];
      if (file === undefined || (moduleType !== "ts" && moduleType !== "tsx")) return undefined;
      return transformFile(code, file, { language: moduleType }).code;
    },
  },
};

export function scanOptions(options: PluginOptions, usesRolldown: boolean): object {
  if (!usesRolldown) return { esbuildOptions: { plugins: [esbuildPlugin(options)] } };
  return { rolldownOptions: { plugins: [componentScripts, rollupPlugin(options)] } };
}
