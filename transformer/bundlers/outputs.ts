// What other tools have written to disk.
import { readdirSync, statSync, type Dirent } from "node:fs";
import path from "node:path";

export const DECLARATION_FILE = /\.d\.[cm]?ts$/;

/** A file's time comes from a coarser clock than `Date.now()`. */
const CLOCK_LAG_MS = 20;

function entriesOf(directory: string): Dirent[] {
  try {
    return readdirSync(directory, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** Leaves out links, installed packages and hidden folders. */
export function* filesUnder(directory: string): Generator<string> {
  for (const entry of entriesOf(directory)) {
    const name = path.join(directory, entry.name);
    if (entry.isFile()) yield name;
    else if (entry.isDirectory() && !/^\.|^node_modules$/.test(entry.name)) yield* filesUnder(name);
  }
}

/** Older ones are an earlier build's, which a later step may be about to replace. */
export function declarationsWrittenSince(time: number, directories: Iterable<string>): string[] {
  const files = new Set([...directories].flatMap((directory) => [...filesUnder(path.resolve(directory))]));
  const isNew = (file: string): boolean =>
    (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) >= time - CLOCK_LAG_MS;
  return [...files].filter((file) => DECLARATION_FILE.test(file) && isNew(file));
}
