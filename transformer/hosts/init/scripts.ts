// Points the scripts that run `tsc` at a compiler that expands.
import { setJson } from "./json-file.js";
import { MANIFEST, type Project } from "./project.js";
import { commandsIn, type ShellCommand } from "./shell.js";

/** With these, `tsc` compiles nothing. */
const NOT_A_BUILD = /^(?:-v|-h|--(?:version|help|all|init|clean|showConfig|listFilesOnly))$/i;
const BUILD_MODE = /^(?:-b|--build)$/;
const SHARED_FLAGS = /^(?:-b|--build|-p|--project|-w|--watch|--noEmit|--pretty)$/;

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

export function setScript(project: Project, name: string, script: string): void {
  setJson(project.files, MANIFEST, ["scripts", name], script, `"${name}" runs: ${script}`);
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

export function pointScriptsAtErrchain(project: Project): void {
  for (const [name, script] of project.scripts) {
    const builds = commandsIn(script).filter(
      ({ program, args }) => program.text === "tsc" && !args.some(({ text }) => NOT_A_BUILD.test(text)),
    );
    const edited = builds.reduceRight((text, command) => {
      const { start, end } = command.program;
      const replacement = replacementFor(project, name, command);
      return replacement === undefined ? text : text.slice(0, start) + replacement + text.slice(end);
    }, script);
    if (edited !== script) setScript(project, name, edited);
  }
}
