#!/usr/bin/env node
import { readFileSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { COMMANDS, UsageError, type Command, type Flags } from "./commands.js";

const HELP = `Usage: errchain COMMAND [OPTIONS]

  build                    check and emit with the project's own TypeScript
      --noEmit             check only
      -w, --watch          build again after each change
      --pretty             show errors with colour and context
  expand FILE              print the generated TypeScript
  catalog                  print every category with its codes, texts and links
      --format FORMAT      json (the default) or markdown
      --check OLD.json     fail if a stored word would now mean something else
  decode CATEGORY WORD...  print the chain of each word (decimal, negative or 0x hex);
                           with no WORD, read them from standard input
      --catalog FILE       use a stored catalog in place of the project

  -p, --project PATH       the tsconfig file or its folder, for build, catalog and decode
  -h, --help               print this help
  -v, --version            print the version`;

function version(): string {
  return (JSON.parse(readFileSync(path.join(__dirname, "../../../../package.json"), "utf8")) as { version: string }).version;
}

function parse(name: string, command: Command, args: readonly string[]): { flags: Flags; operands: string[] } {
  // A negative word looks like an option. No real argument can hold a NUL.
  const shielded = args.map((arg) => (/^-\d/.test(arg) ? `\0${arg}` : arg));
  try {
    const { values, positionals } = parseArgs({ args: shielded, options: command.options, allowPositionals: true });
    const operands = positionals.map((operand) => operand.replace("\0", ""));
    const [least, most] = command.operands;
    if (operands.length < least) throw new Error(`${name} needs ${name === "expand" ? "a file" : "a category"}`);
    if (operands.length > most) throw new Error(`${name} does not take "${operands[most]}"`);
    return { flags: values, operands };
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/\. To specify a positional.*/, ""));
  }
}

async function run([name, ...args]: readonly string[]): Promise<number> {
  const asks = (...flags: string[]): boolean => [name, ...args].some((arg) => flags.includes(arg ?? ""));
  if (asks("-h", "--help") || name === "help" || asks("-v", "--version")) {
    console.log(asks("-v", "--version") ? version() : HELP);
    return 0;
  }
  const command = COMMANDS.get(name ?? "");
  if (name === undefined || !command) throw new UsageError(`${name === undefined ? "no command" : `unknown command "${name}"`}; use one of ${[...COMMANDS.keys()].join(", ")}`);
  const { flags, operands } = parse(name, command, args);
  return command.run(flags, operands);
}

// A reader such as `head` may leave early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

run(process.argv.slice(2)).then(
  (exitCode) => void (process.exitCode = exitCode),
  (error: Error) => {
    const isUsage = error instanceof UsageError;
    console.error(isUsage ? `errchain: ${error.message}\nRun "errchain --help" for usage.` : error.message);
    process.exitCode = isUsage ? 2 : 1;
  },
);
