// Where the outputs of TypeScript 5 and 6 go.
import { mkdirSync } from "node:fs";
import path from "node:path";
import type ts from "typescript";
import type { Compiler } from "../../../expander/syntax/compiler.js";
import { realPath, type MemoryFiles } from "../memory-files.js";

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

/** Keeps outputs in memory, where projects that reference this one find its declarations under --noEmit. */
export function memorySystem(ts: Compiler, memory: MemoryFiles): ts.System {
  return {
    ...ts.sys,
    readFile: (fileName) => memory.read(fileName) ?? ts.sys.readFile(fileName),
    fileExists: (fileName) => ts.sys.fileExists(fileName) || memory.read(fileName) !== undefined,
    directoryExists: (directory) => ts.sys.directoryExists(directory) || memory.hasDirectory(directory),
    realpath: realPath,
    createDirectory: (): void => {},
    writeFile: (fileName, text) => memory.write(fileName, text),
  };
}

/** What the compiler writes for a project, its build info apart. */
export function outputsOf(ts: Compiler, config: ts.ParsedCommandLine): string[] {
  if (config.options.noEmit || config.options.outFile) return [];
  const ignoresCase = !ts.sys.useCaseSensitiveFileNames;
  return config.fileNames.flatMap((name) => ts.getOutputFileNames(config, name, ignoresCase));
}
