// One tsconfig with all that it extends, as plain data.
import path from "node:path";
import type ts from "typescript";
import type { Compiler } from "../../expander/syntax/compiler.js";
import { slashed } from "../../system/paths.js";
import type { FilePatterns } from "./file-patterns.js";
import { observedSystem, type Observation } from "./observations.js";
import { parseConfig } from "./read.js";

export interface Config extends FilePatterns {
  /** Absolute, in the platform's spelling, as `references` are. */
  readonly configPath: string;
  readonly options: ts.CompilerOptions;
  readonly references: readonly string[];
  /** Why the options cannot be trusted, a line each. A name or value that another TypeScript may know is no fault. */
  readonly faults: readonly string[];
  readonly observations: readonly Observation[];
}

const LAST_SYNTAX_ERROR = 1999;
const FAULTS = new Set(
  Object.values({
    cannotReadBecause: 5012,
    wrongTypeOfValue: 5024,
    cannotRead: 5083,
    rootIsNoObject: 5092,
    notFound: 6053,
    circularExtends: 18000,
  }),
);

function describeFaults(ts: Compiler, configPath: string, parsed: ts.ParsedCommandLine): string[] {
  return ts
    .getConfigFileParsingDiagnostics(parsed)
    .filter(({ code }) => code <= LAST_SYNTAX_ERROR || FAULTS.has(code))
    .map(({ file, start = 0, code, messageText }) => {
      const position = file?.getLineAndCharacterOfPosition(start);
      const place = position ? `(${position.line + 1},${position.character + 1})` : "";
      const message = ts.flattenDiagnosticMessageText(messageText, "\n");
      return `${path.resolve(file?.fileName ?? configPath)}${place}: error TS${code}: ${message}`;
    });
}

export function summarizeConfig(ts: Compiler, configPath: string): Config {
  const observations: Observation[] = [];
  let include: readonly string[] = [];
  let exclude: readonly string[] = [];
  // The compiler hands over the final patterns when it asks for the list of files.
  const readDirectory: ts.ParseConfigHost["readDirectory"] = (root, _extensions, excludes = [], includes) => {
    const absolute = (glob: string): string => slashed(path.resolve(root, slashed(glob)));
    include = includes.map(absolute);
    exclude = excludes.map(absolute);
    return [];
  };
  const parsed = parseConfig(ts, configPath, { ...observedSystem(observations), readDirectory });
  const directory = path.dirname(configPath);
  const references = (parsed.projectReferences ?? []).map((reference) =>
    path.resolve(directory, path.relative(slashed(directory), ts.resolveProjectReferencePath(reference))),
  );
  return {
    configPath,
    options: { ...parsed.options },
    references,
    files: parsed.fileNames,
    include,
    exclude,
    faults: describeFaults(ts, configPath, parsed),
    observations,
  };
}
