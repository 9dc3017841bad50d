// What one build of a solution leaves for the next, be that ours or a stock tsc's.
import { mkdirSync, rmSync, statSync, symlinkSync } from "node:fs";
import { expect } from "chai";
import { succeeded, tsconfig } from "../../support/project.mjs";
import { filesUnder } from "./files.mjs";

const FILES = {
  "tsconfig.json": { files: [], references: [{ path: "app" }] },
  "core/tsconfig.json": tsconfig({ composite: true, listEmittedFiles: true }),
  "core/src/errors.ts": "/** @errorCategory */\nexport enum Db { /** full */ Full }",
  "app/tsconfig.json": tsconfig({ listEmittedFiles: true }, { references: [{ path: "../core" }] }),
  "app/src/console.d.ts": "declare const console: { log(...values: unknown[]): void };",
  "app/src/main.ts": `import { fail } from "errchain";\nimport { Db } from "../../core/dist/errors.js";
console.log(String(fail(Db.Full)));`,
};

const builtProjects = (folder, ...flags) => [
  ...new Set(succeeded(folder.build("-b", ...flags)).match(/(?<=^TSFILE: .*\/)(?:core|app)(?=\/dist\/)/gm)),
];
const printed = (folder) => succeeded(folder.node("app/dist/main.js"));

export const describeBuildState = ({ project }) =>
  describe("errchain build -b", () => {
    it("skips what is up to date, and a stock tsc -b then leaves its outputs alone", () => {
      const folder = project(FILES);
      expect(builtProjects(folder)).to.deep.equal(["core", "app"]);
      const writtenAt = statSync(folder.path("app/dist/main.js")).mtimeMs;
      expect(builtProjects(folder)).to.deep.equal([]);
      expect(statSync(folder.path("app/dist/main.js")).mtimeMs).to.equal(writtenAt);
      expect(succeeded(folder.tsc("-b"))).to.equal("");

      folder.write({ "core/src/errors.ts": `${FILES["core/src/errors.ts"]}\nvoid 0;` });
      expect(builtProjects(folder), "the same declarations").to.deep.equal(["core"]);
      expect(succeeded(folder.tsc("-b"))).to.equal("");
      expect(printed(folder)).to.equal("Db(0): full\n");
      expect(builtProjects(folder, "--force")).to.deep.equal(["core", "app"]);
    });

    it("says what tsc -b says of a reference that is missing", () => {
      const folder = project({ "tsconfig.json": tsconfig({}, { references: [{ path: "gone" }] }) });
      const { status, stdout } = folder.build("-b");
      expect(stdout).to.include("gone/tsconfig.json");
      expect(folder.tsc("-b")).to.include({ status, stdout });
    });

    it("exits as tsc -b does at a cycle of references, and names it", () => {
      const referencing = (path) => tsconfig({ composite: true }, { references: [{ path }] });
      const folder = project({
        ...FILES,
        "core/tsconfig.json": referencing("../app"),
        "app/tsconfig.json": referencing("../core"),
      });
      const { status, stderr } = folder.build("-b");
      expect(stderr).to.match(/cycle: .*app.tsconfig.json -> .*core.tsconfig.json -> .*app.tsconfig.json/);
      expect(status).to.equal(folder.tsc("-b").status);
    });

    it("replaces what a stock tsc wrote, before it or after", () => {
      const folder = project(FILES);
      folder.tsc("-b");
      expect(builtProjects(folder)).to.deep.equal(["core", "app"]);
      folder.tsc("-p", "app");
      expect(builtProjects(folder)).to.deep.equal(["app"]);
      expect(printed(folder)).to.equal("Db(0): full\n");
    });
  });

/** On TypeScript 7 the state is errchain's own, and covers more than that of `tsc -b`. */
export const describeNativeState = ({ project }) =>
  describe("errchain build -b on TypeScript 7", () => {
    it("builds again after damage to an output or to its state, and after a change in a package", () => {
      const folder = project({
        ...FILES,
        "app/node_modules/sized/package.json": { types: "number.d.ts" },
        "app/node_modules/sized/number.d.ts": "export const size: number;",
        "app/node_modules/sized/text.d.ts": "export const size: string;",
        "app/src/size.ts": 'import { size } from "sized";\nexport const copy: number = size;',
      });
      builtProjects(folder);
      rmSync(folder.path("core/dist/errors.js"));
      expect(builtProjects(folder)).to.deep.equal(["core"]);
      folder.write({ "app/tsconfig.tsbuildinfo": '{"errchain":{"inputs":{},"outputs":7' });
      expect(builtProjects(folder)).to.deep.equal(["app"]);
      folder.write({ "app/node_modules/sized/package.json": { types: "text.d.ts" } });
      expect(folder.build("-b").stdout).to.include("app/src/size.ts(2,14): error TS2322");
    });
  });

export const describeReferences = ({ project }) =>
  describe("errchain check", () => {
    it("sees a reference through its declarations, two projects away too, and writes nothing", () => {
      const referencing = (name, options) => tsconfig(options, { references: [{ path: `../${name}` }] });
      const folder = project({
        "tsconfig.json": { files: [], references: [{ path: "app" }] },
        "core/package.json": { type: "module", exports: "./dist/index.js" },
        "core/tsconfig.json": tsconfig({ composite: true, stripInternal: true }),
        "core/src/host.d.ts": "declare const host: { cwd(): string };",
        "core/src/index.ts": `import { fail } from "errchain";\n@errorCategory export enum Db { Full }
          export const cwd = () => host.cwd();\nexport const first = (list: number[]): number => list[0];
          export const save = () => (host.cwd() ? undefined : fail(Db.Full));\n/** @internal */ export const secret = 1;`,
        "middle/tsconfig.json": referencing("core", { composite: true }),
        "middle/src/index.ts":
          'import { cwd } from "core";\nexport * from "core";\nexport const place = cwd();',
        "app/tsconfig.json": referencing("middle", { noUncheckedIndexedAccess: true }),
        "app/src/main.ts": `import * as middle from "../../middle/src/index.js";
export const wrong: number = middle.place;\nmiddle.save();\nexport const hidden = middle.secret;`,
      });
      mkdirSync(folder.path("middle/node_modules"));
      symlinkSync(folder.path("core"), folder.path("middle/node_modules/core"), "junction");
      const before = filesUnder(folder);
      const { status, stdout } = folder.errchain("check");
      expect(stdout.match(/^\S*: error TS\d+/gm), stdout).to.deep.equal([
        "app/src/main.ts(2,14): error TS2322",
        "app/src/main.ts(3,1): error TS77100",
        "app/src/main.ts(4,30): error TS2339",
      ]);
      expect([status, filesUnder(folder)]).to.deep.equal([2, before]);
    });
  });
