import path from "node:path";
import type ts from "typescript";
import type { Compiler } from "../../expander/syntax/compiler.js";

/** Reads a tsconfig file. Listing its source files is the slow part, and can be left out. */
export function readConfig(
  ts: Compiler,
  configPath: string,
  { listFiles = true } = {},
): ts.ParsedCommandLine {
  const unreadable: ts.Diagnostic[] = [];
  const host: ts.ParseConfigFileHost = {
    ...ts.sys,
    ...(!listFiles && { readDirectory: (): string[] => [] }),
    onUnRecoverableConfigFileDiagnostic: (diagnostic) => void unreadable.push(diagnostic),
  };
  return (
    ts.getParsedCommandLineOfConfigFile(configPath, undefined, host) ?? {
      options: {},
      fileNames: [],
      errors: unreadable,
    }
  );
}

/** A project's config file after those of the projects that it references, each once. */
export function buildOrder(ts: Compiler, configPath: string): string[] {
  const order = new Set<string>();
  const visit = (file: string, trail: readonly string[]): void => {
    if (trail.includes(file))
      throw new Error(
        `errchain: project references form a cycle: ${[...trail, file].join(" -> ")}. Remove one of them.`,
      );
    if (order.has(file)) return;
    for (const reference of readConfig(ts, file, { listFiles: false }).projectReferences ?? []) {
      visit(path.resolve(ts.resolveProjectReferencePath(reference)), [...trail, file]);
    }
    order.add(file);
  };
  visit(path.resolve(configPath), []);
  return [...order];
}
