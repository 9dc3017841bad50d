// Files that exist only in memory: components as modules, and under --noEmit the declarations of references.
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { slashed } from "../../system/paths.js";

/** The real path of a file that may not exist yet, such as an output behind a workspace's symlink. */
export function realPath(name: string): string {
  const absolute = path.resolve(name);
  const parent = path.dirname(absolute);
  const exists = existsSync(absolute) || parent === absolute;
  return slashed(
    exists ? realpathSync.native(absolute) : path.join(realPath(parent), path.basename(absolute)),
  );
}

/** Finds a file by any path that leads to it. */
export class MemoryFiles {
  private readonly texts = new Map<string, string>();
  private readonly directories = new Set<string>();
  /** Spare most lookups the cost of a real path. */
  private readonly baseNames = new Set<string>();

  constructor(files: Iterable<readonly [string, string]> = []) {
    for (const [name, text] of files) this.write(name, text);
  }

  read(fileName: string): string | undefined {
    return this.baseNames.has(path.basename(fileName)) ? this.texts.get(realPath(fileName)) : undefined;
  }

  hasDirectory(name: string): boolean {
    return this.directories.size > 0 && this.directories.has(realPath(name));
  }

  write(fileName: string, text: string): void {
    let name = realPath(fileName);
    this.texts.set(name, text);
    this.baseNames.add(path.basename(fileName));
    while (!this.directories.has((name = path.dirname(name)))) this.directories.add(name);
  }
}
