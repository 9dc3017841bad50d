// Points the scripts that run `tsc` at a compiler that expands.
import { PLAIN_JSON, asObject, readJson, setJson } from "./json-file.js";
import { MANIFEST, type Project } from "./project.js";
import { commandsIn, type ShellCommand, type Word } from "./shell.js";
import { TSCONFIG } from "./tsconfig-files.js";

/** With these, `tsc` compiles nothing. */
const NOT_A_BUILD = /^(?:-v|-h|--(?:version|help|all|init|clean|showConfig|listFilesOnly))$/i;
const OTHER_COMPILERS = new Set(["tsc-watch", "tsgo"]);
const BUILD_MODE = /^(?:-b|--build)$/;
const SHARED_FLAGS =
  /^(?:-b|--build|-p|--project|-w|--watch|--noEmit|--pretty|-f|--force|--runExternalCode)$/;

/** The first argument that `errchain build` does not take. */
function unknownArgument({ args }: ShellCommand): string | undefined {
  const words = args.map(({ text }) => text);
  const isValue = (word: string, before = ""): boolean =>
    before === "--pretty" ? /^(?:true|false)$/.test(word) : /^(?:-p|--project)$/.test(before);
  const isProject = (word: string): boolean =>
    BUILD_MODE.test(words[0]!) && !/^[-$%]|^(?:true|false)$/.test(word);
  return words.find(
    (word, index) => !SHARED_FLAGS.test(word) && !isValue(word, words[index - 1]) && !isProject(word),
  );
}

function setScript(project: Project, name: string, script: string): void {
  setJson(project.files, MANIFEST, ["scripts", name], script, `"${name}" runs: ${script}`);
}

/** Each script's name and text, after the edits so far. */
function currentScripts(project: Project): [string, string][] {
  const scripts = asObject(readJson(project.files, MANIFEST, PLAIN_JSON).scripts);
  return [...project.scripts.keys()].map((name) => [name, scripts[name] as string]);
}

/** Gives them all, as edited. */
export function editScripts(project: Project, edit: (script: string) => string): string[] {
  return currentScripts(project).map(([name, script]) => {
    const edited = edit(script);
    if (edited !== script) setScript(project, name, edited);
    return edited;
  });
}

/** `tspc` takes every flag of `tsc`, and runs the project's other ts-patch plugins too. */
function replacementFor(project: Project, name: string, command: ShellCommand): string | undefined {
  if (project.hasTsPatch) return "tspc";
  const unknown = unknownArgument(command);
  if (unknown === undefined) return "errchain build";
  project.advise(
    `The script "${name}"`,
    `"errchain build" does not take ${unknown}. Drop it or move it into a tsconfig, and in place of tsc run:`,
    ["errchain build -p TSCONFIG"],
  );
  return undefined;
}

/** `yarn tsc` runs the script of that name where there is one. */
const callsScript = (project: Project, { launcher }: ShellCommand): boolean =>
  project.scripts.has("tsc") && (launcher === "yarn" || launcher === "pnpm");

function hidesCompiler(project: Project, { program, args, runsAnother }: ShellCommand): boolean {
  if (OTHER_COMPILERS.has(program.text)) return true;
  const isCompiler = ({ text }: Word): boolean =>
    text.endsWith("/bin/tsc") || (text === "tsc" && !project.scripts.has("tsc"));
  return program.text !== "echo" && !runsAnother && args.some(isCompiler);
}

function pointAtErrchain(project: Project, name: string, script: string): void {
  const commands = commandsIn(script).filter(({ args }) => !args.some(({ text }) => NOT_A_BUILD.test(text)));
  const builds = commands.filter(
    (command) => command.program.text === "tsc" && !callsScript(project, command),
  );
  const edited = builds.reduceRight((text, command) => {
    const { start, end } = command.program;
    const replacement = replacementFor(project, name, command);
    return replacement === undefined ? text : text.slice(0, start) + replacement + text.slice(end);
  }, script);
  if (edited !== script) setScript(project, name, edited);
  if (commands.some((command) => hidesCompiler(project, command)))
    project.advise(
      `The script "${name}"`,
      "It runs a compiler that does not expand annotations. In its place, run:",
      ["errchain build"],
    );
}

export function pointScriptsAtErrchain(project: Project): void {
  for (const [name, script] of project.scripts) pointAtErrchain(project, name, script);
}

/** Only a compiler runs the strict checks, so beside a bundler alone the entry in the tsconfig would do nothing. */
export function mentionCheck(project: Project): void {
  const commands = currentScripts(project).flatMap(([, script]) => commandsIn(script));
  const isRun = commands.some(({ program }) => ["errchain", "tspc"].includes(program.text));
  const isAdvised = project.advice.some(({ lines }) => lines.some((line) => line.endsWith("errchain check")));
  if (isRun || isAdvised || !project.files.has(TSCONFIG)) return;
  project.note(
    "Checks",
    "No script here checks links or runs the strict checks. For those, run this in CI:",
    ["errchain check"],
  );
}
