import type ts from "typescript";
import { pluginEntry, pluginsOf } from "../../project/plugin-entry.js";
import type { PluginOptions } from "../../project/plugin-options.js";

/** The options as they are now: tsconfig may have changed since the plugin was loaded, or may not name it at all. */
export function optionsOf({ project }: ts.server.PluginCreateInfo): PluginOptions {
  const options = project.getCompilerOptions();
  const named = pluginsOf(options).find((entry) => entry?.name === "errchain");
  return { ...pluginEntry(options), ...named };
}
