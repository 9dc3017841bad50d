// Names each tool that may compile or run the project's code, and that `init` cannot set up.
import type { Project } from "./project.js";
import { commandsIn, wordsOf, type ShellCommand } from "./shell.js";
import { isCompiledCode, namesTypeScript } from "./tools/node-flags.js";
import { mentions, type Tool } from "./tools/tool.js";

const MAKES_OR_TESTS =
  /(?<![a-z])(?:pre|post)?(?:build|compile|bundle|test|e2e|deploy)|[a-z](?:Build|Test|Deploy)/;
const STARTS = /^(?:dev|start|serve)\b/;

const wordSet = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** `scripts.ts` deals with these. */
const COMPILERS = wordSet("errchain tsc tspc ts-patch tsc-watch tsgo");
/** They compile and run no TypeScript. */
const BYSTANDERS = wordSet(`
  : [ cat cd chmod cp echo exit export false find git grep ln ls mkdir mv rm set sleep tar tee test touch true zip
  attw copyfiles cpx cpy del del-cli mkdirp ncp premove publint rimraf shx tsc-alias wait-on
  husky postcss sass stylelint svelte-kit tailwindcss`);
/** They run other scripts, which are looked at in their turn. */
const SCRIPT_RUNNERS = wordSet("npm pnpm yarn bun run-p run-s npm-run-all concurrently conc turbo lerna");

/** `pnpm build` and `yarn install` name no program. */
const isForPackageManager = (project: Project, { launcher, program }: ShellCommand): boolean =>
  /^(?:pnpm|yarn)$/.test(launcher ?? "") &&
  (project.scripts.has(program.text) ||
    /^(?:run|workspaces?|install|i|pack|publish|build|test)$/.test(program.text));

/** `run-p "test:*"` runs several. */
function scriptsRunBy(project: Project, command: ShellCommand): string[] {
  const words = [command.program.text, ...wordsOf(command)];
  const named = words.map((word) => word.replace(/^(?:npm|pnpm|yarn):/, "").split(" ")[0]!);
  const isNamed = (script: string): boolean =>
    named.some((name) => name === script || (/.\*/.test(name) && script.startsWith(name.split("*")[0]!)));
  return [...project.scripts.keys()].filter(isNamed);
}

/** A JavaScript file of the project's own, which may call any tool. */
function ownScriptOf(project: Project, command: ShellCommand): string | undefined {
  if (wordsOf(command).some((word) => word === "--test" || word.includes("errchain/"))) return undefined;
  const file = wordsOf(command).find((word) => /\.[cm]?js$/.test(word) && !isCompiledCode(word));
  if (file === undefined || namesTypeScript(command)) return undefined;
  return ["errchain", '"esbuild"', "'esbuild'"].some((text) => mentions(project, file, text))
    ? undefined
    : file;
}

function unknownToolOf(
  project: Project,
  tools: readonly Tool[],
  command: ShellCommand,
  isStart: boolean,
): string | undefined {
  const program = command.program.text;
  const [subcommand = ""] = wordsOf(command);
  if (program === "node") return isStart ? undefined : ownScriptOf(project, command);
  if (/^(?:bun build|deno (?:bundle|compile))$/.test(`${program} ${subcommand}`))
    return `${program} ${subcommand}`;
  if (command.runsAnother || (program === "nodemon" && !namesTypeScript(command))) return undefined;
  const isKnown =
    [COMPILERS, BYSTANDERS, SCRIPT_RUNNERS].some((programs) => programs.has(program)) ||
    tools.some(({ name, programs = [name.toLowerCase()] }) => programs.includes(program)) ||
    /^(?:npm|pnpm|yarn):/.test(program) ||
    isForPackageManager(project, command);
  if (isKnown) return undefined;
  return /^(?:ba)?sh$/.test(program) && subcommand !== "" ? `${program} ${subcommand}` : program;
}

export function nameUnknownTools(project: Project, tools: readonly Tool[]): void {
  const names = [...project.scripts.keys()];
  const reached = new Set(names.filter((name) => MAKES_OR_TESTS.test(name) || STARTS.test(name)));
  const scriptsByTool = new Map<string, Set<string>>();
  for (const name of reached) {
    for (const command of commandsIn(project.scripts.get(name)!)) {
      const runsScripts = SCRIPT_RUNNERS.has(command.program.text) || isForPackageManager(project, command);
      if (runsScripts) for (const script of scriptsRunBy(project, command)) reached.add(script);
      const tool = unknownToolOf(project, tools, command, STARTS.test(name));
      if (tool !== undefined)
        scriptsByTool.set(tool, (scriptsByTool.get(tool) ?? new Set<string>()).add(`"${name}"`));
    }
  }
  for (const [tool, scripts] of scriptsByTool)
    project.advise(
      tool,
      `init does not know this tool, which runs in ${[...scripts].join(", ")}. If it compiles or runs your TypeScript, it needs errchain too. See "Any other tool" in:`,
      [project.docs("hosts.md")],
    );
}
