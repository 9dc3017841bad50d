// Cargo.lock, which tells what a package depends on when its source is not at hand.
import { existsSync } from "node:fs";
import path from "node:path";
import type { Dependency } from "./dependencies.js";
import { readToml, tablesIn, textIn, textsIn } from "./manifest.js";
import { satisfies } from "./versions.js";

export interface Locked {
  readonly name: string;
  readonly version: string;
  /** A package at a path has none. */
  readonly source: string | undefined;
  /** Each is `NAME`, `NAME VERSION` or `NAME VERSION (SOURCE)`, as far as it takes to tell it from others. */
  readonly dependencies: readonly string[];
}

export class Lock {
  private readonly byName = new Map<string, Locked[]>();

  constructor(root: string) {
    const file = path.join(root, "Cargo.lock");
    for (const entry of existsSync(file) ? tablesIn(readToml(file).package) : []) {
      const name = textIn(entry.name) ?? "";
      const version = textIn(entry.version) ?? "";
      const locked = {
        name,
        version,
        source: textIn(entry.source),
        dependencies: textsIn(entry.dependencies),
      };
      this.byName.set(name, [...this.named(name), locked]);
    }
  }

  entriesFor({ packageName, requirement }: Dependency): Locked[] {
    return this.named(packageName).filter(({ version }) => !requirement || satisfies(version, requirement));
  }

  /** All that these depend on, at any remove. */
  below(entries: readonly Locked[]): Locked[] {
    const found = new Set(entries.flatMap((entry) => this.dependenciesOf(entry)));
    for (const entry of found) for (const next of this.dependenciesOf(entry)) found.add(next);
    return [...found];
  }

  private dependenciesOf({ dependencies }: Locked): Locked[] {
    return dependencies.flatMap((written) => {
      const [name = "", version, source] = written.split(" ");
      const matches = this.named(name).filter((entry) => !version || entry.version === version);
      return matches.length > 1 ? matches.filter((entry) => !entry.source === !source) : matches;
    });
  }

  private named(name: string): Locked[] {
    return this.byName.get(name) ?? [];
  }
}
