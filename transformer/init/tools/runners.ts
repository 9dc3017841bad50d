// Tools that run or compile TypeScript by themselves.
import { JSON_WITH_COMMENTS, asObject, readJson, setJson } from "../json-file.js";
import { DENO_CONFIGS, type Project } from "../project.js";
import { commandsIn, type ShellCommand } from "../shell.js";
import { TSCONFIG } from "../tsconfig-files.js";
import { REGISTER, hasRegister, loads, mayTestTypeScript, namesTypeScript, withFlag } from "./node-flags.js";
import { codeFiles, mentions, usesProgram, type Tool } from "./tool.js";

const PATCHED_COMPILER = "ts-patch/compiler";
const IMPORT_FLAG = `--import ${REGISTER}`;

type Test = (command: ShellCommand) => boolean;

const through =
  (loader: string): Test =>
  (command) =>
    [loader, `${loader}-esm`].includes(command.program.text) ||
    (command.program.text === "node" && loads(command, loader));

const isPlainNode: Test = (command) =>
  command.program.text === "node" &&
  (namesTypeScript(command) || mayTestTypeScript(command)) &&
  !["tsx", "ts-node"].some((loader) => loads(command, loader));

const isNamed = (project: Project, name: string): boolean =>
  project.dependsOn(name) ||
  project.commands.some((command) => through(name)(command) || loads(command, name));

/** Each script with its chosen commands that do not load errchain. One that does says nothing of another. */
const unregistered = (
  project: Project,
  isChosen: Test,
): { name: string; script: string; commands: ShellCommand[] }[] =>
  [...project.scripts].flatMap(([name, script]) => {
    const commands = commandsIn(script).filter(
      (command) => isChosen(command) && !hasRegister(script, command),
    );
    return commands.length === 0 ? [] : [{ name, script, commands }];
  });

function adviseFlag(project: Project, tool: string, isChosen: Test): void {
  for (const { name, script, commands } of unregistered(project, isChosen))
    project.advise(tool, `The script "${name}" does not load errchain. Make it:`, [
      withFlag(script, commands, IMPORT_FLAG),
    ]);
}

function replaceTsNode(project: Project): void {
  for (const { name, commands } of unregistered(project, through("ts-node"))) {
    const file = commands.flatMap(({ args }) => args).find(({ text }) => /\.[cm]?tsx?$/.test(text));
    project.advise("ts-node", `It expands only with ts-patch. In its place in the script "${name}", run:`, [
      `node ${IMPORT_FLAG} ${file?.text ?? project.entryFile}`,
    ]);
  }
}

const tsNode: Tool = {
  name: "ts-node",
  programs: ["ts-node", "ts-node-esm"],
  isUsed: (project) => isNamed(project, "ts-node"),
  setUp(project) {
    const { files } = project;
    if (!project.hasTsPatch || !files.has(TSCONFIG)) return replaceTsNode(project);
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
  setUp(project) {
    if (project.commands.some(through("tsx"))) return adviseFlag(project, "tsx", through("tsx"));
    project.note("tsx", "Give it this flag wherever it runs your code:", [
      `tsx ${IMPORT_FLAG} ${project.entryFile}`,
    ]);
  },
};

const node: Tool = {
  name: "Node",
  isUsed: (project) => project.commands.some(isPlainNode),
  setUp: (project) => adviseFlag(project, "Node", isPlainNode),
};

const MOCHA_CONFIGS = [
  ...codeFiles(".mocharc"),
  ...["json", "jsonc", "yaml", "yml"].map((end) => `.mocharc.${end}`),
];

const mocha: Tool = {
  name: "Mocha",
  isUsed: (project) => usesProgram(project, "mocha"),
  setUp(project) {
    const isInManifest = JSON.stringify(project.manifest.mocha ?? {}).includes(REGISTER);
    if (isInManifest || MOCHA_CONFIGS.some((name) => mentions(project, name, REGISTER))) return;
    const isMocha: Test = ({ program }) => program.text === "mocha";
    const scripts = unregistered(project, isMocha).map(({ name }) => `"${name}"`);
    if (scripts.length === 0 && project.commands.some(isMocha)) return;
    const place = scripts.length === 0 ? "" : ` in ${scripts.join(", ")}`;
    project.advise("Mocha", `To run tests in TypeScript${place}, use this in place of any other loader:`, [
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
    if (/"(?:swc|webpack|rspack)"(?!\s*:\s*false)/.test(project.files.read("nest-cli.json") ?? ""))
      project.advise("Nest", "Only its tsc builder is served. In nest-cli.json, choose that one.");
    if (project.hasTsPatch && project.callsOf("ts-patch").length > 0) return;
    project.advise("Nest", "Its default builder, tsc, expands once ts-patch has patched TypeScript. Run:", [
      ...(project.hasTsPatch ? [] : [project.installCommand(`ts-patch@${major === 6 ? 4 : 3}`)]),
      `npm pkg set scripts.prepare="${[project.scripts.get("prepare"), "ts-patch install"].filter(Boolean).join(" && ")}"`,
      "npx ts-patch install",
    ]);
  },
};

/** Deno preloads files, not packages. On Windows one named errchain.js would hide the command. */
const DENO_PRELOAD = "errchain-preload.js";

function commandsOfTask(task: unknown): ShellCommand[] {
  const script = asObject(task).command ?? task;
  return typeof script === "string" ? commandsIn(script) : [];
}

const deno: Tool = {
  name: "Deno",
  emits: true,
  isUsed: (project) => usesProgram(project, "deno", DENO_CONFIGS),
  setUp(project) {
    const { files } = project;
    const tasks = DENO_CONFIGS.flatMap((name) =>
      Object.values(asObject(readJson(files, name, JSON_WITH_COMMENTS).tasks)),
    );
    const runs = [...project.commands, ...tasks.flatMap(commandsOfTask)].filter(
      ({ program, args }) => program.text === "deno" && /^(?:run|test|serve)$/.test(args[0]?.text ?? ""),
    );
    const isPreloaded: Test = ({ args }) => args.some(({ text }) => text.includes("./errchain"));
    if (runs.length > 0 && runs.every(isPreloaded)) return;
    if (!files.has(DENO_PRELOAD)) files.write(DENO_PRELOAD, `import "${REGISTER}";\n`, `loads ${REGISTER}`);
    project.advise("Deno", 'Give this preload to "deno run" and "deno test":', [
      `deno run --allow-read --allow-env --preload ./${DENO_PRELOAD} ${project.entryFile}`,
    ]);
  },
};

export const RUNNERS: readonly Tool[] = [node, tsNode, tsx, mocha, nest, deno];
