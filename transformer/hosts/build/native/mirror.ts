// TypeScript 7.0's API cannot emit, so its `tsc` compiles a temporary copy of the project that holds the expanded text.
import { spawnSync } from "node:child_process";
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { InstalledTypeScript } from "../../../project/find-typescript.js";
import { isDirectory, isFile, slashed, upwardsFrom } from "../../../system/paths.js";
import type { Job, Outcome } from "../types.js";
import type { NativeOptions } from "./api.js";
import { expansionsByStem, stemOf } from "./output-stems.js";
import type { Sources } from "./sources.js";
import { packagesIn, workspaceLinks } from "./workspace-links.js";
import type { Writer } from "./write-output.js";

const EMITTED_FILE = /^TSFILE: +(.*?)\r?$/gm;
const COPIED_PACKAGES = "node_modules.errchain-copy";

/** Each file lies under its whole path, so that relative paths in imports and source maps stay right. */
export class Mirror {
  private root: string | undefined;
  private readonly folders = new Set<string>();
  /** `/`, or on Windows each drive and share in use. */
  private readonly diskRoots = new Set<string>();

  private readonly projects = new Set<Sources>();
  /** The links that must lead to the copy of a package, since its outputs are nowhere else. */
  private readonly links: ReadonlyMap<string, string>;

  constructor(
    private readonly installed: InstalledTypeScript,
    unwrittenJobs: readonly Job[],
  ) {
    this.links = new Map(
      unwrittenJobs.filter((job) => job.isConsumed).flatMap((job) => [...workspaceLinks(job)]),
    );
  }

  holds(sources: Sources): boolean {
    return this.projects.has(sources);
  }

  /** Referenced projects must come first. */
  add(sources: Sources, inputs: readonly string[], options: NativeOptions): void {
    const { configPath } = sources.job.config;
    this.projects.add(sources);
    const isCopied = (name: string): boolean =>
      sources.roots.has(name) ||
      !slashed(path.relative(sources.job.project.root, name)).includes("node_modules/");
    for (const name of inputs.filter(isCopied)) this.write(name, sources.compilerText(name) ?? "");
    this.write(configPath, JSON.stringify(this.configOf(sources, options)));
  }

  /** Hands a project's outputs to `write`, under their real names. */
  emit(
    sources: Sources,
    inputs: readonly string[],
    options: NativeOptions,
    hasErrors: boolean,
    write: Writer,
  ): Pick<Outcome, "outputs" | "unchanged"> {
    this.add(sources, inputs, options);
    const expansions = expansionsByStem(sources, inputs, options);
    const copies = this.compile(sources.job.config.configPath, hasErrors);
    const outputs: string[] = [];
    const unchanged: string[] = [];
    for (const copy of copies.filter((name) => !name.endsWith(".tsbuildinfo"))) {
      const output = this.unmirrored(copy);
      // Absolute paths show in a development build of JSX, and under `mapRoot`.
      const text = this.unmirrored(readFileSync(copy, "utf8"));
      outputs.push(output);
      if (!write(output, text, expansions.get(stemOf(output)))) unchanged.push(output);
    }
    return { outputs, unchanged };
  }

  remove(): void {
    if (this.root) rmSync(this.root, { recursive: true, force: true });
  }

  private pathOf(name: string): string {
    this.root ??= slashed(realpathSync(mkdtempSync(path.join(tmpdir(), "errchain-"))));
    this.diskRoots.add(slashed(path.parse(path.resolve(name)).root));
    // What is under node_modules is reached by a link, and a write there would change the real file.
    const besideLinks = slashed(name).replace(/(?<=\/)node_modules(?=\/|$)/g, COPIED_PACKAGES);
    return path.posix.join(this.root, besideLinks.replace(/^(\w):/, "$1"));
  }

  /** Undoes `pathOf` wherever a path shows in the text. */
  private unmirrored(text: string): string {
    let restored = text.replaceAll(COPIED_PACKAGES, "node_modules");
    for (const diskRoot of this.diskRoots)
      restored = restored.replaceAll(this.pathOf(diskRoot), () => diskRoot);
    return restored;
  }

  private write(name: string, text: string): void {
    const folders = upwardsFrom(path.dirname(path.resolve(name)));
    for (const folder of folders.reverse()) this.makeFolder(folder);
    writeFileSync(this.pathOf(name), text);
  }

  private makeFolder(folder: string): void {
    if (this.folders.has(folder)) return;
    this.folders.add(folder);
    mkdirSync(this.pathOf(folder), { recursive: true });
    const manifest = path.join(folder, "package.json");
    if (isFile(manifest)) copyFileSync(manifest, this.pathOf(manifest));
    const packages = path.join(folder, "node_modules");
    if (isDirectory(packages)) this.linkPackages(packages, path.join(this.pathOf(folder), "node_modules"));
  }

  private linkPackages(packages: string, copy: string): void {
    const hasOwnLinks = [...this.links.keys()].some((link) => link.startsWith(`${slashed(packages)}/`));
    if (!hasOwnLinks) return symlinkSync(packages, copy, "junction");
    for (const { name } of packagesIn(packages)) {
      const link = path.join(copy, path.relative(packages, name));
      const target = this.links.get(name);
      mkdirSync(path.dirname(link), { recursive: true });
      symlinkSync(target ? this.pathOf(target) : name, link, "junction");
    }
  }

  /** Extends the real tsconfig, and moves each of its paths. */
  private configOf({ job, roots, referenced }: Sources, options: NativeOptions): object {
    const moved = (name: string | undefined): string | undefined => name && this.pathOf(name);
    const { paths = {}, pathsBasePath = job.project.root } = options;
    // The real target follows the copy, for what lies in packages.
    const movedPaths = Object.entries(paths).map(([pattern, targets]) => [
      pattern,
      targets
        .map((target) => path.resolve(pathsBasePath, target))
        .flatMap((target) => [moved(target), slashed(target)]),
    ]);
    const references = referenced.map((other) => this.pathOf(other.job.config.configPath)).filter(isFile);
    return {
      extends: slashed(job.config.configPath),
      compilerOptions: {
        rootDir: moved(options.rootDir),
        rootDirs: options.rootDirs?.map(moved),
        outDir: moved(options.outDir),
        declarationDir: moved(options.declarationDir),
        paths: Object.fromEntries(movedPaths) as object,
        tsBuildInfoFile: null,
        // The API has checked already, and knows which errors are the user's.
        noCheck: true,
        noEmitOnError: false,
      },
      files: [...roots].map(moved),
      include: [],
      references: references.map((configPath) => ({ path: configPath })),
    };
  }

  /** Gives the names of the files that `tsc` wrote. */
  private compile(configPath: string, hasErrors: boolean): string[] {
    const tsc = path.join(path.dirname(this.installed.require.resolve("typescript/package.json")), "bin/tsc");
    const args = [tsc, "-p", this.pathOf(configPath), "--listEmittedFiles", "--pretty", "false"];
    const { status, stdout, stderr, error } = spawnSync(process.execPath, args, {
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    // With 2 it wrote everything, and with 1 it held something back, which only a reported error may cause.
    const hasFinished = status === 0 || status === 2 || (status === 1 && hasErrors);
    if (!hasFinished || /^(?:panic|fatal error|Error):/m.test(stderr))
      throw new Error(
        `errchain: TypeScript ${this.installed.version} failed to emit ${configPath}.\n${error?.message ?? stderr + this.unmirrored(stdout.replace(EMITTED_FILE, "")).trim()}`,
      );
    return [...stdout.matchAll(EMITTED_FILE)].map(([, name]) => slashed(name!));
  }
}
