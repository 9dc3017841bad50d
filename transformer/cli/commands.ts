// Each command gives its exit code.
import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import type { ParseArgsConfig } from "node:util";
import { isExpandable } from "../expand.js";
import { Builder } from "../hosts/build/index.js";
import { watchAndBuild } from "../hosts/build/watch.js";
import { describeDiagnostics } from "../hosts/describe.js";
import { expandInProject } from "../hosts/project.js";
import { ProjectFinder } from "../hosts/tsconfig.js";
import { collectCatalog } from "./catalog/collect.js";
import { breakingChanges } from "./catalog/compare.js";
import { decodeText, readCatalog } from "./catalog/format.js";
import { toMarkdown } from "./catalog/markdown.js";
import { decodeWords } from "./decode.js";

/** The command line itself is wrong. */
export class UsageError extends Error {}

export interface Flags {
  readonly project?: string;
  readonly noEmit?: boolean;
  readonly watch?: boolean;
  readonly pretty?: boolean;
  readonly format?: string;
  readonly check?: string;
  readonly catalog?: string;
}

export interface Command {
  readonly options: ParseArgsConfig["options"];
  readonly operands: readonly [least: number, most: number];
  run(flags: Flags, operands: readonly string[]): number | Promise<number>;
}

const PROJECT = { project: { type: "string", short: "p" } } as const;

/** The file or folder given, else the nearest tsconfig.json. */
function findConfig(given: string | undefined): string {
  if (given !== undefined) {
    const file = path.resolve(given, statSync(given, { throwIfNoEntry: false })?.isDirectory() ? "tsconfig.json" : "");
    if (!existsSync(file)) throw new Error(`errchain: ${path.relative(process.cwd(), file)} does not exist. Give -p a tsconfig file, or a folder that has one.`);
    return file;
  }
  for (let directory = process.cwd(); ; directory = path.dirname(directory)) {
    const file = path.join(directory, "tsconfig.json");
    if (existsSync(file)) return file;
    if (path.dirname(directory) === directory) throw new Error('errchain: there is no tsconfig.json here or above. Create one with "npx tsc --init", or name one with -p.');
  }
}

const build: Command = {
  options: { ...PROJECT, noEmit: { type: "boolean" }, watch: { type: "boolean", short: "w" }, pretty: { type: "boolean" } },
  operands: [0, 0],
  run({ project, noEmit = false, watch, pretty }) {
    const configPath = findConfig(project);
    const builder = new Builder(configPath, noEmit, pretty);
    if (!watch) return builder.build().exitCode;
    watchAndBuild(builder, configPath);
    return 0;
  },
};

const expand: Command = {
  options: {},
  operands: [1, 1],
  run(_flags, [file = ""]) {
    const fileName = path.resolve(file);
    const { ts, project } = new ProjectFinder().find(fileName);
    const source = ts.sys.readFile(fileName);
    if (source === undefined) throw new Error(`errchain: cannot read ${file}. Check the path.`);
    if (!isExpandable(fileName)) throw new Error(`errchain: ${file} is not TypeScript source. Give a .ts, .tsx, .mts or .cts file.`);
    const expansion = expandInProject(ts, project, fileName, source);
    if (expansion?.diagnostics.length) throw new Error(describeDiagnostics(fileName, expansion));
    process.stdout.write(expansion?.text ?? source);
    return 0;
  },
};

const catalog: Command = {
  options: { ...PROJECT, format: { type: "string" }, check: { type: "string" } },
  operands: [0, 0],
  run({ project, format = "json", check }) {
    if (format !== "json" && format !== "markdown") throw new UsageError(`--format is json or markdown, not ${format}`);
    const old = check === undefined ? undefined : readCatalog(check);
    const current = collectCatalog(findConfig(project));
    if (!old) {
      console.log(format === "json" ? JSON.stringify(current, null, 2) : toMarkdown(current));
      return 0;
    }
    const changes = breakingChanges(old, current);
    if (changes.length > 0) {
      const fix = "Keep old codes and link indices: add new ones at the end, and leave null where a link was.";
      throw new Error([`errchain: words stored under ${check} would now mean something else:`, ...changes.map((change) => `  ${change}`), fix].join("\n"));
    }
    console.log(`Every word stored under ${check} keeps its meaning.`);
    return 0;
  },
};

const decode: Command = {
  options: { ...PROJECT, catalog: { type: "string" } },
  operands: [1, Infinity],
  async run({ project, catalog: file }, [category = "", ...given]) {
    if (file !== undefined && project !== undefined) throw new UsageError("give --catalog or --project, not both");
    const known = file === undefined ? collectCatalog(findConfig(project)) : readCatalog(file);
    const words = given.length > 0 ? given : decodeText(await buffer(process.stdin)).split(/[\s,]+/).filter(Boolean);
    return decodeWords(known, category, words) ? 0 : 1;
  },
};

export const COMMANDS: ReadonlyMap<string, Command> = new Map(Object.entries({ build, expand, catalog, decode }));
