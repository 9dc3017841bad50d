import type { Project } from "../project.js";
import { editScripts } from "../scripts.js";
import { commandsIn } from "../shell.js";
import { adviseConfigs, codeFiles, configsOf, usesProgram, type Tool } from "./tool.js";

const CONFIGS = codeFiles("next.config");

const TURBOPACK = [
  "turbopack: {",
  '  rules: { "*.{ts,tsx,mts,cts}": { condition: { content: /errchain|@error/ }, loaders: ["errchain/loader"] } },',
  "},",
];
const WEBPACK = ["webpack(config) {", "  config.plugins.push(errchain());", "  return config;", "},"];
const NO_OWN_CHECK = [
  `// "errchain check" checks the types, in the build script. Next.js's own check cannot read decorators on enums.`,
  "typescript: { ignoreBuildErrors: true },",
];

const buildsNext = (script: string): boolean =>
  commandsIn(script).some(({ program, args }) => program.text === "next" && args[0]?.text === "build");

/** The check needs the types that Next.js generates, and only from 16 on has every version a command for them. */
function checkInBuilds(project: Project, isModern: boolean): boolean {
  const scripts = editScripts(project, (script) => {
    const isChecked = commandsIn(script).some(({ program }) => ["errchain", "tspc"].includes(program.text));
    if (isChecked || !buildsNext(script)) return script;
    return isModern ? `next typegen && errchain check && ${script}` : `${script} && errchain check`;
  });
  return scripts.some(buildsNext);
}

export const next: Tool = {
  name: "Next.js",
  programs: ["next"],
  emits: true,
  isUsed: (project) => usesProgram(project, "next", CONFIGS),
  setUp(project) {
    const isModern = (project.versionOf("next")?.major ?? 16) >= 16;
    if (!checkInBuilds(project, isModern))
      project.advise("Next.js", "No script runs its build. Wherever you do, check the types too:", [
        "npx errchain check",
      ]);
    adviseConfigs(project, "Next.js", "next", configsOf(project, "next", CONFIGS), {
      entry: "errchain/webpack",
      how: isModern ? "these options" : "these options. Before Next.js 16, leave out --turbopack",
      lines: [...(isModern ? TURBOPACK : []), ...WEBPACK, ...NO_OWN_CHECK],
    });
  },
};
