import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Expansion } from "../../../expander/index.js";
import { retargetOutput } from "../../../expander/text/source-map.js";

/** Writes what the compiler made of a file, with any source map pointed at the user's text. */
export function writeOutput(fileName: string, text: string, expansion: Expansion | undefined): void {
  try {
    mkdirSync(path.dirname(fileName), { recursive: true });
    writeFileSync(fileName, expansion ? retargetOutput(fileName, text, () => expansion) : text);
  } catch (error) {
    throw new Error(`errchain: cannot write ${fileName}: ${(error as Error).message}`, { cause: error });
  }
}
