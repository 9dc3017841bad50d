// Throwaway projects, built by the real tools.
import { spawn, spawnSync } from "node:child_process";
import {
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
import { expect } from "chai";

export const ROOT = path.resolve(import.meta.dirname, "../..");
export const CLI = path.join(ROOT, "dist/cjs/transformer/cli/main.js");
export const PLUGIN = { transform: "errchain/transformer", transformProgram: true };

export const TSPC = "node_modules/ts-patch/bin/tspc.js";
export const ERRCHAIN = "node_modules/errchain/dist/cjs/transformer/cli/main.js";

/** A compiler's run on a few files ends before V8's optimizer pays off. These save a quarter of its CPU time. */
const SHORT_RUN = ["--no-opt", "--min-semi-space-size=32", "--max-semi-space-size=64"];

/** On a full heap, Node can hang at its exit while the optimizer's thread waits for a collection. */
export const heapOf = (megabytes) => [`--max-old-space-size=${megabytes}`, "--no-concurrent-recompilation"];

const folders = [];
process.on("exit", () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

// No test reads or fills the user's own cache.
process.env.XDG_CACHE_HOME = mkdtempSync(path.join(tmpdir(), "errchain-cache-"));
folders.push(process.env.XDG_CACHE_HOME);

export const fixture = (name) => readFileSync(path.join(ROOT, "test/fixtures", name), "utf8");

export function tsconfig(compilerOptions = {}, rest = {}) {
  const defaults = {
    target: "es2022",
    lib: ["es2022"],
    module: "nodenext",
    types: [],
    strict: true,
    skipLibCheck: true,
    rootDir: "src",
    outDir: "dist",
    plugins: [PLUGIN],
  };
  return { compilerOptions: { ...defaults, ...compilerOptions }, include: ["src"], ...rest };
}

/** An empty folder outside the checkout. */
export class Folder {
  constructor(dir, toolchain = CHECKOUT) {
    this.toolchain = toolchain;
    this.dir = dir ?? realpathSync(mkdtempSync(path.join(tmpdir(), "errchain-")));
    if (!dir) folders.push(this.dir);
  }

  path(name) {
    return path.join(this.dir, name);
  }

  /** Writes text, bytes or JSON by file name. */
  write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(path.dirname(this.path(name)), { recursive: true });
      writeFileSync(
        this.path(name),
        typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content, null, 2),
      );
    }
    return this;
  }

  read(name) {
    return readFileSync(this.path(name), "utf8");
  }

  edit(name, from, to) {
    expect(this.read(name)).to.include(from);
    return this.write({ [name]: this.read(name).replace(from, () => to) });
  }

  run(command, args, { env, ...options } = {}) {
    const quiet = { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...env };
    const { status, stdout, stderr, error } = spawnSync(command, args, {
      cwd: this.dir,
      encoding: "utf8",
      env: quiet,
      maxBuffer: 2 ** 28,
      ...options,
    });
    if (error) throw error;
    return { status, stdout, stderr, output: stdout + stderr };
  }

  node(...args) {
    return this.run(this.toolchain.node, args);
  }

  /** Compiles with the toolchain's own command. */
  build(...args) {
    return this.node(...SHORT_RUN, ...this.toolchain.build, ...args);
  }

  tspc(...args) {
    return this.node(...SHORT_RUN, TSPC, ...args);
  }

  tsc(...args) {
    return this.node(...SHORT_RUN, "node_modules/typescript/bin/tsc", ...args);
  }

  errchain(...args) {
    return this.node(...SHORT_RUN, ERRCHAIN, ...args);
  }

  /** Starts a Node program that stays up. `next(pattern)` gives what it prints up to the next match. */
  start(...args) {
    const child = spawn(this.toolchain.node, args, { cwd: this.dir });
    let printed = "";
    let wake = () => {};
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => wake((printed += data)));
    child.on("close", () => wake());
    return {
      child,
      async next(pattern) {
        let match;
        while (!(match = pattern.exec(printed))) {
          if (child.exitCode !== null || child.signalCode !== null)
            throw new Error(`ended before ${pattern}: ${printed}`);
          await new Promise((resolve) => (wake = resolve));
        }
        const text = printed.slice(0, match.index + match[0].length);
        printed = printed.slice(text.length);
        return text;
      },
    };
  }
}

/** Installed packages, the Node that runs them, and the command that compiles a project. */
export class Toolchain {
  constructor(dir, { node = process.execPath, build = [TSPC] } = {}) {
    Object.assign(this, { dir, node, build });
  }

  /** A project that sees these packages. */
  project = (files, compilerOptions) => {
    const folder = new Folder(undefined, this).write({
      "package.json": { type: "module" },
      "tsconfig.json": tsconfig(compilerOptions),
      ...(!compilerOptions?.types && {
        "src/console.d.ts": "declare const console: { log(...values: unknown[]): void };",
      }),
      ...files,
    });
    symlinkSync(path.join(this.dir, "node_modules"), folder.path("node_modules"), "junction");
    return folder;
  };
}

export const CHECKOUT = new Toolchain(ROOT);
export const { project } = CHECKOUT;

/** The standard output of a run that must succeed. */
export function succeeded({ status, stdout, output }) {
  expect(status, output).to.equal(0);
  return stdout;
}

/** Writes annotations in either spelling. */
export const SPELLINGS = {
  decorator: (annotation) => annotation,
  JSDoc: (annotation) => `/** ${annotation} */`,
};

/** The 1-based line and column of some text. */
export function positionOf(source, text) {
  expect(source).to.include(text);
  const lines = source.slice(0, source.indexOf(text)).split(/\r\n|[\n\u2028]/);
  return { line: lines.length, column: lines.at(-1).length + 1 };
}
