// Notices changes by looking, for paths that events do not serve: those in packages, and those that come and go.
import { statSync, type Stats } from "node:fs";

const SHORTEST_PAUSE_MS = 250;
/** However many paths there are, looking takes at most one part in this many of the time. */
const PAUSE_PER_LOOK = 20;
const MISSING = "";

function statsOf(name: string): Stats | undefined {
  try {
    return statSync(name, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function stateOf(name: string): string {
  const stats = statsOf(name);
  return stats ? `${stats.ino} ${stats.mtimeMs} ${stats.size}` : MISSING;
}

export const isEmptyFile = (name: string): boolean => statsOf(name)?.size === 0;

export class Poller {
  private states = new Map<string, string>();
  private list: () => Iterable<string> = () => [];

  /** `isEdit` says that the path was there before and still is. */
  constructor(private readonly onChange: (name: string, isEdit: boolean) => void) {
    this.lookAfter(SHORTEST_PAUSE_MS);
  }

  /** Follows the paths that `list` gives each time. One that is new here counts as changed only after `since`. */
  follow(list: () => Iterable<string>, since: number): void {
    this.list = list;
    const firstState = (name: string): string =>
      (statsOf(name)?.ctimeMs ?? 0) > since ? MISSING : stateOf(name);
    this.states = new Map([...list()].map((name) => [name, this.states.get(name) ?? firstState(name)]));
  }

  private lookAfter(milliseconds: number): void {
    setTimeout(() => {
      const start = performance.now();
      for (const name of this.list()) this.lookAt(name);
      this.lookAfter(Math.max(SHORTEST_PAUSE_MS, (performance.now() - start) * PAUSE_PER_LOOK));
    }, milliseconds);
  }

  private lookAt(name: string): void {
    const before = this.states.get(name) ?? MISSING;
    const now = stateOf(name);
    if (now === before) return;
    this.states.set(name, now);
    this.onChange(name, before !== MISSING && now !== MISSING);
  }
}
