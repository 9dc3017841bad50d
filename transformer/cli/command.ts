import type { ParseArgsConfig } from "node:util";

/** The command line itself is wrong. */
export class UsageError extends Error {}

export interface Command<Flags = Record<string, unknown>> {
  /** Its lines in `errchain --help`. */
  readonly help: string;
  readonly options: ParseArgsConfig["options"];
  /** `needed` names what is missing when it takes at least one. */
  readonly operands: { readonly needed?: string; readonly most: number };
  /** Gives the exit code. */
  run(flags: Flags, operands: readonly string[]): number | Promise<number>;
}
