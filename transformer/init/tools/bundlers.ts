import type { Project } from "../project.js";
import { adviseDeclarations } from "./declarations.js";
import {
  adviseConfigs,
  codeFiles,
  configsOf,
  firstPlugin,
  mentions,
  usesProgram,
  type PluginRecipe,
  type Tool,
} from "./tool.js";

/** A bundler whose package, command and config file have one name. */
function bundler(
  name: string,
  recipe: PluginRecipe,
  afterwards?: (project: Project, configs: string[]) => void,
): Tool {
  const program = name.toLowerCase();
  const usual = codeFiles(`${program}.config`);
  return {
    name,
    programs: [program, `${program}-cli`, `${program}-dev-server`],
    emits: true,
    isUsed: (project) => usesProgram(project, program, usual) || project.dependsOn(`@${program}/core`),
    setUp(project) {
      const configs = configsOf(project, program, usual);
      adviseConfigs(project, name, program, configs, recipe);
      afterwards?.(project, configs);
    },
  };
}

function replaceTypeScriptPlugin(project: Project, configs: readonly string[]): void {
  const readsDisk = (name: string): boolean =>
    mentions(project, name, "@rollup/plugin-typescript") && !mentions(project, name, "ts-patch/compiler");
  if (!configs.some(readsDisk)) return;
  project.advise(
    "Rollup",
    "@rollup/plugin-typescript reads files from disk and would miss the expansion. Use rollup-plugin-esbuild in its place.",
  );
}

function turnOffTypeChecks(project: Project, configs: readonly string[]): void {
  const checks = (name: string): boolean =>
    mentions(project, name, "ts-loader") &&
    !["transpileOnly", "ts-patch/compiler"].some((text) => mentions(project, name, text));
  if (!configs.some(checks)) return;
  project.advise("webpack", 'Leave types to "errchain check", and give ts-loader:', [
    "options: { transpileOnly: true },",
  ]);
}

export const BUNDLERS: readonly Tool[] = [
  bundler("Rollup", firstPlugin("errchain/rollup"), replaceTypeScriptPlugin),
  bundler("Rolldown", firstPlugin("errchain/rollup")),
  bundler("webpack", firstPlugin("errchain/webpack"), turnOffTypeChecks),
  bundler("Rspack", firstPlugin("errchain/webpack")),
  bundler("tsup", firstPlugin("errchain/esbuild", "esbuildPlugins"), adviseDeclarations),
  bundler("tsdown", firstPlugin("errchain/rollup"), adviseDeclarations),
];
