// Runs each case twice, built and under errchain/register, and compares what the two print.
import { rmSync } from "node:fs";
import { expect } from "chai";
import { Folder, succeeded, tsconfig } from "../../support/project.mjs";
import { FORMATS } from "./cases/formats.mjs";
import { OPTIONS } from "./cases/options.mjs";
import { RESOLUTION } from "./cases/resolution.mjs";

const GLOBALS = `declare const console: { log(...values: unknown[]): void };
declare const require: any, module: any, process: any;
interface ImportMeta { url: string }`;

/**
 * A case has `files` and what it `prints`, and may have a package `type`, a `manifest`, compiler `options`, more
 * `config` and an `entry`. `upTo` is the last major TypeScript with its options. Under `needsBundler` the
 * compiler's output cannot run, so the case's types say what the compiler found.
 */
const CASES = Object.entries({ ...RESOLUTION, ...OPTIONS, ...FORMATS }).map(([title, each], index) => ({
  title,
  folder: `case${index}`,
  type: "module",
  entry: "main.ts",
  ...each,
}));

const filesOf = ({ files, type, manifest, options, config }) => ({
  "package.json": { type, ...manifest },
  "tsconfig.json": tsconfig(options, config),
  "src/globals.d.ts": GLOBALS,
  ...files,
});

export function itRunsWhatTheBuildWould(toolchain, { typeScriptMajor, hasSyncHooks }) {
  const cases = CASES.filter(
    ({ upTo = Infinity, needsSyncHooks }) => typeScriptMajor <= upTo && (hasSyncHooks || !needsSyncHooks),
  );
  let root;

  before("build every case", () => {
    const references = cases.map(({ folder }) => ({ path: folder }));
    root = toolchain.project({ "tsconfig.json": { files: [], references } });
    for (const each of cases) new Folder(root.path(each.folder)).write(filesOf(each));
    succeeded(root.errchain("build"));
  });

  for (const { title, folder, entry, prints, needsBundler } of cases) {
    it(title, () => {
      const app = new Folder(root.path(folder), toolchain);
      const expected = `${typeof prints === "string" ? prints : (prints[typeScriptMajor] ?? prints.later)}\n`;
      if (!needsBundler)
        expect(succeeded(app.node(`dist/${entry.replace(/ts$/, "js")}`)), "built").to.equal(expected);
      rmSync(app.path("dist"), { recursive: true });
      const run = () => succeeded(app.node("--import", "errchain/register", `src/${entry}`));
      expect(run(), "with an empty cache").to.equal(expected);
      expect(run(), "from the cache").to.equal(expected);
    });
  }
}
