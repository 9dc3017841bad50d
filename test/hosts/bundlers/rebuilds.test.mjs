// A cache or a watcher must not keep what an earlier tsconfig gave.
import { expect } from "chai";
import { succeeded } from "../../support/project.mjs";
import { expectBuild } from "../../support/watching.mjs";
import { PACKAGES, installed } from "../support/install.mjs";
import { PRINTED, SAMPLE, UNLOCATED } from "../support/sample.mjs";
import { baseConfig, solution } from "./bundler-suite.mjs";
import { PACKAGES as OWN } from "./packages.mjs";
import { COMMONJS_OUTPUT, webpackWith } from "./scripts.mjs";

const rollupWatcher = (bundler, plugins) => `import errchain from "errchain/rollup";
  import esbuild from "rollup-plugin-esbuild";
  import { watch } from "${bundler}";
  watch({ input: "src/main.ts", external: /^errchain/, output: { dir: "dist" }, plugins: [${plugins}] })
    .on("event", ({ code }) => code === "BUNDLE_END" ? setTimeout(console.log, 500, "BUILT") : code === "ERROR" && setTimeout(console.log, 500, "FAILED"));`;

const WATCHERS = {
  esbuild: `import errchain from "errchain/esbuild";
    import { context } from "esbuild";
    const report = { name: "report", setup: (build) => build.onEnd(({ errors }) => console.log(errors.length ? "FAILED" : "BUILT")) };
    await (await context({ entryPoints: ["src/main.ts"], bundle: true, format: "esm", outdir: "dist", plugins: [errchain(), report] })).watch();`,
  rollup: rollupWatcher("rollup", "errchain(), esbuild({ tsconfig: false })"),
  rolldown: rollupWatcher("rolldown", "errchain()"),
};

describe("a change of the tsconfig", () => {
  const { project } = installed([...PACKAGES.bundlers, ...OWN.rolldown]);

  it("gets past webpack's file cache, as does a change of the plugin's options", () => {
    const cache = 'cache: { type: "filesystem", cacheDirectory: process.cwd() + "/cache" }';
    const script = webpackWith(
      { loader: "esbuild-loader" },
      { rest: `${cache}, plugins: [errchain(OPTIONS)]` },
    );
    const app = project({
      ...SAMPLE,
      ...COMMONJS_OUTPUT,
      ...solution({}),
      "build.mjs": `const ENTRY = "main", OPTIONS = JSON.parse(process.argv[2]);
        ${script.replace('"errors-warnings"', "{ all: false, modules: true, modulesSpace: 99, errors: true }")}`,
    });
    const build = (options = {}) => succeeded(app.node("build.mjs", JSON.stringify(options)));
    const printed = (options) => (build(options), succeeded(app.node("dist/main.js")));

    expect(printed()).to.equal(PRINTED);
    expect(build(), "a build with no change").to.include("cached modules").and.not.to.include("[built]");
    app.write({ "base.json": baseConfig({ locations: false }) });
    expect(printed()).to.equal(UNLOCATED);
    expect(printed({ locations: true })).to.equal(PRINTED);
    expect(printed()).to.equal(UNLOCATED);
    app.write({ "src/tsconfig.json": {} });
    expect(printed()).to.equal(PRINTED.replace("src/", ""));
  });

  it("gets past Rollup's cache", () => {
    const script = `import { copyFileSync } from "node:fs";
      import errchain from "errchain/rollup";
      import esbuild from "rollup-plugin-esbuild";
      import { rollup } from "rollup";
      const options = { input: "src/main.ts", external: /^errchain/, plugins: [errchain(), esbuild()] };
      const { cache } = await rollup(options);
      copyFileSync("next.json", "base.json");
      await (await rollup({ ...options, cache })).write({ dir: "dist" });`;
    const next = baseConfig({ locations: false });
    const app = project({ ...SAMPLE, ...solution({}), "next.json": next, "build.mjs": script });
    succeeded(app.node("build.mjs"));
    expect(succeeded(app.node("dist/main.js"))).to.equal(UNLOCATED);
  });

  for (const [name, script] of Object.entries(WATCHERS)) {
    it(`is seen by the watcher of ${name}, and so is the fix of a wrong option`, async function () {
      this.timeout(90_000);
      const app = project({ ...SAMPLE, ...solution({}), "watch.mjs": script });
      const watcher = app.start("watch.mjs");
      try {
        await watcher.next(/BUILT/);
        expect(succeeded(app.node("dist/main.js"))).to.equal(PRINTED);
        app.write({ "base.json": baseConfig({ locations: "no" }) });
        await watcher.next(/FAILED/);
        app.write({ "base.json": baseConfig({ locations: false }) });
        const isUnlocated = () => expect(succeeded(app.node("dist/main.js"))).to.equal(UNLOCATED);
        await expectBuild(watcher, isUnlocated, /BUILT/);
      } finally {
        watcher.child.kill();
      }
    });
  }
});
