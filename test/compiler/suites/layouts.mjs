// `errchain build` on projects of other shapes than one folder of sources.
import { mkdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { expect } from "chai";
import { Folder, PLUGIN, succeeded, tsconfig } from "../../support/project.mjs";
import { contentsOf } from "./files.mjs";

const ERRORS = '@errorCategory export enum Low { @error("bottom") Bottom }';
const main = (from) => `import { fail } from "errchain";\nimport { Low } from "${from}";
export const error = fail(Low.Bottom);\nconsole.log(error);`;
const PRINTED = "Low(0): bottom\n";

/** The project imports `outer`, which imports `inner`. */
const PACKAGE_LAYOUTS = {
  "side by side": { places: { outer: "node_modules/outer", inner: "node_modules/inner" }, links: {} },
  "in a store": {
    // The compiler knows only the links that an import has gone through.
    imports: 'import "inner";',
    places: {
      outer: "node_modules/.store/outer/node_modules/outer",
      inner: "node_modules/.store/inner/node_modules/inner",
    },
    links: {
      "node_modules/outer": "outer",
      "node_modules/inner": "inner",
      "node_modules/.store/outer/node_modules/inner": "inner",
    },
  },
  "in linked folders": {
    places: { outer: "packages/outer", inner: "packages/inner" },
    links: { "node_modules/outer": "outer", "node_modules/inner": "inner" },
  },
};

export const describeLayouts = ({ project }) =>
  describe("errchain build", () => {
    it("writes what tsc writes for files that do not use errchain", () => {
      const folder = project({
        "config/base.json": {
          compilerOptions: {
            ...tsconfig().compilerOptions,
            ...{
              rootDir: "..",
              outDir: "../out/js",
              declarationDir: "../out/types",
              paths: { "@/*": ["../src/*"] },
            },
            ...{
              declaration: true,
              declarationMap: true,
              sourceMap: true,
              inlineSources: true,
              emitBOM: true,
            },
            ...{ allowJs: true, resolveJsonModule: true, jsx: "react-jsxdev", jsxImportSource: "@" },
          },
        },
        "tsconfig.json": { extends: "./config/base.json", include: ["src"] },
        "src/jsx-dev-runtime.ts": "export namespace JSX { export interface IntrinsicElements { b: object } }",
        "src/view.tsx": "// @ts-nocheck\nexport const view: unknown = <b />;",
        "src/types.ts":
          "export const enum Size { Big = 7 }\nexport interface Box { size: Size }\nexport const box = (): Box => ({ size: 7 });",
        "src/uses.ts":
          'import { Box, Size, box } from "@/types.js";\nexport const big = [Size.Big, box()];\nexport type B = Box;',
        "src/old é.cts":
          'import data = require("./data.json");\nimport far = require("../far/away.cjs");\nexport = [data, far];',
        "src/data.json": { a: 1 },
        "far/away.cjs": "module.exports = 1;",
      });
      succeeded(folder.tsc());
      renameSync(folder.path("out"), folder.path("stock"));
      succeeded(folder.build());
      expect(contentsOf(folder, "out")).to.deep.equal(contentsOf(folder, "stock"));
    });

    it("expands files that only imports lead to, and emits beside the sources", () => {
      const folder = project({
        "tsconfig.json": tsconfig(
          { outDir: undefined, sourceMap: true },
          { include: [], files: ["src/console.d.ts", "src/start.ts"] },
        ),
        "src/start.ts": 'import "./main.js";',
        "src/main.ts": main("./errors.js"),
        "src/errors.ts": ERRORS,
      });
      succeeded(folder.build());
      expect(succeeded(folder.node("src/start.js"))).to.equal(PRINTED);
      expect(folder.read("src/errors.ts")).to.equal(ERRORS);
    });

    it("checks and builds a workspace whose packages are linked", () => {
      const folder = project({
        "tsconfig.json": { files: [], references: [{ path: "app" }] },
        "lib/package.json": { name: "lib", type: "module", exports: "./dist/errors.js" },
        "lib/tsconfig.json": tsconfig({ composite: true }),
        "lib/src/errors.ts": ERRORS,
        "app/tsconfig.json": tsconfig(
          { composite: true, lib: ["es2022", "dom"] },
          { references: [{ path: "../lib" }] },
        ),
        "app/src/main.ts": main("lib"),
      });
      mkdirSync(folder.path("app/node_modules"));
      symlinkSync(folder.path("lib"), folder.path("app/node_modules/lib"), "junction");
      succeeded(folder.errchain("check"));
      succeeded(folder.build());
      expect(succeeded(folder.node("app/dist/main.js"))).to.equal(PRINTED);
      expect(folder.read("app/dist/main.d.ts")).to.match(/error: import\("errchain"\)\.\w+<Low\b/);
    });

    for (const [layout, { places, links, imports = "" }] of Object.entries(PACKAGE_LAYOUTS)) {
      it(`names a type that comes through another package as tsc does, ${layout}`, () => {
        const options = { declaration: true, types: ["host"], typeRoots: ["typings"] };
        // The outer folder's node_modules is shared with other tests.
        const outside = project({});
        const folder = new Folder(outside.path("app")).write({
          "package.json": { type: "module", dependencies: { outer: "*" } },
          "tsconfig.json": tsconfig(options),
          "src/fault.ts": "/** @errorCategory */\nexport enum Fault { Busy }",
          [`${places.inner}/package.json`]: { name: "inner", types: "types/index.d.ts" },
          [`${places.inner}/types/index.d.ts`]: "export declare class Token { private id; }",
          [`${places.outer}/package.json`]: { name: "outer", types: "index.d.ts" },
          [`${places.outer}/index.d.ts`]: 'export declare const token: import("inner").Token;',
          "typings/host/index.d.ts": 'declare const ambient: typeof import("outer").token;',
          "src/main.ts": `${imports}import { token } from "outer";\nexport const passed = [token, ambient];`,
        });
        for (const [link, name] of Object.entries(links)) {
          mkdirSync(dirname(folder.path(link)), { recursive: true });
          symlinkSync(folder.path(places[name]), folder.path(link), "junction");
        }
        succeeded(outside.tsc("-p", "app"));
        const stock = folder.read("dist/main.d.ts");
        // TypeScript 7 emits in another way under `strict`.
        for (const strict of [false, true]) {
          rmSync(folder.path("dist"), { recursive: true });
          folder.write({ "tsconfig.json": tsconfig({ ...options, plugins: [{ ...PLUGIN, strict }] }) });
          succeeded(outside.build("-p", "app"));
          expect(folder.read("dist/main.d.ts"), `strict: ${strict}`).to.equal(stock);
        }
      });
    }

    it("reports a typo in a tsconfig at its place", () => {
      const folder = project({
        "tsconfig.json": '{ /* é */ "compilerOptions": { "types": [] "lib": ["es2022"] } }',
      });
      const { status, stdout } = folder.errchain("check");
      expect(stdout).to.match(/^tsconfig.json\(1,44\): error TS1005: ',' expected.\n$/);
      expect(status).to.equal(2);
    });
  });
