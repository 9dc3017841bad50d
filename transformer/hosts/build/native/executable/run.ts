// One run of TypeScript 7's own executable.
import { spawnSync } from "node:child_process";
import path from "node:path";
import type { InstalledTypeScript } from "../../../../project/find-typescript.js";
import { isFile } from "../../../../system/paths.js";

const EMITTED = "TSFILE: ";
const FLAGS = [
  // A run that fails may have strayed from the overlay, and must leave nothing behind.
  "--noEmitOnError",
  // With these, it prints only errors and the two lists.
  ...["--listFiles", "--listEmittedFiles"],
  ...["pretty", "explainFiles", "diagnostics", "extendedDiagnostics", "traceResolution"].flatMap((name) => [
    `--${name}`,
    "false",
  ]),
];

export interface Run {
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
}

/** Where package managers put it. The `tsc` script, which looks further, costs a start of Node. */
export function findExecutable(installed: InstalledTypeScript): string | undefined {
  const packages = path.resolve(installed.require.resolve("typescript/package.json"), "../..");
  const folder = path.join(packages, `@typescript/typescript-${process.platform}-${process.arch}`);
  const executable = path.join(folder, "lib/tsc");
  if (!isFile(executable)) return undefined;
  const { version } = installed.require(path.join(folder, "package.json")) as { version: string };
  return version === installed.version ? executable : undefined;
}

/** `undefined` unless it found nothing to report. */
export function runClean(executable: string, args: readonly string[]): Run | undefined {
  const { status, stdout } = spawnSync(executable, [...args, ...FLAGS], {
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status !== 0) return undefined;
  const lines = stdout.split("\n").filter(Boolean);
  return {
    inputs: lines.filter((line) => !line.startsWith(EMITTED)),
    outputs: lines
      .filter((line) => line.startsWith(EMITTED))
      .map((line) => line.slice(EMITTED.length).trim()),
  };
}
