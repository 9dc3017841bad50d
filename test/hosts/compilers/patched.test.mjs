// After `ts-patch install`, every tool loads the patched TypeScript. Compilers get the expansion, and readers the user's text.
import { stripVTControlCharacters as plain } from "node:util";
import { expect } from "chai";
import { describeEditor } from "../editor/editor-suite.mjs";
import { TsServer } from "../editor/tsserver.mjs";
import { Folder, PLUGIN, SPELLINGS, Toolchain, succeeded, tsconfig } from "../../support/project.mjs";
import { expectBuild } from "../../support/watching.mjs";
import { installed } from "../support/install.mjs";
import {
  BROKEN,
  BROKEN_ERROR,
  PRINTED,
  SAMPLE,
  expectCrashPosition,
  itInBothSpellings,
} from "../support/sample.mjs";
import { describeSample } from "./compiler-suites.mjs";
import { PACKAGES } from "./packages.mjs";
import { describeTsJest, describeTsNode } from "./runner-suites.mjs";

const PUMP = `${SPELLINGS.JSDoc("@errorCategory")}
export enum Pump { Dry }
let n = 1;
export const words = [n, ${JSON.stringify("a long string constant ".repeat(30))}];
`;

function patched(packages) {
  const toolchain = installed(packages);
  before("ts-patch install", () => {
    succeeded(new Folder(toolchain.dir, toolchain).node("node_modules/ts-patch/bin/ts-patch.js", "install"));
  });
  return toolchain;
}

function describeServer({ project }) {
  for (const entry of [PLUGIN, { ...PLUGIN, name: "errchain" }]) {
    it(`tsserver hovers over the user's text, and takes a keystroke, with ${Object.keys(entry)}`, async () => {
      const server = new TsServer(project({ "src/pump.ts": PUMP }, { plugins: [entry] }));
      try {
        await server.open("src/pump.ts");
        const hover = async (marked) => (await server.at("quickinfo", "src/pump.ts", marked)).displayString;
        expect(await hover("let |n")).to.equal("let n: number");
        await server.at("change", "src/pump.ts", "= |1", { endLine: 3, endOffset: 10, insertString: "true" });
        expect(await hover("let |n")).to.equal("let n: boolean");
        expect(await server.errors("src/pump.ts")).to.deep.equal([]);
      } finally {
        server.child.kill();
      }
    });
  }
}

describe("after ts-patch install", () => {
  const toolchain = patched(PACKAGES.patched);
  const { project } = toolchain;

  for (const parserOptions of [{ projectService: true }, { project: true }]) {
    it(`eslint --fix edits the user's text, with ${Object.keys(parserOptions)}`, () => {
      const folder = project({
        "src/pump.ts": `${PUMP}export const same = words!;\n`,
        "eslint.config.js": `import ts from "typescript-eslint";
          export default [ts.configs.base, { files: ["src/*.ts"], languageOptions: { parserOptions: ${JSON.stringify(parserOptions)} },
            rules: { "prefer-const": "error", "@typescript-eslint/no-unnecessary-type-assertion": "error" } }];`,
      });
      succeeded(folder.node("node_modules/eslint/bin/eslint.js", "--fix", "src/pump.ts"));
      expect(folder.read("src/pump.ts")).to.equal(
        `${PUMP.replace("let n", "const n")}export const same = words;\n`,
      );
    });
  }

  describeServer(toolchain);
  describeEditor(toolchain);

  it("a program, a watch program and a language service hold the user's text, and emit the expansion", () => {
    const folder = project({
      "src/pump.ts": PUMP,
      "read.cjs": `const ts = require("typescript");
        const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(__dirname + "/tsconfig.json", {}, ts.sys);
        const quiet = () => {};
        const watch = ts.createWatchProgram(ts.createWatchCompilerHost("tsconfig.json", { noEmit: false }, ts.sys, ts.createAbstractBuilder, quiet, quiet));
        const service = ts.createLanguageService({ ...ts.sys, useCaseSensitiveFileNames: () => true, getCompilationSettings: () => options,
          getScriptFileNames: () => fileNames, getScriptVersion: () => "0", getDefaultLibFileName: ts.getDefaultLibFilePath,
          getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name)) });
        const programs = [ts.createProgram(fileNames, options), watch.getProgram().getProgram(), service.getProgram()];
        console.log(JSON.stringify(programs.map((program) => {
          const file = program.getSourceFile(__dirname + "/src/pump.ts");
          let output;
          program.emit(file, (_name, text) => (output = text));
          return [program.getSourceFile(file.fileName).text, output.includes("errchain/emit"), ts.getPreEmitDiagnostics(program).length];
        })), service.getProgram() === programs[2]);
        watch.close();`,
    });
    expect(succeeded(folder.node("read.cjs"))).to.equal(
      `${JSON.stringify(Array(3).fill([PUMP, true, 0]))} true\n`,
    );
  });

  describe("tsc", () => {
    const build = ["node_modules/typescript/bin/tsc"];
    describeSample(new Toolchain(toolchain.dir, { build }));
  });

  it("errchain build still leaves other plugins out", () => {
    const plugins = [PLUGIN, { transform: "./other.cjs", transformProgram: true }];
    const folder = project({ "src/pump.ts": PUMP, "other.cjs": 'throw new Error("loaded");' }, { plugins });
    succeeded(folder.errchain("build"));
  });

  describeTsJest(toolchain, "typescript", [{ isolatedModules: true, module: "nodenext" }]);
  describeTsNode(toolchain, "typescript");
});

describe("the Nest CLI after ts-patch install", () => {
  const toolchain = patched(PACKAGES.nest);
  const NEST = ["node_modules/@nestjs/cli/bin/nest.js", "build"];
  const options = {
    sourceMap: true,
    incremental: true,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  };
  const project = (files) => toolchain.project({ "nest-cli.json": { sourceRoot: "src" }, ...files }, options);

  itInBothSpellings("builds the sample", (files) => {
    const folder = project(files);
    succeeded(folder.node(...NEST));
    expect(succeeded(folder.node("dist/main.js"))).to.equal(PRINTED);
    expectCrashPosition(folder.node("--enable-source-maps", "dist/crash.js"), files);
  });

  it("fails on a mistake in an annotation, and on nothing else", () => {
    const { status, output } = project(BROKEN).node(...NEST);
    expect(status).to.equal(1);
    expect(plain(output)).to.include(BROKEN_ERROR.split("): ")[1]);
    expect(plain(output).match(/error TS/g)).to.have.length(1);
  });

  it("gives another plugin the checker of the text that it transforms", () => {
    const folder = project({
      ...SAMPLE,
      "types.cjs": `module.exports = (program, _config, { ts }) => {
        const checker = program.getTypeChecker();
        const visit = (node) => {
          if (ts.isVariableDeclaration(node) && node.name.text === "sample") console.log(checker.typeToString(checker.getTypeAtLocation(node.name)));
          ts.forEachChild(node, visit);
        };
        return () => (file) => (visit(file), file);
      };`,
      "tsconfig.json": tsconfig({ ...options, plugins: [PLUGIN, { transform: "./types.cjs" }] }),
    });
    expect(succeeded(folder.node(...NEST))).to.match(/^(number\n)+$/);
  });

  it("follows edits under --watch, with the strict checks", async () => {
    const folder = project({
      ...SAMPLE,
      "src/calls.ts": 'import { act } from "./act.js";\nact();\n',
      "src/act.ts": "export const act = () => 1;",
      "tsconfig.json": tsconfig({ ...options, plugins: [{ ...PLUGIN, strict: true }] }),
    });
    const watcher = folder.start(...NEST, "--watch");
    try {
      expect(plain(await watcher.next(/Watching for file changes/))).to.include("Found 0 errors");
      folder.edit("src/bus.ts", "5 µs", "6 µs");
      await expectBuild(watcher, (output) => {
        expect(plain(output)).to.include("Found 0 errors");
        expect(succeeded(folder.node("dist/main.js"))).to.equal(PRINTED.replace("5 µs", "6 µs"));
      });
      folder.write({ "src/act.ts": 'export { read as act } from "./gyro.js";' });
      await expectBuild(watcher, (output) =>
        expect(plain(output)).to.include("src/calls.ts:2:1 - error TS77100").and.include("Found 1 error"),
      );
    } finally {
      watcher.child.kill();
    }
  });

  describeServer(toolchain);
});
