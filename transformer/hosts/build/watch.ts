import { statSync, watchFile } from "node:fs";
import path from "node:path";
import { watch, type FSWatcher } from "chokidar";
import { isFile } from "../shared/paths.js";
import type { Builder } from "./index.js";

/** Editors save in several steps; one build follows them all. */
const SETTLE_MS = 20;
/** chokidar drops a change that comes within 50 ms of the last one to that file. */
const SECOND_LOOK_MS = 100;
const POLL_MS = 250;

const SOURCE_FILE = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const SKIPPED = /(?:^|[\\/])(?:node_modules|\.git)(?:$|[\\/])/;

function isInside(folder: string, name: string): boolean {
  const relative = path.relative(folder, name);
  // On another Windows drive there is no relative path.
  return !path.isAbsolute(relative) && relative.split(path.sep)[0] !== "..";
}

function stateOf(name: string): string {
  const stats = statSync(name, { throwIfNoEntry: false });
  return `${stats?.mtimeMs} ${stats?.size}`;
}

const status = (text: string): void => console.log(`${new Date().toLocaleTimeString()} - ${text}`);

class Watcher {
  private readonly root: string;
  private readonly files: FSWatcher;
  /** The names that need no further thought about whether to watch them. */
  private readonly considered = new Set<string>();
  private readonly outputs = new Set<string>();
  private readonly changed = new Set<string>();
  /** How each changed file stood when a build last took it in. */
  private readonly builtStates = new Map<string, string>();
  private needsFullBuild = true;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly builder: Builder) {
    this.root = path.dirname(builder.configPaths[0]!);
    this.files = watch(this.root, {
      ignoreInitial: true,
      ignored: (name) => this.isIgnored(path.resolve(name)),
    });
    this.files.on("all", (event, name) => this.onChange(path.resolve(name), event === "change"));
    this.files.on("error", (error) =>
      console.error(`errchain: cannot watch for changes: ${(error as Error).message}`),
    );
    this.files.once("ready", () => this.build("Starting compilation in watch mode..."));
  }

  private isIgnored(name: string): boolean {
    return this.outputs.has(name) || SKIPPED.test(path.relative(this.root, name));
  }

  private onChange(name: string, isEdit: boolean): void {
    const isSource = SOURCE_FILE.test(name);
    const matters = isSource || name.endsWith(".json") || this.builder.configFiles.has(name);
    if (!matters || this.outputs.has(name)) return;
    this.changed.add(name);
    if (!isEdit || !isSource) this.needsFullBuild = true;
    clearTimeout(this.timer);
    this.timer = setTimeout(
      () => this.build("File change detected. Starting incremental compilation..."),
      SETTLE_MS,
    );
  }

  private build(announcement: string): void {
    status(announcement);
    const changed = [...this.changed];
    const edited = this.needsFullBuild ? undefined : changed;
    this.changed.clear();
    this.lookAgainAt(changed);
    let errorCount = 1;
    let inputs: readonly string[] = [];
    try {
      const result = this.builder.build(edited);
      ({ errorCount, inputs } = result);
      for (const name of result.outputs) this.outputs.add(path.resolve(name));
      this.needsFullBuild = false;
    } catch (error) {
      console.error((error as Error).message);
      this.needsFullBuild = true;
    }
    const outside = this.notYetWatched([...this.builder.projectFolders, ...inputs]);
    this.files.add(outside.filter((name) => !this.isIgnored(name)));
    for (const name of this.notYetWatched([...this.builder.configFiles])) this.poll(name);
    status(`Found ${errorCount} error${errorCount === 1 ? "" : "s"}. Watching for file changes.`);
  }

  private lookAgainAt(names: readonly string[]): void {
    for (const name of names) this.builtStates.set(name, stateOf(name));
    setTimeout(() => {
      const missed = names.filter((name) => stateOf(name) !== this.builtStates.get(name));
      for (const name of missed) this.onChange(name, isFile(name));
    }, SECOND_LOOK_MS);
  }

  /** For a config file that may be in a package, or not exist yet. */
  private poll(name: string): void {
    watchFile(name, { interval: POLL_MS }, (current, previous) => {
      if (current.mtimeMs !== previous.mtimeMs) this.onChange(name, false);
    });
  }

  /** Gives each name once at most. */
  private notYetWatched(names: readonly string[]): string[] {
    const fresh = [...new Set(names)].filter((name) => !this.considered.has(name));
    for (const name of fresh) this.considered.add(name);
    const isCovered = (name: string): boolean => isInside(this.root, name) && !this.isIgnored(name);
    return fresh.map((name) => path.resolve(name)).filter((name) => !isCovered(name));
  }
}

/** Builds now and after each change, until the process is stopped. */
export const watchAndBuild = (builder: Builder): void => void new Watcher(builder);
