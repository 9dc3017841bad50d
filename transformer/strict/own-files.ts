// Tells errchain's own declarations from others, however the package is installed, linked or named.
import type { Program } from "./compiler/checker.js";
import { isInPackage, isStandardLibrary } from "./syntax/file-names.js";

const TYPES_FILE = /^(.*\/dist\/(?:cjs|esm)\/runtime\/)types\.d\.ts$/;

/** Gives a test for paths, or `undefined` for a program with no errchain in it. */
export function ownFilesIn(program: Program): ((path: string) => boolean) | undefined {
  const folders = program.fileNames.flatMap((fileName) => {
    const folder = TYPES_FILE.exec(fileName)?.[1];
    return folder && program.textOf(fileName)?.includes('"~kind"') ? folder.toLowerCase() : [];
  });
  if (folders.length === 0) return undefined;
  return (path) => folders.some((folder) => path.toLowerCase().startsWith(folder));
}

export const namesErrchain = (text: string): boolean => /["'`]errchain["'`/]/.test(text);

export const packagesUseErrchain = (program: Program, isOwnFile: (path: string) => boolean): boolean =>
  program.fileNames
    .filter((fileName) => isInPackage(fileName) && !isStandardLibrary(fileName) && !isOwnFile(fileName))
    .some((fileName) => namesErrchain(program.textOf(fileName) ?? ""));
