import type { Project } from "../project.js";
import { wordsOf } from "../shell.js";
import { advisePlugin, codeFiles, firstPlugin, mentions, type Tool } from "./tool.js";
import { WORKER_BUILD } from "./wrangler.js";

const BUILD_SCRIPTS = [
  ...["esbuild", "esbuild.config", "build", "scripts/build"].flatMap(codeFiles),
  WORKER_BUILD,
];

/** esbuild has no config file: a script calls it. */
function esbuildScripts(project: Project): string[] {
  const run = project.callsOf("node", "tsx").flatMap(({ args }) => args.map(({ text }) => text));
  const names = new Set([...run, ...BUILD_SCRIPTS].map((name) => project.files.nameOf(name)));
  return [...names].filter((name) =>
    ['"esbuild"', "'esbuild'"].some((text) => mentions(project, name, text)),
  );
}

export const esbuild: Tool = {
  name: "esbuild",
  emits: true,
  isUsed(project) {
    const servesAnother = ["rollup", "webpack", "vite", "tsup", "wrangler"].some((name) =>
      project.dependsOn(name),
    );
    const isCalled = project.callsOf("esbuild").length + esbuildScripts(project).length > 0;
    return isCalled || (project.dependsOn("esbuild") && !servesAnother);
  },
  setUp(project) {
    const recipe = firstPlugin("errchain/esbuild");
    const scripts = esbuildScripts(project);
    for (const name of scripts) advisePlugin(project, "esbuild", name, recipe);
    if (scripts.length > 0) return;
    const given = project
      .callsOf("esbuild")
      .flatMap(wordsOf)
      .find((word) => /^[^-].*\.[cm]?tsx?$/.test(word));
    const entry = JSON.stringify(given ?? project.entryFile);
    project.advise("esbuild", "Its command line takes no plugins. Build from a script, such as build.mjs:", [
      `import errchain from "${recipe.entry}";`,
      'import { build } from "esbuild";',
      `await build({ entryPoints: [${entry}], bundle: true, outdir: "dist", plugins: [errchain()] });`,
    ]);
  },
};
