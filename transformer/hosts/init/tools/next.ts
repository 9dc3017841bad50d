import { PLAIN_JSON, asObject, readJson } from "../json-file.js";
import { MANIFEST, type Project } from "../project.js";
import { setScript } from "../scripts.js";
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

/** The check needs the types that Next.js generates, and only from 16 on has every version a command for them. */
function checkInBuilds(project: Project, isModern: boolean): boolean {
  const scripts = asObject(readJson(project.files, MANIFEST, PLAIN_JSON).scripts);
  let isChecked = false;
  for (const name of project.scripts.keys()) {
    const script = scripts[name] as string;
    const commands = commandsIn(script);
    if (!commands.some(({ program, args }) => program.text === "next" && args[0]?.text === "build")) continue;
    isChecked = true;
    if (commands.some(({ program }) => program.text === "errchain" || program.text === "tspc")) continue;
    setScript(
      project,
      name,
      isModern ? `next typegen && errchain check && ${script}` : `${script} && errchain check`,
    );
  }
  return isChecked;
}

export const next: Tool = {
  name: "Next.js",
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
