import { statSync, type Stats } from "node:fs";
import path from "node:path";

/** A path as TypeScript wants it, on Windows too. */
export const slashed = (fileName: string): string => fileName.replaceAll("\\", "/");

/** A directory, then each one above it. */
export function* upwardsFrom(directory: string): Generator<string> {
  yield directory;
  const parent = path.dirname(directory);
  if (parent !== directory) yield* upwardsFrom(parent);
}

function statOf(name: string): Stats | undefined {
  try {
    return statSync(name, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const isFile = (name: string): boolean => statOf(name)?.isFile() ?? false;
export const isDirectory = (name: string): boolean => statOf(name)?.isDirectory() ?? false;

export const isInPackage = (name: string): boolean => /[/\\]node_modules(?:[/\\]|$)/.test(name);
