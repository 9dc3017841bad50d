// What a project has: its packages, scripts and TypeScript. And what is left for its owner to do.
import path from "node:path";
import { sourcesIn } from "../project/workspaces/sources.js";
import { slashed } from "../system/paths.js";
import { readText } from "../system/read-text.js";
import type { Files } from "./files.js";
import { fileOfErrchain, installCommand, packageFolder } from "./installation.js";
import { PLAIN_JSON, asObject, readJson, type JsonObject } from "./json-file.js";
import { commandsIn, type ShellCommand } from "./shell.js";

export const MANIFEST = "package.json";
export const DENO_CONFIGS = ["deno.json", "deno.jsonc"];

/** A step that is not safe to take for the user. */
export interface Advice {
  readonly topic: string;
  readonly text: string;
  /** To paste or to run. */
  readonly lines: readonly string[];
}

export interface Version {
  readonly text: string;
  readonly major: number;
  readonly minor: number;
  /** Else it is the least that package.json asks for. */
  readonly isInstalled: boolean;
}

/** One run of `init`. */
export interface Run {
  /** Where the user stands. */
  readonly directory: string;
  readonly root: string;
  /** The folders of a workspace's packages. */
  readonly members: readonly string[];
}

const DEPENDENCY_KEYS = ["dependencies", "devDependencies", "optionalDependencies"];
const USUAL_ENTRIES = /^(?:src\/)?(?:main|index)\.[cm]?tsx?$/;

function parseVersion(text: unknown, isInstalled: boolean): Version | undefined {
  const match = typeof text === "string" ? /(\d+)(?:\.(\d+))?[^\s|]*/.exec(text) : null;
  return match
    ? { text: match[0], major: Number(match[1]), minor: Number(match[2] ?? 0), isInstalled }
    : undefined;
}

export class Project {
  /** Its TypeScript files, without those of the packages inside it. */
  readonly sources: readonly string[];
  readonly manifest: JsonObject;
  /** As they were before any edit. */
  readonly scripts: ReadonlyMap<string, string>;
  readonly commands: readonly ShellCommand[];
  readonly advice: Advice[] = [];
  readonly notes: Advice[] = [];

  constructor(
    readonly files: Files,
    readonly run: Run,
  ) {
    this.sources = sourcesIn(files.root, run.members);
    this.manifest = readJson(this.files, MANIFEST, PLAIN_JSON);
    const scripts = Object.entries(asObject(this.manifest.scripts));
    this.scripts = new Map(
      scripts.filter((entry): entry is [string, string] => typeof entry[1] === "string"),
    );
    this.commands = [...this.scripts.values()].flatMap((script) => commandsIn(script));
  }

  get isMember(): boolean {
    return this.files.root !== this.run.root;
  }

  get isWorkspaceRoot(): boolean {
    return !this.isMember && this.run.members.length > 0;
  }

  get onlyHoldsPackages(): boolean {
    return this.isWorkspaceRoot && !this.sources.some((name) => name.startsWith("src/"));
  }

  /** For an example of a command. */
  get entryFile(): string {
    return this.sources.find((name) => USUAL_ENTRIES.test(name)) ?? this.sources[0] ?? "src/main.ts";
  }

  /** The folder of the code that is no test. */
  get sourceFolder(): string {
    const folders = this.sources.flatMap((name) => /^([^/]+)\//.exec(name)?.[1] ?? []);
    return ["src", "lib", "app"].find((usual) => folders.includes(usual)) ?? "src";
  }

  installCommand(spec: string): string {
    return installCommand(this.files.root, spec);
  }

  fileOfErrchain(name: string): string {
    return fileOfErrchain(name, [this.files.root, ...this.run.members], this.run.directory);
  }

  docs(page: string): string {
    return this.fileOfErrchain(`docs/${page}`);
  }

  dependsOn(name: string): boolean {
    return this.rangeOf(name) !== undefined;
  }

  /** Each call of a program in the scripts. */
  callsOf(...programs: readonly string[]): ShellCommand[] {
    return this.commands.filter(({ program }) => programs.includes(program.text));
  }

  versionOf(name: string): Version | undefined {
    return parseVersion(this.installedVersionOf(name), true) ?? parseVersion(this.rangeOf(name), false);
  }

  /** Whether `tspc` and `ts-patch/compiler` can run here. */
  get hasTsPatch(): boolean {
    const patch = this.dependsOn("ts-patch") ? this.versionOf("ts-patch") : undefined;
    const major = this.versionOf("typescript")?.major ?? 5;
    return patch !== undefined && major <= 6 && patch.major >= (major === 6 ? 4 : 3);
  }

  advise(topic: string, text: string, lines: readonly string[] = []): void {
    this.advice.push({ topic: this.placed(topic), text, lines });
  }

  note(topic: string, text: string, lines: readonly string[] = []): void {
    this.notes.push({ topic: this.placed(topic), text, lines });
  }

  private placed(topic: string): string {
    return this.isMember ? `${topic} in ${slashed(path.relative(this.run.root, this.files.root))}` : topic;
  }

  private rangeOf(name: string): unknown {
    return DEPENDENCY_KEYS.map((key) => asObject(this.manifest[key])[name]).find(
      (range) => range !== undefined,
    );
  }

  private installedVersionOf(name: string): unknown {
    try {
      const manifest = path.join(packageFolder(this.files.root, name)!, MANIFEST);
      return asObject(JSON.parse(readText(manifest)!)).version;
    } catch {
      return undefined;
    }
  }
}
