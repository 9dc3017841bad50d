import { readdirSync, statSync, type Dirent, type Stats } from "node:fs";
import path from "node:path";

/** A path as TypeScript wants it, on Windows too. */
export const slashed = (fileName: string): string => fileName.replaceAll("\\", "/");

/** A directory, then each one above it. */
export function upwardsFrom(directory: string): string[] {
  const parent = path.dirname(directory);
  return parent === directory ? [directory] : [directory, ...upwardsFrom(parent)];
}

export function isInside(folder: string, name: string): boolean {
  const relative = path.relative(folder, name);
  // On another Windows drive there is no relative path.
  return !path.isAbsolute(relative) && relative.split(path.sep)[0] !== "..";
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

/** None for a folder that is gone or cannot be read. */
export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

export const isInPackage = (name: string): boolean => /[/\\]node_modules(?:[/\\]|$)/.test(name);
