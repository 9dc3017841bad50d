// errchain/transform in front of the Jest transformer that a project already has.
import { expect } from "chai";
import { shownFile } from "../../support/markdown.mjs";
import { PLUGIN, positionOf, succeeded, tsconfig } from "../../support/project.mjs";
import { installed } from "../support/install.mjs";
import { BROKEN, BROKEN_ERROR, PRINTED, SAMPLE, UNLOCATED, itInBothSpellings } from "../support/sample.mjs";
import { expectCoverageOnUsersLines } from "./coverage.mjs";
import { PACKAGES } from "./packages.mjs";

const transformerOver = (name) => shownFile("docs/hosts.md", "errchain-jest.cjs").replace("babel-jest", name);

const CONFIGS = {
  "babel-jest": {
    "babel.config.json": {
      presets: ["@babel/preset-typescript"],
      plugins: ["@babel/plugin-transform-modules-commonjs"],
    },
  },
  "@swc/jest": { ".swcrc": { jsc: { parser: { syntax: "typescript" }, target: "es2022" } } },
};

const SHARED = {
  "package.json": { type: "commonjs" },
  "jest.config.json": {
    transform: { "\\.tsx?$": "./errchain-jest.cjs" },
    moduleNameMapper: { "^(\\./(?:bus|gyro|main))\\.js$": "$1" },
    cacheDirectory: "<rootDir>/.jest",
    coverageReporters: ["lcovonly"],
    watchman: false,
  },
  "src/main.test.ts": `it("prints", () => {
    console.log = (...values: unknown[]) => void process.stdout.write(values.join(" ") + "\\n");
    require("./main.js");
  });`,
  "src/crash.test.ts": 'import { explode } from "./gyro.js";\nit("explodes", () => explode());',
};

for (const [name, config] of Object.entries(CONFIGS)) {
  describe(`errchain/transform before ${name}`, () => {
    const { project } = installed(PACKAGES.jestTransformers);
    const app = (files) =>
      project({ ...SHARED, ...config, "errchain-jest.cjs": transformerOver(name), ...files });
    const jest = (folder, ...args) => folder.node("node_modules/jest/bin/jest.js", "--runInBand", ...args);

    itInBothSpellings("prints the sample's text, with coverage on the user's lines", (files) => {
      const folder = app(files);
      expect(succeeded(jest(folder, "--coverage", "main.test"))).to.equal(PRINTED);
      expectCoverageOnUsersLines(folder.read("coverage/lcov.info"), "src/gyro.ts", files["src/gyro.ts"]);
    });

    it("maps a stack trace to the source", () => {
      const { line, column } = positionOf(SAMPLE["src/gyro.ts"], 'new Error("boom")');
      expect(jest(app(SAMPLE), "crash.test").stderr).to.include(`src/gyro.ts:${line}:${column}`);
    });

    it("stops at a mistake, at its place", () => {
      const { status, stderr } = jest(app(BROKEN), "main.test");
      expect(stderr).to.include(BROKEN_ERROR);
      expect(status).to.equal(1);
    });

    it("notices a change of options through Jest's cache", () => {
      const folder = app(SAMPLE);
      expect(succeeded(jest(folder, "main.test"))).to.include("at src/main.ts");
      folder.write({ "tsconfig.json": tsconfig({ plugins: [{ ...PLUGIN, locations: false }] }) });
      expect(succeeded(jest(folder, "main.test"))).to.equal(UNLOCATED);
    });
  });
}
