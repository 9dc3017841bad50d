import { parseArgs } from "node:util";
import { UsageError, type Command } from "./command.js";

interface CommandLine {
  readonly flags: Record<string, unknown>;
  readonly operands: readonly string[];
}

/** Takes out each switch that is given `true` or `false`, as `tsc` allows and `parseArgs` does not. */
function withoutValuedSwitches(
  command: Command,
  args: readonly string[],
): { switches: Record<string, boolean>; rest: string[] } {
  const switches: Record<string, boolean> = {};
  const rest: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const [, name = "", attached] = /^--([\w-]+)(?:=(.*))?$/.exec(args[index]!) ?? [];
    const value = attached ?? args[index + 1];
    if (command.options?.[name]?.type === "boolean" && (value === "true" || value === "false")) {
      switches[name] = value === "true";
      if (attached === undefined) index++;
    } else rest.push(args[index]!);
  }
  return { switches, rest };
}

export function parseCommandLine(name: string, command: Command, args: readonly string[]): CommandLine {
  const { switches, rest } = withoutValuedSwitches(command, args);
  // A negative word looks like an option. No real argument can hold a NUL.
  const shielded = rest.map((arg) => (/^-\d/.test(arg) ? `\0${arg}` : arg));
  try {
    const { values, positionals } = parseArgs({
      args: shielded,
      options: command.options,
      allowPositionals: true,
    });
    const operands = positionals.map((operand) => operand.replace("\0", ""));
    const { needed, most } = command.operands;
    if (needed !== undefined && operands.length === 0) throw new Error(`${name} needs ${needed}`);
    if (operands.length > most) throw new Error(`${name} does not take "${operands[most]}"`);
    return { flags: { ...values, ...switches }, operands };
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/\. To specify a positional.*/, ""));
  }
}
