// Tools that run or compile TypeScript by themselves.
import { JSON_WITH_COMMENTS, asObject, readJson, setJson } from "../json-file.js";
import { DENO_CONFIGS, MANIFEST, type Project } from "../project.js";
import { TSCONFIG } from "../tsconfig-files.js";
import { codeFiles, mentions, usesProgram, type Tool } from "./tool.js";

const REGISTER = "errchain/register";
const PATCHED_COMPILER = "ts-patch/compiler";

const isNamed = (project: Project, name: string): boolean =>
  usesProgram(project, name) ||
  project.commands.some(({ args }) => args.some(({ text }) => text.split("/")[0] === name));

function adviseRegister(project: Project, tool: string, text: string, program: string): void {
  const isSet = [...project.scripts.values()].some((script) => script.includes(REGISTER));
  if (!isSet) project.advise(tool, text, [`${program} --import ${REGISTER} src/main.ts`]);
}

const tsNode: Tool = {
  name: "ts-node",
  isUsed: (project) => isNamed(project, "ts-node"),
  setUp(project) {
    const { files } = project;
    if (!project.hasTsPatch || !files.has(TSCONFIG))
      return adviseRegister(project, "ts-node", "It expands only with ts-patch. In its place, run:", "node");
    const { compiler } = asObject(readJson(files, TSCONFIG, JSON_WITH_COMMENTS)["ts-node"]);
    if (compiler === undefined)
      setJson(
        files,
        TSCONFIG,
        ["ts-node", "compiler"],
        PATCHED_COMPILER,
        `ts-node compiles with ${PATCHED_COMPILER}`,
      );
    else if (compiler !== PATCHED_COMPILER)
      project.advise("ts-node", `In ${TSCONFIG}, under "ts-node", set:`, [
        `"compiler": "${PATCHED_COMPILER}",`,
      ]);
  },
};

const tsx: Tool = {
  name: "tsx",
  isUsed: (project) => isNamed(project, "tsx"),
  setUp: (project) => adviseRegister(project, "tsx", "Give it this flag wherever it runs your code:", "tsx"),
};

const node: Tool = {
  name: "Node",
  isUsed: (project) =>
    project.callsOf("node").some(({ args }) => args.some(({ text }) => /\.[cm]?ts$/.test(text))) &&
    !["tsx", "ts-node"].some((loader) => isNamed(project, loader)),
  setUp: (project) =>
    adviseRegister(project, "Node", "Give it this flag wherever it runs your TypeScript:", "node"),
};

const MOCHA_CONFIGS = [
  ...codeFiles(".mocharc"),
  ...["json", "jsonc", "yaml", "yml"].map((end) => `.mocharc.${end}`),
];

const mocha: Tool = {
  name: "Mocha",
  isUsed: (project) => usesProgram(project, "mocha"),
  setUp(project) {
    const isSet = [MANIFEST, ...MOCHA_CONFIGS].some((name) => mentions(project, name, REGISTER));
    if (!isSet)
      project.advise("Mocha", "To run tests in TypeScript, use this in place of any other loader:", [
        `mocha --import=${REGISTER}`,
      ]);
  },
};

const nest: Tool = {
  name: "Nest",
  isUsed: (project) => project.dependsOn("@nestjs/cli") || project.files.has("nest-cli.json"),
  setUp(project) {
    const major = project.versionOf("typescript")?.major ?? 5;
    if (major >= 7)
      return project.advise("Nest", 'ts-patch cannot run on TypeScript 7. In place of "nest build", run:', [
        "errchain build",
      ]);
    if (project.hasTsPatch && project.callsOf("ts-patch").length > 0) return;
    project.advise("Nest", "Its default builder, tsc, expands once ts-patch has patched TypeScript. Run:", [
      ...(project.hasTsPatch ? [] : [`npm install --save-dev ts-patch@${major === 6 ? 4 : 3}`]),
      `npm pkg set scripts.prepare="${[project.scripts.get("prepare"), "ts-patch install"].filter(Boolean).join(" && ")}"`,
      "npx ts-patch install",
    ]);
  },
};

/** Deno preloads files, not packages. On Windows one named errchain.js would hide the command. */
const DENO_PRELOAD = "errchain-preload.js";

const deno: Tool = {
  name: "Deno",
  emits: true,
  isUsed: (project) => usesProgram(project, "deno", DENO_CONFIGS),
  setUp(project) {
    const { files } = project;
    const isSet = [MANIFEST, ...DENO_CONFIGS].some((name) => mentions(project, name, "--preload ./errchain"));
    if (isSet) return;
    if (!files.has(DENO_PRELOAD)) files.write(DENO_PRELOAD, `import "${REGISTER}";\n`, `loads ${REGISTER}`);
    project.advise("Deno", 'Give this preload to "deno run" and "deno test":', [
      `deno run --allow-read --allow-env --preload ./${DENO_PRELOAD} src/main.ts`,
    ]);
  },
};

export const RUNNERS: readonly Tool[] = [node, tsNode, tsx, mocha, nest, deno];
