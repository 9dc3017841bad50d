// Where the outputs of TypeScript 5 and 6 go.
import { existsSync, mkdirSync, realpathSync } from "node:fs";
import path from "node:path";
import type ts from "typescript";
import type { Compiler } from "../../expander/syntax/compiler.js";

/** Writes to disk, and adds each output's path to `written`. */
export function diskSystem(ts: Compiler, written: string[]): ts.System {
  return {
    ...ts.sys,
    writeFile(fileName, text, hasBom): void {
      written.push(fileName);
      mkdirSync(path.dirname(fileName), { recursive: true });
      ts.sys.writeFile(fileName, text, hasBom);
    },
  };
}

/** The real path of a file that may not exist yet, such as an output behind a workspace's symlink. */
function realPath(name: string): string {
  const parent = path.dirname(name);
  return existsSync(name) || parent === name
    ? realpathSync(name)
    : path.join(realPath(parent), path.basename(name));
}

/** Keeps outputs in memory, where projects that reference this one find its declarations under --noEmit. */
export function memorySystem(ts: Compiler): ts.System {
  const files = new Map<string, string>();
  const directories = new Set<string>();
  const keyOf = (name: string): string => (files.size === 0 ? "" : realPath(path.resolve(name)));
  return {
    ...ts.sys,
    readFile: (fileName) => files.get(keyOf(fileName)) ?? ts.sys.readFile(fileName),
    fileExists: (fileName) => ts.sys.fileExists(fileName) || files.has(keyOf(fileName)),
    directoryExists: (directory) => ts.sys.directoryExists(directory) || directories.has(keyOf(directory)),
    realpath: (name) => realPath(path.resolve(name)).replaceAll(path.sep, "/"),
    createDirectory: (): void => {},
    writeFile(fileName, text): void {
      let name = realPath(path.resolve(fileName));
      files.set(name, text);
      while (!directories.has((name = path.dirname(name)))) directories.add(name);
    },
  };
}
