// ts-jest and ts-node, given the patched compiler by name or through `ts-patch install`.
import { expect } from "chai";
import { PLUGIN, succeeded } from "../../support/project.mjs";
import {
  BROKEN,
  BROKEN_ERROR,
  PRINTED,
  SAMPLE,
  expectCrashPosition,
  withBareImports,
} from "../support/sample.mjs";

const BROKEN_MESSAGE = BROKEN_ERROR.split("errchain: ")[1];
const DROPPED = 'import { read } from "./gyro.js";\nread();\n';
const STRICT = { plugins: [{ ...PLUGIN, strict: true }] };

/** Both runners load CommonJS, and resolve no `.js` to a `.ts`. */
const asCommonJs = (files) => ({
  ...withBareImports(files),
  "package.json": {},
});

const testOf = (module) => `test("${module}", () => {
  const lines = [];
  jest.spyOn(console, "log").mockImplementation((...values) => lines.push(values.join(" ") + "\\n"));
  require("./src/${module}");
  expect(lines.join("")).toBe(${JSON.stringify(PRINTED)});
});`;

export function describeTsJest({ project }, compiler, setUps) {
  function jest(files, compilerOptions, module = "main") {
    const folder = project(
      {
        ...asCommonJs(files),
        "jest.config.json": { transform: { "\\.ts$": ["ts-jest", { compiler }] }, cacheDirectory: "cache" },
        "sample.test.js": testOf(module),
      },
      { module: "commonjs", esModuleInterop: true, types: ["node"], ...compilerOptions },
    );
    return folder.node("node_modules/jest/bin/jest.js", "--runInBand", "--no-watchman");
  }

  describe("ts-jest", () => {
    for (const options of [{}, { isolatedModules: true }, ...(setUps ?? [])]) {
      it(`runs the sample with ${JSON.stringify(options)}`, () => {
        const { status, output } = jest(SAMPLE, options);
        expect(status, output).to.equal(0);
        expect(output).to.include("1 passed");
      });

      it(`fails on a mistake in an annotation with ${JSON.stringify(options)}`, () => {
        const { status, output } = jest(BROKEN, options);
        expect(status, output).to.equal(1);
        expect(output).to.include(BROKEN_MESSAGE).and.include("TS77032");
      });
    }

    it("runs the strict checks where it checks types", () => {
      const { output } = jest({ ...SAMPLE, "src/dropped.ts": DROPPED }, STRICT, "dropped");
      expect(output).to.include("TS77100");
    });
  });
}

export function describeTsNode({ project }, compiler) {
  const options = { module: "commonjs", types: ["node"] };
  const tsNode = (folder, ...args) =>
    folder.node("node_modules/ts-node/dist/bin.js", "--compiler", compiler, ...args);

  describe("ts-node", () => {
    for (const flags of [[], ["--transpileOnly"]]) {
      it(`runs the sample, with stack traces in the source ${flags}`, () => {
        const folder = project(asCommonJs(SAMPLE), options);
        expect(succeeded(tsNode(folder, ...flags, "src/main.ts"))).to.equal(PRINTED);
        expectCrashPosition(tsNode(folder, ...flags, "src/crash.ts"), SAMPLE);
      });

      it(`stops at a mistake in an annotation ${flags}`, () => {
        const { status, output } = tsNode(project(asCommonJs(BROKEN), options), ...flags, "src/main.ts");
        expect(status).to.equal(1);
        expect(output).to.include(BROKEN_ERROR);
      });
    }
  });
}
