import type ts from "typescript";
import type { Compiler } from "../../expander/syntax/compiler.js";
import { slashed } from "../../system/paths.js";

type ConfigSystem = Pick<ts.System, "readFile" | "fileExists" | "directoryExists"> &
  Pick<ts.ParseConfigHost, "readDirectory" | "realpath">;

/** Undoes `slashed` for the folders of `configPath`, since outside Windows a backslash may be part of a name. */
function onDiskNames(configPath: string): (name: string) => string {
  const prefix = configPath.slice(0, configPath.lastIndexOf("\\") + 1);
  return (name) => (name.startsWith(slashed(prefix)) ? prefix + name.slice(prefix.length) : name);
}

export function parseConfig(ts: Compiler, configPath: string, system: ConfigSystem): ts.ParsedCommandLine {
  const unreadable: ts.Diagnostic[] = [];
  const onDisk = onDiskNames(configPath);
  const host: ts.ParseConfigFileHost = {
    ...ts.sys,
    ...system,
    readFile: (name) => system.readFile(onDisk(name)),
    fileExists: (name) => system.fileExists(onDisk(name)),
    directoryExists: (name) => system.directoryExists(onDisk(name)),
    onUnRecoverableConfigFileDiagnostic: (diagnostic) => void unreadable.push(diagnostic),
  };
  const parsed = ts.getParsedCommandLineOfConfigFile(slashed(configPath), undefined, host);
  return parsed ?? { options: {}, fileNames: [], errors: unreadable };
}

/** Reads a tsconfig file. Listing its source files is the slow part, and can be left out. */
export function readConfig(
  ts: Compiler,
  configPath: string,
  { listFiles = true } = {},
): ts.ParsedCommandLine {
  return parseConfig(ts, configPath, listFiles ? ts.sys : { ...ts.sys, readDirectory: () => [] });
}
