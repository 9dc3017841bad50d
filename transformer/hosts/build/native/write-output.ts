import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Expansion } from "../../../expander/index.js";
import { retargetOutput } from "../../../expander/text/source-map.js";
import { isFile } from "../../shared/paths.js";

/** Writes what the compiler made of a file, with any source map pointed at the user's text. */
export function writeOutput(fileName: string, text: string, expansion: Expansion | undefined): void {
  const output = expansion ? retargetOutput(fileName, text, () => expansion) : text;
  try {
    // Most of what a rebuild emits is unchanged, and a write would wake whatever watches the outputs.
    if (isFile(fileName) && readFileSync(fileName, "utf8") === output) return;
    mkdirSync(path.dirname(fileName), { recursive: true });
    writeFileSync(fileName, output);
  } catch (error) {
    throw new Error(`errchain: cannot write ${fileName}: ${(error as Error).message}`, { cause: error });
  }
}
