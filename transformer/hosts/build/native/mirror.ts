// TypeScript 7.0's API cannot emit, so its `tsc` compiles a temporary copy of the project that holds the expanded text.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import type { InstalledTypeScript } from "../../../project/find-typescript.js";
import { isFile, slashed } from "../../../system/paths.js";
import type { Outcome } from "../types.js";
import type { NativeOptions } from "./api.js";
import { DiskCopy } from "./disk-copy.js";
import { expansionsByStem, stemOf } from "./output-stems.js";
import type { Sources } from "./sources.js";
import type { Writer } from "./write-output.js";

const EMITTED_FILE = /^TSFILE: +(.*?)\r?$/gm;

export class Mirror {
  private readonly copy = new DiskCopy();
  private readonly projects = new Set<Sources>();
  private readonly lookups = new Set<string>();

  constructor(private readonly installed: InstalledTypeScript) {}

  /** Takes a name that the API used to resolve an import, since `tsc` must come the same way. */
  noteLookup(name: string): void {
    this.lookups.add(name);
  }

  holds(sources: Sources): boolean {
    return this.projects.has(sources);
  }

  /** Referenced projects must come first. */
  add(sources: Sources, inputs: readonly string[], options: NativeOptions): void {
    const { configPath } = sources.job.config;
    this.projects.add(sources);
    for (const name of inputs) this.copy.write(name, sources.compilerText(name) ?? "");
    // After the inputs, so that a file which is both is written once.
    for (const name of this.lookups) this.copy.include(name);
    this.lookups.clear();
    this.copy.write(configPath, JSON.stringify(this.configOf(sources, options)));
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
    const emitted = this.compile(sources.job.config.configPath, hasErrors);
    const outputs: string[] = [];
    const unchanged: string[] = [];
    for (const name of emitted.filter((each) => !each.endsWith(".tsbuildinfo"))) {
      const output = this.copy.withRealPaths(name);
      // Absolute paths show in a development build of JSX, and under `mapRoot`.
      const text = this.copy.withRealPaths(readFileSync(name, "utf8"));
      outputs.push(output);
      if (!write(output, text, expansions.get(stemOf(output)))) unchanged.push(output);
    }
    return { outputs, unchanged };
  }

  remove(): void {
    this.copy.remove();
  }

  /** Extends the real tsconfig, and moves each of its paths. */
  private configOf({ job, roots, referenced }: Sources, options: NativeOptions): object {
    const moved = (name: string | undefined): string | undefined => name && this.copy.pathOf(name);
    const { paths = {}, pathsBasePath = job.project.root } = options;
    const movedPaths = Object.entries(paths).map(([pattern, targets]) => [
      pattern,
      targets.map((target) => moved(path.resolve(pathsBasePath, target))),
    ]);
    const references = referenced
      .map((other) => this.copy.pathOf(other.job.config.configPath))
      .filter(isFile);
    return {
      extends: slashed(job.config.configPath),
      compilerOptions: {
        rootDir: moved(options.rootDir),
        rootDirs: options.rootDirs?.map(moved),
        typeRoots: options.typeRoots?.map(moved),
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
    const args = [tsc, "-p", this.copy.pathOf(configPath), "--listEmittedFiles", "--pretty", "false"];
    const { status, stdout, stderr, error } = spawnSync(process.execPath, args, {
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    // With 2 it wrote everything, and with 1 it held something back, which only a reported error may cause.
    const hasFinished = status === 0 || status === 2 || (status === 1 && hasErrors);
    if (!hasFinished || /^(?:panic|fatal error|Error):/m.test(stderr))
      throw new Error(
        `errchain: TypeScript ${this.installed.version} failed to emit ${configPath}.\n${error?.message ?? stderr + this.copy.withRealPaths(stdout.replace(EMITTED_FILE, "")).trim()}`,
      );
    return [...stdout.matchAll(EMITTED_FILE)].map(([, name]) => slashed(name!));
  }
}
