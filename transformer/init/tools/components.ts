// Vue and Svelte, whose checkers know nothing of errchain's errors.
import { editScripts } from "../scripts.js";
import { commandsIn, valuesOf, wordsOf, type ShellCommand } from "../shell.js";
import type { Tool } from "./tool.js";

/** It is given the projects that the framework's checker is given. */
function checkBeside(command: ShellCommand): string {
  const words = wordsOf(command);
  const built = /^(?:-b|--build)$/.test(words[0] ?? "")
    ? words.filter((word) => !/^-|^(?:true|false)$/.test(word))
    : [];
  const given = [...built, ...valuesOf(command, "-p", "--project", "--tsconfig")];
  const projects = given.map((name) => (name.includes(" ") ? `"${name}"` : name));
  if (projects.every((name) => /^(?:\.\/)?tsconfig\.json$/.test(name))) return "errchain check";
  return `errchain check ${projects.length === 1 ? "-p" : "-b"} ${projects.join(" ")}`;
}

const isWatching = (command: ShellCommand): boolean =>
  wordsOf(command).some((word) => /^(?:-w|--watch)$/.test(word));

const isCheck = ({ program, args }: ShellCommand): boolean =>
  program.text === "errchain" && args[0]?.text === "check";

/** Ours goes first, so that the arguments after `npm run check --` still reach theirs. */
function withCheck(script: string, checker: string): string {
  const commands = commandsIn(script);
  const theirs = commands.find((command) => command.program.text === checker && !isWatching(command));
  if (!theirs || commands.some(isCheck)) return script;
  return `${script.slice(0, theirs.start)}${checkBeside(theirs)} && ${script.slice(theirs.start)}`;
}

const framework = (name: string, checker: string): Tool => ({
  name,
  programs: [checker],
  isUsed: (project) =>
    project.dependsOn(name.toLowerCase()) ||
    project.dependsOn(checker) ||
    project.callsOf(checker).length > 0,
  setUp(project) {
    const scripts = project.callsOf("errchain").some(isCheck)
      ? [...project.scripts.values()]
      : editScripts(project, (script) => withCheck(script, checker));
    if (!scripts.some((script) => commandsIn(script).some(isCheck)))
      project.advise(name, "Only this reports errchain's errors in components, so run it in CI:", [
        "errchain check",
      ]);
    if (project.dependsOn(checker) || project.callsOf(checker).length > 0)
      project.note(
        checker,
        "It cannot read decorators on enums. In the files that it checks, use the JSDoc spelling:",
        ["/** @errorCategory() */"],
      );
  },
});

export const FRAMEWORKS: readonly Tool[] = [framework("Vue", "vue-tsc"), framework("Svelte", "svelte-check")];
