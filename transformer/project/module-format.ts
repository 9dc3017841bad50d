// Whether a file is an ES module or CommonJS, told without loading a compiler.
import path from "node:path";
import type ts from "typescript";
import { upwardsFrom } from "../system/paths.js";
import { readText } from "../system/read-text.js";

export type Format = "module" | "commonjs";
export type PackageTypeOf = (directory: string) => Format | undefined;

/** TypeScript's numbers for `module`. */
export const MODULE = {
  commonJs: 1,
  es2015: 5,
  esNext: 99,
  node16: 100,
  nodeNext: 199,
  preserve: 200,
} as const;

export const followsNode = (module: number | undefined): boolean =>
  module !== undefined && module >= MODULE.node16 && module <= MODULE.nodeNext;

export function formatByExtension(fileName: string): Format | undefined {
  if (/\.m[tj]s$/.test(fileName)) return "module";
  return /\.c[tj]s$/.test(fileName) ? "commonjs" : undefined;
}

function typeIn(manifest: string, text: string): unknown {
  try {
    return (JSON.parse(text) as { type?: unknown } | null)?.type;
  } catch (error) {
    throw new Error(`errchain: ${manifest} is not valid JSON. Correct it: ${(error as Error).message}`, {
      cause: error,
    });
  }
}

/** The `type` of the nearest package.json, if it has one. */
export function packageType(directory: string, readFile = readText): Format | undefined {
  for (const folder of upwardsFrom(directory)) {
    const manifest = path.join(folder, "package.json");
    const text = readFile(manifest);
    if (text === undefined) continue;
    const type = typeIn(manifest, text);
    return type === "module" || type === "commonjs" ? type : undefined;
  }
  return undefined;
}

/** Under `verbatimModuleSyntax`, a file that compiles to CommonJS may not use `import` statements. */
export function needsRequire(
  options: ts.CompilerOptions,
  fileName: string,
  packageTypeOf: PackageTypeOf = packageType,
): boolean {
  const module: number | undefined = options.module;
  if (!options.verbatimModuleSyntax || module === MODULE.preserve) return false;
  const byExtension = formatByExtension(fileName);
  if (byExtension) return byExtension === "commonjs";
  if (!followsNode(module)) return module === MODULE.commonJs;
  return packageTypeOf(path.dirname(fileName)) !== "module";
}
