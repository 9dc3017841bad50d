#!/usr/bin/env node
import { readFileSync } from "node:fs";
import path from "node:path";
import { UsageError, type Command } from "./command.js";
import { parseCommandLine } from "./parse-command-line.js";

/** Each has a file in `commands/`, and is loaded only when it is asked for. */
const COMMAND_NAMES = ["init", "build", "check", "expand", "catalog", "decode", "import"];

const loadCommand = (name: string): Command =>
  (module.require(`./commands/${name}.js`) as { command: Command }).command;

const help = (): string => `Usage: errchain COMMAND [OPTIONS]
${COMMAND_NAMES.map((name) => loadCommand(name).help).join("")}

  -p, --project PATH       the tsconfig file or its folder, for build, check, catalog and decode
  -h, --help               print this help
  -v, --version            print the version`;

function version(): string {
  return (
    JSON.parse(readFileSync(path.join(__dirname, "../../../../package.json"), "utf8")) as { version: string }
  ).version;
}

async function run([name, ...args]: readonly string[]): Promise<number> {
  const asks = (...flags: string[]): boolean => [name, ...args].some((arg) => flags.includes(arg ?? ""));
  if (asks("-h", "--help") || name === "help" || asks("-v", "--version")) {
    console.log(asks("-v", "--version") ? version() : help());
    return 0;
  }
  if (name === undefined || !COMMAND_NAMES.includes(name)) {
    const fault = name === undefined ? "no command" : `unknown command "${name}"`;
    throw new UsageError(`${fault}; use one of ${COMMAND_NAMES.join(", ")}`);
  }
  const command = loadCommand(name);
  const { flags, operands } = parseCommandLine(name, command, args);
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
