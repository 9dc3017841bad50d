// Each tool builds or runs the sample with nothing but what `errchain init` wrote and printed.
import { rmSync } from "node:fs";
import { expect } from "chai";
import { Folder, succeeded, tsconfig } from "../../support/project.mjs";
import { PACKAGES as BUNDLERS } from "../bundlers/packages.mjs";
import { PACKAGES as COMPILERS } from "../compilers/packages.mjs";
import { PACKAGES as REGISTER } from "../register/packages.mjs";
import { PACKAGES as RUNNERS } from "../runners/packages.mjs";
import { PACKAGES, installed } from "../support/install.mjs";
import { PRINTED, SAMPLE } from "../support/sample.mjs";
import { BARE_SAMPLE, dependingOn, expectAllSet, init, paste, script, shell } from "./user.mjs";

const ALL = [
  ...COMPILERS.runners,
  ...PACKAGES.bundlers,
  ...PACKAGES.webpackCommand,
  ...PACKAGES.vite,
  ...PACKAGES.mocha,
  ...BUNDLERS.rspack,
  ...BUNDLERS.rolldown,
  ...BUNDLERS.libraries,
  ...BUNDLERS.node22,
  ...REGISTER.tsx,
  ...REGISTER.deno,
  ...RUNNERS.bun,
];
const pinned = (names) => ALL.filter((spec) => names.some((name) => spec.startsWith(`${name}@`)));

const HERE = "/* here */";
const webpackConfig = (loader) => `{ mode: "development", devtool: false, entry: "./src/main.ts",
  resolve: { extensionAlias: { ".js": [".ts", ".js"] } }, module: { rules: [{ test: /\\.ts$/, loader: "${loader}" }] }, ${HERE} }`;

/** Its package, its build script, and its config before the printed lines. */
const CONFIGURED = {
  esbuild: [
    "esbuild",
    "node make.js",
    "make.js",
    `import { build } from "esbuild";\nawait build({ entryPoints: ["src/main.ts"], bundle: true, outdir: "dist", ${HERE} });`,
  ],
  Rolldown: [
    "rolldown",
    "rolldown -c",
    "rolldown.config.js",
    `export default { input: "src/main.ts", ${HERE} };`,
  ],
  webpack: [
    "webpack",
    "webpack",
    "webpack.config.cjs",
    `module.exports = ${webpackConfig("esbuild-loader")};`,
  ],
  Rspack: [
    "@rspack/core",
    `node --input-type=module -e 'import { rspack } from "@rspack/core"; import config from "./rspack.config.js"; rspack(config, () => {})'`,
    "rspack.config.js",
    `export default ${webpackConfig("builtin:swc-loader")};`,
  ],
  tsup: [
    "tsup",
    "tsup",
    "tsup.config.ts",
    `export default { entry: ["src/main.ts"], format: "esm", ${HERE} };`,
  ],
  tsdown: [
    "tsdown",
    "tsdown",
    "tsdown.config.js",
    `export default { entry: "src/main.ts", fixedExtension: false, ${HERE} };`,
  ],
};

/** A test that writes what the sample logs. */
const testOf = (load) => `const lines: string[] = [];
console.log = (...values) => lines.push(values.join(" ") + "\\n");
${load};
process.stdout.write(lines.join(""));`;

describe("errchain init with", () => {
  const { project } = installed(ALL);
  const using = (names, scripts, files, type) =>
    project(
      { ...SAMPLE, "package.json": dependingOn(pinned(names), scripts, type), ...files },
      { plugins: undefined, types: ["node"] },
    );
  const expectBuilt = (app) => expect(succeeded(shell(app, "node dist/main.js"))).to.equal(PRINTED);

  for (const [tool, [name, build, configName, config]] of Object.entries(CONFIGURED)) {
    it(tool, () => {
      const app = using([name], { build }, { [configName]: config });
      paste(app, configName, init(app)[tool], HERE);
      expectAllSet(app);
      succeeded(script(app, "build"));
      expectBuilt(app);
    });
  }

  it("esbuild's command line", () => {
    const app = using(["esbuild"], { build: "esbuild src/main.ts --bundle" });
    app.write({ "build.mjs": init(app).esbuild.join("\n") });
    expectAllSet(app);
    succeeded(shell(app, "node build.mjs"));
    expectBuilt(app);
  });

  it("tsup with no config", () => {
    const app = using(["tsup"], { build: "tsup src/main.ts --format esm" });
    app.write({ "tsup.config.mjs": init(app).tsup.join("\n") });
    expectAllSet(app);
    succeeded(script(app, "build"));
    expectBuilt(app);
  });

  it("Rollup", () => {
    const config = `import esbuild from "rollup-plugin-esbuild";
      export default { input: "src/main.ts", external: /^errchain/, output: { dir: "dist" }, plugins: [esbuild()] };`;
    const app = using(["rollup", "esbuild"], { build: "rollup -c" }, { "rollup.config.js": config });
    const [importLine, plugins] = init(app).Rollup;
    paste(app, "rollup.config.js", [importLine, plugins.match(/\[(.*)\]/)[1], ","], "esbuild()]");
    expectAllSet(app);
    succeeded(script(app, "build"));
    expectBuilt(app);
  });

  it("Vitest", () => {
    const test = `import { test } from "vitest";\ntest("prints", async () => { ${testOf('await import("./main.js")')} });`;
    const app = using(["vitest"], { test: "vitest run" }, { "src/main.test.ts": test });
    expect(init(app)).to.deep.equal({});
    expect(succeeded(script(app, "test"))).to.include(PRINTED);
  });

  it("Bun", () => {
    const test = 'import "./main.js";\ntest("loads", () => {});';
    const app = using([], { start: "bun src/main.ts", test: "bun test" }, { "src/main.test.ts": test });
    expect(init(app)).to.deep.equal({});
    expect(succeeded(script(app, "start"))).to.equal(PRINTED);
    expect(succeeded(script(app, "test"))).to.include(PRINTED);
  });

  it("Deno", () => {
    const app = using(
      [],
      {},
      { "deno.json": {}, "package.json": { type: "module", dependencies: { errchain: "*" } } },
    );
    rmSync(app.path("tsconfig.json"));
    expect(succeeded(shell(app, `DENO_DIR=.deno ${init(app).Deno[0]}`))).to.equal(PRINTED);
  });

  for (const runner of ["Node", "tsx", "ts-node"]) {
    it(`${runner} alone`, () => {
      const app = using([runner], { start: `${runner.toLowerCase()} src/main.ts` });
      expect(succeeded(shell(app, init(app)[runner][0]))).to.equal(PRINTED);
    });
  }

  it("Mocha", () => {
    const app = using(["mocha"], { test: "mocha" });
    expect(succeeded(shell(app, `${init(app).Mocha[0]} src/main.ts`))).to.include(PRINTED);
  });

  it("ts-node and ts-patch", () => {
    const app = using(["ts-node", "ts-patch"], { start: "ts-node src/main.ts" }, BARE_SAMPLE, "commonjs");
    expect(init(app)).to.deep.equal({});
    expect(succeeded(script(app, "start"))).to.equal(PRINTED);
  });

  for (const [topic, names] of Object.entries({ "ts-jest": ["ts-jest", "ts-patch"], Jest: ["ts-jest"] })) {
    it(names.join(" and "), () => {
      const files = {
        ...BARE_SAMPLE,
        "tsconfig.json": tsconfig({ module: "commonjs", types: ["node"], plugins: undefined }),
        "jest.config.js": 'module.exports = { preset: "ts-jest", };',
        "src/main.test.ts": `declare const test: any;\ntest("prints", () => { ${testOf('require("./main")')} });`,
      };
      const app = using(names, { test: "jest --no-cache" }, files, "commonjs");
      app.edit("jest.config.js", 'preset: "ts-jest",', init(app)[topic].join("\n"));
      expectAllSet(app);
      expect(succeeded(script(app, "test"))).to.equal(PRINTED);
    });
  }
});

describe("errchain init with the Nest CLI", () => {
  // Without ts-patch, so that the toolchain is this test's own to patch.
  const packages = COMPILERS.nest.filter((spec) => !spec.startsWith("ts-patch@"));
  const { dir } = installed(packages);

  it("prints the commands that patch TypeScript", () => {
    const app = new Folder(dir).write({
      ...SAMPLE,
      "nest-cli.json": { sourceRoot: "src" },
      "tsconfig.json": tsconfig({ lib: undefined, plugins: undefined }),
      "tsconfig.build.json": { extends: "./tsconfig.json" },
    });
    succeeded(shell(app, "npm pkg delete scripts.prepare"));
    for (const command of init(app).Nest) succeeded(shell(app, command));
    expectAllSet(app);
    succeeded(shell(app, "nest build"));
    expect(succeeded(shell(app, "node dist/main.js"))).to.equal(PRINTED);
  });
});
