import path from "node:path";
import { watch, type FSWatcher } from "chokidar";
import { isComponent } from "../../components/transform.js";
import { isFile, isInPackage, isInside } from "../../system/paths.js";
import { SOURCE_FILE, includedFiles, includedPlaces } from "./folders.js";
import type { BuildResult, Builder } from "./index.js";
import { realPath } from "./memory-files.js";
import { failedLookups, partsOfPackage, surroundingsOf } from "./polling/lookups.js";
import { Poller, isEmptyFile, stateOf } from "./polling/poller.js";

/** Editors save in several steps; one build follows them all. */
const SETTLE_MS = 20;
/** A save empties its file first, and a busy disk can hold back the text. */
const EMPTY_FILE_WAIT_MS = 500;
/** chokidar drops a change that comes within 50 ms of the last one to that file. */
const SECOND_LOOK_MS = 100;

const SKIPPED = /(?:^|[\\/])(?:node_modules|\.git)(?:$|[\\/])/;

const status = (text: string): void => console.log(`${new Date().toLocaleTimeString()} - ${text}`);

class Watcher {
  private readonly root: string;
  private readonly files: FSWatcher;
  private readonly poller = new Poller((name, isEdit) => this.onChange(name, isEdit));
  /** Those that `files` reports on. */
  private readonly folders: string[];
  /** Of every build so far, since one that is gone may come back. */
  private readonly inputs = new Set<string>();
  /** The inputs that `files` does not report on, and what surrounds them. */
  private readonly polled = new Set<string>();
  /** Beyond those of source files, these are what content mappers read. */
  private readonly extensions = new Set([".json"]);
  private readonly outputs = new Set<string>();
  private readonly changed = new Set<string>();
  /** How each changed file stood when a build last took it in. */
  private readonly builtStates = new Map<string, string>();
  private needsFullBuild = true;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly builder: Builder) {
    this.root = path.dirname(builder.configPaths[0]!);
    this.folders = [this.root];
    this.files = watch(this.root, {
      ignoreInitial: true,
      ignored: (name) => this.isIgnored(path.resolve(name)),
    });
    this.files.on("all", (event, name) => this.onEvent(path.resolve(name), event === "change"));
    this.files.on("error", (error) =>
      console.error(`errchain: cannot watch for changes: ${(error as Error).message}`),
    );
    this.files.once("ready", () => this.build("Starting compilation in watch mode..."));
  }

  private isIgnored(name: string): boolean {
    return this.outputs.has(name) || SKIPPED.test(path.relative(this.root, name));
  }

  private isCovered(name: string): boolean {
    return !this.isIgnored(name) && this.folders.some((folder) => isInside(folder, name));
  }

  private onEvent(name: string, isEdit: boolean): void {
    const isRead = SOURCE_FILE.test(name) || isComponent(name) || this.extensions.has(path.extname(name));
    if (isRead || this.builder.configFiles.has(name)) this.onChange(name, isEdit);
  }

  private onChange(name: string, isEdit: boolean): void {
    if (this.outputs.has(name)) return;
    this.changed.add(name);
    if (!isEdit || !SOURCE_FILE.test(name) || isInPackage(name)) this.needsFullBuild = true;
    this.buildOnceSaved(performance.now() + EMPTY_FILE_WAIT_MS);
  }

  private buildOnceSaved(deadline: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const isMidSave = performance.now() < deadline && [...this.changed].some(isEmptyFile);
      if (isMidSave) this.buildOnceSaved(deadline);
      else this.build("File change detected. Starting incremental compilation...");
    }, SETTLE_MS);
  }

  private build(announcement: string): void {
    status(announcement);
    const changed = [...this.changed];
    const edited = this.needsFullBuild ? undefined : changed;
    this.changed.clear();
    this.lookAgainAt(changed);
    const startedAt = Date.now();
    let result: BuildResult = { exitCode: 1, errorCount: 1, inputs: [], outputs: [], diagnostics: [] };
    try {
      result = this.builder.build(edited);
      this.needsFullBuild = false;
    } catch (error) {
      console.error((error as Error).message);
      this.needsFullBuild = true;
    }
    this.follow(result, startedAt);
    const { errorCount } = result;
    status(`Found ${errorCount} error${errorCount === 1 ? "" : "s"}. Watching for file changes.`);
  }

  /** Watches all that the next build may depend on. */
  private follow({ inputs, outputs, diagnostics }: BuildResult, startedAt: number): void {
    for (const name of outputs) this.outputs.add(path.resolve(name));
    const configs = [...this.builder.configs.values()];
    const projectFolders = configs.map(({ configPath }) => path.dirname(configPath));
    const isPolled = (name: string): boolean => !this.outputs.has(name) && !this.isCovered(name);
    for (const folder of projectFolders) {
      if (this.isCovered(folder) || this.isIgnored(folder)) continue;
      this.folders.push(folder);
      this.files.add(folder);
    }

    const fresh = inputs.filter((name) => !this.inputs.has(name));
    for (const name of fresh) {
      this.inputs.add(name);
      this.extensions.add(path.extname(name));
    }
    const outside = fresh.map((name) => path.resolve(name)).filter(isPolled);
    const fixed = [...outside, ...surroundingsOf(outside, projectFolders), ...this.builder.configFiles];
    for (const name of fixed.filter(isPolled)) this.polled.add(name);

    const failed = failedLookups(diagnostics, projectFolders);
    const reachingOut = configs.filter((config) => includedPlaces(config).some(isPolled));
    const varying = (): string[] => [
      ...failed.folders,
      ...failed.packages.map(realPath).filter(isPolled).flatMap(partsOfPackage),
      ...reachingOut.flatMap(includedFiles),
    ];
    const list = (): string[] => [
      ...this.polled,
      ...varying()
        .map((name) => path.resolve(name))
        .filter(isPolled),
    ];
    this.poller.follow(list, startedAt);
  }

  private lookAgainAt(names: readonly string[]): void {
    for (const name of names) this.builtStates.set(name, stateOf(name));
    setTimeout(() => {
      const missed = names.filter((name) => stateOf(name) !== this.builtStates.get(name));
      for (const name of missed) this.onChange(name, isFile(name));
    }, SECOND_LOOK_MS);
  }
}

/** Builds now and after each change, until the process is stopped. */
export const watchAndBuild = (builder: Builder): void => void new Watcher(builder);
