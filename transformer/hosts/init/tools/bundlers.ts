import type { Project } from "../project.js";
import {
  advisePlugin,
  codeFiles,
  configsOf,
  mentions,
  usesProgram,
  type PluginRecipe,
  type Tool,
} from "./tool.js";

const firstPlugin = (entry: string, key = "plugins"): PluginRecipe => ({
  entry,
  how: "put the plugin before any other",
  lines: [`${key}: [errchain()],`],
});

const VITE = firstPlugin("errchain/vite");
const VITE_CONFIGS = codeFiles("vite.config");
const VITEST_CONFIGS = codeFiles("vitest.config");

function createViteConfig(project: Project, program: string): void {
  const name = `${program}.config.${project.manifest.type === "module" ? "js" : "mjs"}`;
  const text = `import errchain from "${VITE.entry}";\n\nexport default { plugins: [errchain()] };\n`;
  project.files.write(name, text, `loads ${VITE.entry}`);
}

const vite: Tool = {
  name: "Vite",
  emits: true,
  isUsed: (project) =>
    project.callsOf("vite").length + configsOf(project, "vite", VITE_CONFIGS).length > 0 ||
    (project.dependsOn("vite") && !project.dependsOn("vitest")),
  setUp(project) {
    const configs = configsOf(project, "vite", VITE_CONFIGS);
    // Without a page here, Vite's root may be another folder, or a framework's.
    if (configs.length === 0 && project.files.has("index.html")) createViteConfig(project, "vite");
    else advisePlugin(project, "Vite", configs, VITE);
  },
};

const vitest: Tool = {
  name: "Vitest",
  isUsed: (project) => usesProgram(project, "vitest", VITEST_CONFIGS),
  setUp(project) {
    const configs = configsOf(project, "vitest", VITEST_CONFIGS);
    if (configs.length === 0 && !vite.isUsed(project)) return createViteConfig(project, "vitest");
    const standalone = configs.filter((name) => !mentions(project, name, "./vite.config"));
    if (standalone.length > 0) advisePlugin(project, "Vitest", standalone, VITE);
  },
};

const BUILD_SCRIPTS = ["esbuild", "esbuild.config", "build", "scripts/build"].flatMap(codeFiles);

/** esbuild has no config file: a script calls it. */
function esbuildScripts(project: Project): string[] {
  const run = project.callsOf("node", "tsx").flatMap(({ args }) => args.map(({ text }) => text));
  const names = new Set([...run, ...BUILD_SCRIPTS].map((name) => project.files.nameOf(name)));
  return [...names].filter((name) =>
    ['"esbuild"', "'esbuild'"].some((text) => mentions(project, name, text)),
  );
}

const esbuild: Tool = {
  name: "esbuild",
  emits: true,
  isUsed(project) {
    const servesAnother = ["rollup", "webpack", "vite", "tsup"].some((name) => project.dependsOn(name));
    const isCalled = project.callsOf("esbuild").length + esbuildScripts(project).length > 0;
    return isCalled || (project.dependsOn("esbuild") && !servesAnother);
  },
  setUp(project) {
    const recipe = firstPlugin("errchain/esbuild");
    const scripts = esbuildScripts(project);
    if (scripts.length > 0) return advisePlugin(project, "esbuild", scripts, recipe);
    project.advise("esbuild", "Its command line takes no plugins. Build from a script, such as build.mjs:", [
      `import errchain from "${recipe.entry}";`,
      'import { build } from "esbuild";',
      'await build({ entryPoints: ["src/main.ts"], bundle: true, outdir: "dist", plugins: [errchain()] });',
    ]);
  },
};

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
    emits: true,
    isUsed: (project) => usesProgram(project, program, usual) || project.dependsOn(`@${program}/core`),
    setUp(project) {
      const configs = configsOf(project, program, usual);
      advisePlugin(project, name, configs, recipe);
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
    mentions(project, name, "ts-loader") && !mentions(project, name, "transpileOnly");
  if (!configs.some(checks)) return;
  project.advise("webpack", 'Leave types to "errchain check", and give ts-loader:', [
    "options: { transpileOnly: true },",
  ]);
}

export const BUNDLERS: readonly Tool[] = [
  vite,
  vitest,
  esbuild,
  bundler("Rollup", firstPlugin("errchain/rollup"), replaceTypeScriptPlugin),
  bundler("Rolldown", firstPlugin("errchain/rollup")),
  bundler("webpack", firstPlugin("errchain/webpack"), turnOffTypeChecks),
  bundler("Rspack", firstPlugin("errchain/webpack")),
  bundler("tsup", firstPlugin("errchain/esbuild", "esbuildPlugins")),
  bundler("tsdown", firstPlugin("errchain/rollup")),
];
