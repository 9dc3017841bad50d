// What a project has: its packages, scripts and TypeScript. And what is left for its owner to do.
import { createRequire } from "node:module";
import path from "node:path";
import { isFile, upwardsFrom } from "../shared/paths.js";
import { readText } from "../shared/read-text.js";
import { PLAIN_JSON, asObject, readJson, type JsonObject } from "./json-file.js";
import { commandsIn, type ShellCommand } from "./shell.js";
import { Workspace, refusal } from "./workspace.js";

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

const ROOT_FILES = [MANIFEST, "tsconfig.json", ...DENO_CONFIGS];
const DEPENDENCY_KEYS = ["dependencies", "devDependencies", "optionalDependencies"];

function findRoot(directory: string): string {
  const isRoot = (each: string): boolean => ROOT_FILES.some((name) => isFile(path.join(each, name)));
  const root = [...upwardsFrom(directory)].find(isRoot);
  if (root === undefined)
    throw refusal('there is no package.json here or above. Create one with "npm init".');
  return root;
}

function parseVersion(text: unknown, isInstalled: boolean): Version | undefined {
  const match = typeof text === "string" ? /(\d+)(?:\.(\d+))?[^\s|]*/.exec(text) : null;
  return match
    ? { text: match[0], major: Number(match[1]), minor: Number(match[2] ?? 0), isInstalled }
    : undefined;
}

export class Project {
  readonly files: Workspace;
  readonly manifest: JsonObject;
  /** As they were before any edit. */
  readonly scripts: ReadonlyMap<string, string>;
  readonly commands: readonly ShellCommand[];
  readonly advice: Advice[] = [];

  constructor(directory: string) {
    this.files = new Workspace(findRoot(directory));
    if (this.files.isUtf16(MANIFEST))
      throw refusal("package.json is saved as UTF-16, which Node and npm cannot read. Save it as UTF-8.");
    this.manifest = readJson(this.files, MANIFEST, PLAIN_JSON);
    const scripts = Object.entries(asObject(this.manifest.scripts));
    this.scripts = new Map(
      scripts.filter((entry): entry is [string, string] => typeof entry[1] === "string"),
    );
    this.commands = [...this.scripts.values()].flatMap((script) => commandsIn(script));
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
    this.advice.push({ topic, text, lines });
  }

  private rangeOf(name: string): unknown {
    return DEPENDENCY_KEYS.map((key) => asObject(this.manifest[key])[name]).find(
      (range) => range !== undefined,
    );
  }

  private installedVersionOf(name: string): unknown {
    try {
      const manifest = createRequire(this.files.pathOf("index.js")).resolve(`${name}/package.json`);
      return asObject(JSON.parse(readText(manifest)!)).version;
    } catch {
      return undefined;
    }
  }
}
