import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Expansion } from "../../../expander/index.js";
import { retargetOutput } from "../../../expander/text/source-map.js";
import { isFile } from "../../../system/paths.js";
import { withoutByteOrderMark } from "../../../system/read-text.js";
import type { Sources } from "./sources.js";

/** Takes what the compiler made of a file. Gives whether that differs from the last. */
export type Writer = (fileName: string, text: string, expansion: Expansion | undefined) => boolean;

/** Under --noEmit, for a project that others read. */
export const keepDeclaration =
  ({ declarations }: Sources): Writer =>
  (fileName, text) => {
    const declaration = withoutByteOrderMark(text);
    const isRead = /\.(?:[cm]?ts|json)$/.test(fileName);
    if (!isRead || declarations.get(fileName) === declaration) return false;
    declarations.set(fileName, declaration);
    return true;
  };

/** Writes to disk, with any source map pointed at the user's text. */
export function writeOutput(fileName: string, text: string, expansion: Expansion | undefined): boolean {
  const output = expansion ? retargetOutput(fileName, text, () => expansion) : text;
  try {
    // Most of what a rebuild emits is unchanged, and a write would wake whatever watches the outputs.
    if (isFile(fileName) && readFileSync(fileName, "utf8") === output) return false;
    mkdirSync(path.dirname(fileName), { recursive: true });
    writeFileSync(fileName, output);
    return true;
  } catch (error) {
    throw new Error(`errchain: cannot write ${fileName}: ${(error as Error).message}`, { cause: error });
  }
}
