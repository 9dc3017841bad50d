import { rmSync } from "node:fs";
import { expect } from "chai";
import { SPELLINGS, succeeded, tsconfig } from "../../support/project.mjs";
import { installed } from "../support/install.mjs";
import {
  BROKEN,
  BROKEN_ERROR,
  PRINTED,
  SAMPLE,
  expectCrashPosition,
  itInBothSpellings,
} from "../support/sample.mjs";
import { expectCoverageOnUsersLines } from "./coverage.mjs";
import { PACKAGES } from "./packages.mjs";

const PRELOAD = ["--preload", "./errchain-preload.js"];
const TEST = 'Deno.test("reads", () => console.log(String(read(200)), String(read(300))));';
const TESTED = "200 gyro(1): InvalidValue: Sample is outside [0, 256)";

describe("errchain/register under Deno", () => {
  const toolchain = installed(PACKAGES.deno);
  const manifest = { type: "module", dependencies: { errchain: "*" } };
  const project = (files) =>
    toolchain.project({
      "package.json": manifest,
      "errchain-preload.js": 'import "errchain/register";',
      ...files,
    });

  function deno(app, ...args) {
    const env = { DENO_DIR: app.path(".deno"), DENO_NO_UPDATE_CHECK: "1", NO_COLOR: "1" };
    return app.run(app.path("node_modules/.bin/deno"), args, { env });
  }
  const run = (app, entry) => deno(app, "run", "--allow-read", "--allow-env", ...PRELOAD, entry);

  itInBothSpellings("prints the sample's text", (files) =>
    expect(run(project(files), "src/main.ts")).to.include({ status: 0, output: PRINTED }),
  );

  itInBothSpellings("maps a stack trace to the source", (files) =>
    expectCrashPosition(run(project(files), "src/crash.ts"), files),
  );

  it("stops at a mistake, at its place", () => {
    const { status, stdout, stderr } = run(project(BROKEN), "src/main.ts");
    expect(stderr).to.include(BROKEN_ERROR);
    expect([status, stdout]).to.deep.equal([1, ""]);
  });

  it("runs a .cts file, which may require JSON", () => {
    const app = project({
      "src/old.cts": '@errorCategory export enum Old { A }\nconsole.log(require("../package.json").type);',
      "src/main.ts": 'import old from "./old.cts";\nconsole.log(old.Old[0]);',
    });
    expect(succeeded(run(app, "src/main.ts"))).to.equal("module\nA\n");
  });

  it("refuses an ES module in a package of type commonjs, which would run unexpanded", () => {
    const app = project({
      "package.json": { ...manifest, type: "commonjs" },
      "src/main.ts": 'import "errchain";\nconsole.log("ran");',
    });
    const { stdout, stderr } = run(app, "src/main.ts");
    expect(stderr).to.include('Set "type": "module" in package.json.');
    expect(stdout).to.equal("");
  });

  it("goes by deno.json where there is no tsconfig", () => {
    const app = project({
      "deno.json": { imports: { "@/": "./src/" }, compilerOptions: { experimentalDecorators: true } },
      "src/pump.ts": "@errorCategory export enum Pump { Dry }",
      "src/main.ts": `import { fail } from "errchain";
        import { Pump } from "@/pump.ts";
        const count = (...given: unknown[]) => console.log(given.length);
        class Box extends Map { field?: number; @count method() {} }
        console.log(String(fail(Pump.Dry)), "field" in new Box(), import.meta.main);`,
    });
    rmSync(app.path("tsconfig.json"));
    expect(succeeded(run(app, "src/main.ts"))).to.equal("3\nPump(0): Dry true true\n");
  });

  // `deno test` parses a test's static imports before any hook is loaded.
  it("runs tests that import the JSDoc spelling", () => {
    const asJsDoc = (source) => source.replace(/@error.*/g, SPELLINGS.JSDoc).replace('.js"', '.ts"');
    const app = project({
      "src/bus.ts": asJsDoc(SAMPLE["src/bus.ts"]),
      "src/gyro.ts": asJsDoc(SAMPLE["src/gyro.ts"]),
      "src/a.test.ts": `import { read } from "./gyro.ts";\n${TEST}`,
    });
    rmSync(app.path("tsconfig.json"));
    expect(succeeded(deno(app, "test", "-A", ...PRELOAD)))
      .to.include(TESTED)
      .and.include("1 passed");
  });

  it("runs tests that load the decorator spelling with import()", () => {
    const app = project({
      ...SAMPLE,
      "src/a.test.ts": `const { read } = await import("./gyro.ts");\n${TEST}`,
    });
    rmSync(app.path("tsconfig.json"));
    expect(succeeded(deno(app, "test", "-A", ...PRELOAD)))
      .to.include(TESTED)
      .and.include("1 passed");
  });

  // Deno's coverage leaves out what a hook has compiled.
  itInBothSpellings("has coverage on the user's lines after errchain build", (files) => {
    const app = project({
      ...files,
      "tsconfig.json": tsconfig({ inlineSourceMap: true, inlineSources: true }),
      "src/a.test.ts": `import { read } from "./gyro.js";\ndeclare const Deno: any;\n${TEST}`,
    });
    succeeded(app.errchain("build"));
    expect(succeeded(deno(app, "test", "--no-check", "--coverage=coverage", "dist"))).to.include(TESTED);
    expectCoverageOnUsersLines(app.read("coverage/lcov.info"), "dist/gyro.js", files["src/gyro.ts"]);
  });
});
