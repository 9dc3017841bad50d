// What a command of Node or tsx runs, and whether it loads errchain.
import { wordsOf, type ShellCommand } from "../shell.js";

export const REGISTER = "errchain/register";

/** A file or a pattern, such as `*.test.{js,ts}`. */
const TYPESCRIPT_FILE = /\.(?:[cm]?tsx?|\{.*\b[cm]?tsx?\b.*\})$/;
const PRELOAD_FLAG = /^(?:-r|--require|--import|--loader|--experimental-loader)$/;

export const namesTypeScript = (command: ShellCommand): boolean =>
  wordsOf(command).some((word) => TYPESCRIPT_FILE.test(word));

export const isCompiledCode = (file: string): boolean =>
  /^(?:\.\/)?\.?(?:dist|build|out|output|lib)(?:[/-]|$)/.test(file);

/** Node's test runner finds files by itself, TypeScript among them. */
export function mayTestTypeScript(command: ShellCommand): boolean {
  const words = wordsOf(command);
  const operands = words.filter(
    (word, index) => !word.startsWith("-") && !PRELOAD_FLAG.test(words[index - 1] ?? ""),
  );
  return words.includes("--test") && !operands.some(isCompiledCode);
}

export const loads = (command: ShellCommand, name: string): boolean =>
  wordsOf(command).some((word) => word.replace(/^--[\w-]+=/, "").split("/")[0] === name);

/** By a flag of its own, or by `NODE_OPTIONS` before it. */
export function hasRegister(script: string, { start, program, args }: ShellCommand): boolean {
  const isExported = new RegExp(String.raw`\b(?:export|set) "?NODE_OPTIONS=[^&;]*${REGISTER}`);
  const end = (args.at(-1) ?? program).end;
  return script.slice(start, end).includes(REGISTER) || isExported.test(script.slice(0, start));
}

/** The script with the flag given to each of these commands. */
export function withFlag(script: string, commands: readonly ShellCommand[], flag: string): string {
  return commands.reduceRight((text, { program, args }) => {
    const followsWatch = program.text === "tsx" && args[0]?.text === "watch";
    const { end } = followsWatch ? args[0]! : program;
    return `${text.slice(0, end)} ${flag}${text.slice(end)}`;
  }, script);
}
