import { defineCategory } from "../../define-category.js";

/**
 * The 15 failures of sysexits.h. A member's exit code is 64 plus its code.
 *
 * @example
 * return context(readConfig(), fail(CliError.Config)); // exit code 78
 */
export enum CliError {
  Usage,
  DataErr,
  NoInput,
  NoUser,
  NoHost,
  Unavailable,
  Software,
  OsErr,
  OsFile,
  CantCreate,
  IoErr,
  TempFail,
  Protocol,
  NoPerm,
  Config,
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- what the transformer would write beside the enum
export declare namespace CliError {
  type $Links = never;
}

export const FIRST_EXIT_CODE = 64;

defineCategory(CliError, {
  name: "CliError",
  text: [
    "incorrect usage",
    "invalid input data",
    "cannot open input",
    "unknown user",
    "unknown host",
    "service unavailable",
    "internal software error",
    "operating system error",
    "missing system file",
    "cannot create output",
    "input/output error",
    "temporary failure",
    "protocol error",
    "permission denied",
    "invalid configuration",
  ],
});
