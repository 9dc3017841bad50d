import { createHash } from "node:crypto";
import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import type ts from "typescript";
import type { Compiler } from "../expander/syntax/compiler.js";
import type { PluginOptions } from "../project/plugin-options.js";
import type * as Strict from "../strict/index.js";
import { toCompilerDiagnostic } from "./restore-diagnostics.js";

/** A build without the strict checks does not load them. */
export const loadStrict = (): typeof Strict => module.require("../strict/index.js") as typeof Strict;

/** The level that an entry's `strict` asks for, where the checks run at all. */
export const strictLevelOf = ({ strict }: PluginOptions): Strict.StrictLevel => (strict === 2 ? 2 : 1);

let fingerprint: string | undefined;

/** Tells one build of the rules from another, which errchain's version number does not. */
export function strictFingerprint(): string {
  if (fingerprint !== undefined) return fingerprint;
  const folder = path.join(__dirname, "../strict");
  const scripts = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
    name.endsWith(".js"),
  );
  const hash = createHash("sha256");
  for (const name of scripts.sort()) hash.update(readFileSync(path.join(folder, name)));
  return (fingerprint = hash.digest("hex"));
}

/** A review's errors, all in the compiler's shape. `originalOf` gives a file of the user's text. */
export const withStrictErrors = (
  { kept, added }: Strict.Review<ts.Diagnostic>,
  compiler: () => Compiler,
  originalOf: (fileName: string) => ts.SourceFile,
): ts.Diagnostic[] => [
  ...kept,
  ...added.map((error) => toCompilerDiagnostic(compiler(), error, originalOf(error.fileName))),
];
