// Finds the TypeScript to work with.
import { createRequire } from "node:module";
import path from "node:path";
import { stopCaching } from "../cache/index.js";
import type { Compiler } from "../expander/syntax/compiler.js";
import { readText } from "../system/read-text.js";

export interface InstalledTypeScript {
  readonly version: string;
  readonly major: number;
  readonly minor: number;
  /** Resolves as the project does. */
  readonly require: NodeJS.Require;
}

/** The TypeScript that code in `directory` would load. */
export function installedTypeScript(directory: string): InstalledTypeScript | undefined {
  const projectRequire = createRequire(path.join(path.resolve(directory), "index.js"));
  try {
    const { version } = projectRequire("typescript/package.json") as { version: string };
    const [major = 0, minor = 0] = version.split(".").map(Number);
    return { version, major, minor, require: projectRequire };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND") return undefined;
    throw error;
  }
}

export const isClassic = ({ major, minor }: InstalledTypeScript): boolean =>
  major === 6 || (major === 5 && minor >= 4);

/** A classic compiler, which takes some 200 ms to load. */
export interface Parser {
  /** Tells one parser from another without loading either. */
  readonly id: string;
  /** The major version of the project's own TypeScript, which decides what its options default to. */
  readonly projectMajor: number | undefined;
  load(): Compiler;
}

function loadOwn(installed: InstalledTypeScript): unknown {
  const manifest = readText(installed.require.resolve("typescript/package.json"));
  const wasUpgradedSinceFound = !manifest?.includes(`"${installed.version}"`);
  if (wasUpgradedSinceFound) stopCaching();
  return installed.require("typescript");
}

function parserFor(installed: InstalledTypeScript | undefined): Parser {
  const isOwn = installed !== undefined && isClassic(installed);
  const load = (): unknown =>
    isOwn ? loadOwn(installed) : createRequire(__filename)("../../../vendor/typescript.js");
  let loaded: Compiler | undefined;
  return {
    id: isOwn ? installed.version : "bundled",
    projectMajor: installed?.major,
    load: () => (loaded ??= load() as Compiler),
  };
}

const parsers = new Map<string, Parser>();

/**
 * The project's own TypeScript, or else the copy that the build bundles. TypeScript 7 has no classic API,
 * and a dependency on an older one would replace the user's `tsc`.
 */
export function findParser(directory: string): Parser {
  if (!parsers.has(directory)) parsers.set(directory, parserFor(installedTypeScript(directory)));
  return parsers.get(directory)!;
}

export const classicCompiler = (directory: string): Compiler => findParser(directory).load();
