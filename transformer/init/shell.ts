// Finds the commands in a package script, with their places in it.
import type { Span } from "../expander/text/span.js";

export interface Word extends Span {
  /** Without its quotes. */
  readonly text: string;
}

export interface ShellCommand {
  /** Before any variables and launchers. */
  readonly start: number;
  /** The word before the program, such as `npx`. */
  readonly launcher: string | undefined;
  readonly program: Word;
  /** Up to the first redirection. */
  readonly args: readonly Word[];
  /** Its arguments hold commands, which are listed after it. */
  readonly runsAnother: boolean;
}

const TOKEN =
  /(?<separator>[&|;()\n]+)|(?<redirection>\d*[<>]+&?\S*)|(?:"(?:\\.|[^"\\])*"|'[^']*'|[^\s&|;()<>])+/g;
const QUOTED = /^(["']).*\1$/s;
const ASSIGNMENT = /^\w+=/;
/** They run the command that follows them. */
const LAUNCHERS = new Set(["npx", "bunx", "pnpx", "cross-env", "env", "time"]);
/** They run a package's program, or a script of that name. */
const PACKAGE_MANAGERS = new Set(["pnpm", "yarn"]);
/** They run their arguments as command lines. */
const SHELLS = new Set(["concurrently", "conc", "nodemon", "sh", "bash"]);
/** After flags of their own, they run the rest. */
const WRAPPERS = new Set(["c8", "nyc", "dotenv", "dotenvx", "env-cmd", "nodemon", "xvfb-run"]);
const OFTEN_WRAPPED = /^(?:node|tsx|ts-node|tsc|mocha|jest|vitest|playwright|npm|npx|pnpm|yarn)$/;

function withoutLauncher(words: readonly Word[]): readonly Word[] {
  const [first = "", second] = words.map(({ text }) => text);
  const isManager = PACKAGE_MANAGERS.has(first);
  if ((isManager || first === "npm") && (second === "exec" || second === "dlx"))
    return withoutLauncher(words.slice(2));
  // With a flag of its own, as in `pnpm -r`, a package manager may run other packages' scripts.
  const runsProgram = isManager && !second?.startsWith("-");
  const isPrefix = runsProgram || LAUNCHERS.has(first) || ASSIGNMENT.test(first) || first.startsWith("-");
  return isPrefix ? withoutLauncher(words.slice(1)) : words;
}

/** `shift` is where the script starts within another. */
export function commandsIn(script: string, shift = 0): ShellCommand[] {
  const wordLists: Word[][] = [[]];
  let isRedirected = false;
  for (const { 0: token, index, groups } of script.matchAll(TOKEN)) {
    if (groups!.separator) wordLists.push([]);
    isRedirected = !groups!.separator && (isRedirected || groups!.redirection !== undefined);
    if (groups!.separator || isRedirected) continue;
    const text = QUOTED.test(token) ? token.slice(1, -1) : token;
    wordLists.at(-1)!.push({ text, start: shift + index, end: shift + index + token.length });
  }

  return wordLists.flatMap(commandsOf);
}

function innerCommands(program: string, args: readonly Word[]): ShellCommand[] {
  const quoted = args.filter(({ text, start, end }) => text.length < end - start);
  const inQuotes = SHELLS.has(program)
    ? quoted.flatMap(({ text, start }) => commandsIn(text, start + 1))
    : [];
  if (inQuotes.length > 0 || !WRAPPERS.has(program)) return inQuotes;
  const first = args.findIndex(({ text }) => text === "--" || OFTEN_WRAPPED.test(text));
  return first < 0 ? [] : commandsOf(args.slice(first));
}

function commandsOf(words: readonly Word[]): ShellCommand[] {
  const [first, ...args] = withoutLauncher(words);
  if (!first) return [];
  const name = first.text.replace(/^(?:\.\/)?node_modules\/\.bin\//, "").replace(/(?<=\w)@[\w.^~-]+$/, "");
  const inner = innerCommands(name, args);
  const launcher = words[words.indexOf(first) - 1]?.text;
  const program = { ...first, text: name };
  return [{ start: words[0]!.start, launcher, program, args, runsAnother: inner.length > 0 }, ...inner];
}

export const wordsOf = ({ args }: ShellCommand): string[] => args.map(({ text }) => text);

/** What follows any of these flags, as `--flag value` or `--flag=value`. */
export function valuesOf({ args }: ShellCommand, ...flags: readonly string[]): string[] {
  const words = args.flatMap(({ text }) => (text.startsWith("--") ? text.split(/=(.*)/s, 2) : text));
  return words.filter((_, index) => flags.includes(words[index - 1] ?? ""));
}
