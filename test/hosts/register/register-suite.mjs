import { rmSync, symlinkSync } from "node:fs";
import { expect } from "chai";
import { Folder, PLUGIN, succeeded, tsconfig } from "../../support/project.mjs";
import { installed } from "../support/install.mjs";
import {
  BROKEN,
  BROKEN_ERROR,
  PRINTED,
  SAMPLE,
  UNLOCATED,
  expectCrashPosition,
  itInBothSpellings,
} from "../support/sample.mjs";
import { itRunsWhatTheBuildWould } from "./as-built.mjs";
import { expectCoverageOnUsersLines } from "./coverage.mjs";

const REGISTER = ["--import", "errchain/register"];
const NODE_TEST = ["--enable-source-maps", "--test", "--experimental-test-coverage", "--test-reporter=lcov"];
const C8 = ["node_modules/c8/bin/c8.js", "--reporter=text-lcov", process.execPath];
const SPEC = `import { fail } from "errchain";
it("runs", () => {
  @errorCategory enum Local { @error("own {}", [1].length) A }
  console.log(fail(Local.A));
});`;
const CYCLE = {
  "src/a.ts": 'import "./b.js";\nconsole.log("a");',
  "src/b.ts": 'import "./a.js";\nconsole.log("b");',
};

export function itLeavesPackagesWhole({ project }) {
  it("leaves an imported CommonJS package the whole of require", () => {
    const app = project({
      "src/node_modules/library/package.json": {},
      "src/node_modules/library/index.js":
        'exports.seen = [typeof require.cache, require("./modern.mjs").name];',
      "src/node_modules/library/modern.mjs": 'export const name = "modern";',
      "src/main.ts": 'import { seen } from "library";\nconsole.log(seen.join());',
    });
    expect(succeeded(app.node(...REGISTER, "src/main.ts"))).to.equal("object,modern\n");
  });
}

export function describeRegister({ packages, node, typeScriptMajor }) {
  describe(`errchain/register on Node ${node} with TypeScript ${typeScriptMajor}`, () => {
    const toolchain = installed(packages);
    const { project } = toolchain;
    const hasSyncHooks = node >= 22;

    describe("runs what the build would:", () =>
      itRunsWhatTheBuildWould(toolchain, { typeScriptMajor, hasSyncHooks }));

    for (const type of ["module", "commonjs"]) {
      describe(`in a package of type ${type}`, () => {
        const app = (files) => project({ ...files, "package.json": { type } });

        itInBothSpellings("prints the sample's text, and no warning", (files) =>
          expect(app(files).node(...REGISTER, "src/main.ts")).to.include({ status: 0, output: PRINTED }),
        );

        it("loads by --require too, and finds the entry point with no extension", () =>
          expect(succeeded(app(SAMPLE).node("--require", "errchain/register", "src/main"))).to.equal(
            PRINTED,
          ));

        it("maps a stack trace to the source", () =>
          expectCrashPosition(app(SAMPLE).node(...REGISTER, "src/crash.ts"), SAMPLE));

        it("stops at a mistake, at its place", () => {
          const { status, stdout, stderr } = app(BROKEN).node(...REGISTER, "src/main.ts");
          expect(stderr).to.include(BROKEN_ERROR);
          expect([status, stdout]).to.deep.equal([1, ""]);
        });

        it("names an import that leads nowhere", () => {
          const { status, stderr } = app({ "src/main.ts": 'import "./gone.js";' }).node(
            ...REGISTER,
            "src/main.ts",
          );
          expect(stderr).to.match(/Cannot find module '.*gone\.js'/);
          expect(status).to.equal(1);
        });

        it("runs under mocha", () => {
          const specs = {
            "src/a.test.ts": `import "./main.js";\n${SPEC}`,
            "src/b.test.ts": 'import "./a.js";',
          };
          const printed = succeeded(
            app({ ...SAMPLE, ...CYCLE, ...specs }).node(
              "node_modules/mocha/bin/mocha.js",
              REGISTER.join("="),
              ...Object.keys(specs),
            ),
          );
          expect(printed)
            .to.include(`${PRINTED}b\na\n`)
            .and.include("Local(0): own 1\n")
            .and.include("1 passing");
        });

        // Node 20's own report misreads source maps.
        it(`gives ${node === 20 ? "c8" : "node --test"} coverage on the user's lines`, () => {
          const covered = app({
            ...SAMPLE,
            "src/a.test.mts": 'import { read } from "./gyro.js";\nread(200);',
          });
          const lcov = succeeded(
            covered.node(...(node === 20 ? C8 : NODE_TEST), ...REGISTER, "src/a.test.mts"),
          );
          expectCoverageOnUsersLines(lcov, "src/gyro.ts", SAMPLE["src/gyro.ts"]);
        });

        it("restarts under --watch when an imported source changes", async () => {
          const watched = app({
            "src/main.ts": 'import "./dep.js";',
            "src/dep.ts": 'console.log("one" as string);',
          });
          const { child, next } = watched.start("--watch", ...REGISTER, "src/main.ts");
          let edits;
          try {
            await next(/one\n[^]*Completed/);
            // Node may still be setting up its watchers, and an edit restarts a run that is under way.
            const edit = () => watched.write({ "src/dep.ts": 'console.log("two" as string);' });
            edit();
            edits = setInterval(edit, 15000);
            await next(/two\n/);
          } finally {
            clearInterval(edits);
            child.kill();
          }
        });
      });
    }

    itLeavesPackagesWhole(toolchain);

    it("follows aliases and imports with no extension, from ESM into CommonJS", () => {
      const app = project({
        "tsconfig.json": tsconfig({ paths: { "@lib/*": ["./src/*"] } }),
        "src/low.cts": "@errorCategory export enum Low { Bottom }",
        "src/high.ts": 'import { Low } from "@lib/low.cjs";\n@errorCategory(Low) export enum High { Top }',
        "src/main.ts":
          'import { chain } from "errchain";\nimport { High } from "./high";\nimport { Low } from "./low.cjs";\nconsole.log(chain(Low.Bottom, High.Top));',
      });
      expect(succeeded(app.node(...REGISTER, "src/main.ts"))).to.equal("High(0): Top\n- Low(0): Bottom\n");
    });

    it("lets JavaScript import TypeScript, with no tsconfig", () => {
      const app = project({
        "main.js": 'import "./a.js";\nimport "./b.ts";\nimport "./plain.cjs";',
        "plain.cjs": 'require("./c.cjs");\nrequire("./old/d");\nrequire("./old/e.js");',
        "old/package.json": {},
        ...Object.fromEntries(
          ["a.ts", "b.ts", "c.cts", "old/d.ts", "old/e.ts"].map((name) => [
            name,
            `console.log("${name}" as string);`,
          ]),
        ),
      });
      rmSync(app.path("tsconfig.json"));
      expect(succeeded(app.node(...REGISTER, "main.js"))).to.equal("a.ts\nb.ts\nc.cts\nold/d.ts\nold/e.ts\n");
    });

    it("runs a linked package's source by its own tsconfig", () => {
      const app = project({
        "src/main.ts": 'import { isDefined } from "library";\nconsole.log(isDefined);',
        "library/package.json": { type: "module", exports: "./src/index.ts" },
        "library/tsconfig.json": tsconfig({ useDefineForClassFields: false }),
        "library/src/index.ts": 'export const isDefined = "field" in new (class { field?: number })();',
        "src/node_modules/.keep": "",
      });
      symlinkSync(app.path("library"), app.path("src/node_modules/library"), "junction");
      expect(succeeded(app.node(...REGISTER, "src/main.ts"))).to.equal("false\n");
    });

    it("takes its options from the project that a solution refers to, and notices a change", () => {
      const app = project({
        ...SAMPLE,
        "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
        "tsconfig.app.json": { extends: "./base.json", include: ["src"] },
        "base.json": tsconfig({ plugins: [{ ...PLUGIN, locations: false }] }),
      });
      const run = () => succeeded(app.node(...REGISTER, "src/main.ts"));
      expect(run()).to.equal(UNLOCATED);
      app.edit("base.json", '"locations": false', '"locations": true');
      expect(run()).to.equal(PRINTED);
    });

    it("reports a syntax error and a broken tsconfig at their places", () => {
      const app = project({ "src/main.ts": "@errorCategory enum A { B }\nconst x = ;" });
      expect(app.node(...REGISTER, "src/main.ts").stderr).to.include("src/main.ts(2,11): error TS1109");
      app.write({ "tsconfig.json": '{ "compilerOptions": { "strict" true } }' });
      expect(app.node(...REGISTER, "src/main.ts").stderr).to.include("tsconfig.json(1,33): error TS1005");
    });

    it("runs in a folder whose name a URL must escape", () => {
      const files = { ...SAMPLE, "package.json": { type: "module" }, "tsconfig.json": tsconfig() };
      const app = new Folder(project({}).path("a b#c%41'é"), toolchain).write(files);
      expect(succeeded(app.node(...REGISTER, "src/main.ts"))).to.equal(PRINTED);
      app.write({ "package.json": { type: "commonjs" } });
      expect(succeeded(app.node(...REGISTER, "src/main.ts"))).to.equal(PRINTED);
    });

    it("keeps classes where the compiler's ES5 output would never run", () => {
      const app = project({ "src/main.ts": "console.log(new (class extends Map {})().size);" });
      app.write({ "tsconfig.json": {} });
      expect(succeeded(app.node(...REGISTER, "src/main.ts"))).to.equal("0\n");
      app.write({ "tsconfig.json": { compilerOptions: { noEmit: true } }, "package.json": {} });
      expect(succeeded(app.node(...REGISTER, "src/main.ts"))).to.equal("0\n");
    });

    it("compiles each file alone, so a type's re-export must say `type`", () => {
      const app = project({ "src/main.ts": 'export { T } from "./t.js";', "src/t.ts": "export type T = 1;" });
      expect(app.node(...REGISTER, "src/main.ts").stderr).to.include("does not provide an export named 'T'");
      succeeded(app.edit("src/main.ts", "export", "export type").node(...REGISTER, "src/main.ts"));
    });

    if (!hasSyncHooks) {
      it("says what to do when require meets a cycle of ES modules", () => {
        const app = project({ ...CYCLE, "src/main.cts": 'require("./a.js");' });
        const { stdout, stderr } = app.node(...REGISTER, "src/main.cts");
        expect(stderr).to.include(
          "cycle of imports. Load it with import(), or use the latest Node 22, 24 or 26.",
        );
        expect(stdout).to.equal("");
      });
    }
  });
}
