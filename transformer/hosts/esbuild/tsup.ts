// tsup reads the user's files in two places that an esbuild plugin cannot reach.
import { createRequire } from "node:module";
import path from "node:path";
import type { Metafile, PartialMessage, PluginBuild } from "esbuild";
import { bundledExpansions } from "../../bundlers/declarations.js";
import type { EsbuildPlugin } from "../../bundlers/esbuild.js";
import { checkDeclarationsAtExit } from "../../bundlers/guard.js";
import { transformFile } from "../../expanded-file/transform-file.js";
import { readText } from "../../system/read-text.js";

/** Known without a build, which `--dts-only` never starts. Under Yarn PnP the ambient `require` may have no cache. */
export const runsInTsup = (): boolean =>
  Object.keys(createRequire(__filename).cache).some((file) => /[\\/]tsup[\\/]dist[\\/]/.test(file));

/** With `emitDecoratorMetadata`, tsup hands each file to SWC before any plugin of the user's. */
function takenBySwc({ inputs }: Metafile): PartialMessage[] {
  const isMissed = (file: string): boolean =>
    !bundledExpansions.has(file) && transformFile(readText(file) ?? "", file).expansion !== undefined;
  const missed = Object.keys(inputs).find((input) => isMissed(path.resolve(input)));
  if (missed === undefined) return [];
  const text =
    `errchain: tsup gave ${missed} to SWC unexpanded, as "emitDecoratorMetadata" is on. ` +
    'Compile with "errchain build" and let tsup bundle its JavaScript, or turn that option off.';
  return [{ text }];
}

export function forTsup(plugin: EsbuildPlugin): EsbuildPlugin {
  checkDeclarationsAtExit();
  return {
    ...plugin,
    setup(build: PluginBuild): void {
      plugin.setup(build);
      const { outdir, plugins = [] } = build.initialOptions;
      checkDeclarationsAtExit(outdir);
      if (plugins.some(({ name }) => name === "swc"))
        build.onEnd(({ metafile }) => ({ errors: metafile && takenBySwc(metafile) }));
    },
  };
}
