import { chmodSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect } from "chai";
import fc from "fast-check";
import { parse } from "jsonc-parser";
import { CLI, succeeded } from "../support/project.mjs";
import { ENTRY, contents, folder, init, manifest, planSetUp } from "./init-support.mjs";

const require = createRequire(import.meta.url);
const { withValue } = require("../../dist/cjs/transformer/init/json-edits.js");

describe("errchain init", () => {
  it("says what it found, changed and left; writes nothing on a dry run or a second one", () => {
    const app = folder({
      "package.json": manifest(
        { typescript: "~7.0.2", vite: "^8" },
        { scripts: { build: "tsc -b && vite build" } },
      ),
      "tsconfig.json": { compilerOptions: { erasableSyntaxOnly: true } },
      "vite.config.ts": "export default {};",
      "src/main.ts": "",
      "node_modules/errchain/package.json": {},
    });
    const left = (up = "") => `Left for you to do:

Vite: In vite.config.ts, add the import and put the plugin before any other:
    import errchain from "errchain/vite";
    plugins: [errchain()],

Good to know:

Editor: VS Code needs errchain's extension, once on each machine. For other editors, see ${up}node_modules/errchain/docs/editor.md
    code --install-extension ${up}node_modules/errchain/dist/errchain.vsix
`;
    const found = "Found TypeScript 7.0.2 (not installed), Vite";
    const printed = `${found}.

Changed tsconfig.json
  - has errchain's entry, with the strict checks at level 2
  - turns off erasableSyntaxOnly: it forbids enums, and an error category is an enum
Changed package.json
  - "build" runs: errchain build -b && vite build

${left()}`;
    const before = contents(app);
    expect(succeeded(app.node(CLI, "init", "--dry-run"))).to.equal(
      printed.replaceAll("Changed", "Would change"),
    );
    expect(contents(app)).to.deep.equal(before);
    expect(succeeded(app.node(CLI, "init"))).to.equal(printed);
    const after = contents(app);
    const again = app.run(process.execPath, [CLI, "init"], { cwd: app.path("src") });
    expect(succeeded(again)).to.equal(`${found} in ..\n\nNothing to change.\n\n${left("../")}`);
    expect(contents(app)).to.deep.equal(after);
  });

  describe("in a tsconfig", () => {
    const WRITTEN = `// Café
{
  "compilerOptions": {
    "erasableSyntaxOnly": true, /* why */
    "lib": ["es2022",   "dom"] // last
    // "outDir": "dist"
  },
  "include": ["src"],
}
`;
    const EDITED = `// Café
{
  "compilerOptions": {
    "erasableSyntaxOnly": false, /* why */
    "lib": ["es2022",   "dom"], // last
    "plugins": [
      {
        "transform": "errchain/transformer",
        "transformProgram": true,
        "name": "errchain",
        "strict": 2
      }
    ]
    // "outDir": "dist"
  },
  "include": ["src"],
}
`;
    const SAVED_AS = {
      "UTF-8": (text) => Buffer.from(text),
      "UTF-8 with a mark": (text) => Buffer.from(`\uFEFF${text}`),
      "UTF-16LE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
      "UTF-16BE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
      "a code page": (text) => Buffer.from(text, "latin1"),
      CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
      tabs: (text) => Buffer.from(text.replaceAll(/^ +/gm, (indent) => "\t".repeat(indent.length / 2))),
    };
    for (const [form, saved] of Object.entries(SAVED_AS)) {
      it(`keeps comments and layout, and ${form}`, () => {
        const { app } = init({ "tsconfig.json": saved(WRITTEN) });
        expect(readFileSync(app.path("tsconfig.json"), "latin1")).to.equal(saved(EDITED).toString("latin1"));
      });
    }

    it("only ever inserts, whatever the layout", () => {
      const gap = fc.constantFrom("", " ", "\n", "\r\n\t", " // a, }\n", "/* ] \n */");
      const tokens = fc.constantFrom(
        "",
        "{ }",
        '{ "a" : 1 , }',
        '{ "o" : { } }',
        '{ "o" : { "list" : [ ] , } , "b" : [ ] }',
        '{ "o" : { "list" : [ 1 , { } , ] } }',
        '{ "o" : { "list" : [ 1 ] , "c" : "}" } }',
      );
      fc.assert(
        fc.property(tokens, fc.infiniteStream(gap), (shape, gaps) => {
          const text = ` ${shape} `.replaceAll(" ", () => gaps.next().value);
          const before = parse(text) ?? {};
          const list = before.o?.list ?? [];
          const edited = withValue(text, ["o", "list", list.length], ENTRY);
          const errors = [];
          expect(parse(edited, errors, { allowTrailingComma: true })).to.deep.equal({
            ...before,
            o: { ...before.o, list: [...list, ENTRY] },
          });
          expect(errors).to.deep.equal([]);
          const kept = [...edited].reduce((count, char) => count + (char === text[count]), 0);
          expect(kept).to.equal(text.length);
        }),
        { seed: 20261220, numRuns: 1000 },
      );
    });

    it("keeps other plugins, and completes an entry that is there", () => {
      const other = { name: "next" };
      const plugins = (given) =>
        init({ "tsconfig.json": { compilerOptions: { plugins: given } } }).options().plugins;
      expect(plugins([other])).to.deep.equal([other, ENTRY]);
      expect(plugins(null)).to.deep.equal([ENTRY]);
      expect(plugins([{ name: "errchain" }, other])).to.deep.equal([ENTRY, other]);
      const chosen = { transform: ENTRY.transform, locations: false, strict: false };
      expect(plugins([other, chosen])).to.deep.equal([other, { ...ENTRY, ...chosen }]);
    });

    it("mentions the second level beside the first, and leaves the choice", () => {
      const at = (strict) =>
        init({ "tsconfig.json": { compilerOptions: { plugins: [{ ...ENTRY, strict }] } } });
      expect(at(true).changed).to.deep.equal([]);
      expect(at(true).notes).to.include(
        `In tsconfig.json, errchain's entry has "strict": true. With "strict": 2`,
      );
      for (const strict of [false, 2]) expect(at(strict).notes).to.not.include("strict");
    });

    it("creates one for the place where the sources are", () => {
      const createdFor = (...names) => {
        const { json } = init({
          "tsconfig.json": undefined,
          ...Object.fromEntries(names.map((name) => [name, ""])),
        });
        const { compilerOptions, include } = json("tsconfig.json");
        return [compilerOptions.rootDir, include];
      };
      expect(createdFor()).to.deep.equal(["src", ["src"]]);
      expect(createdFor("src/a.ts", "test/a.ts")).to.deep.equal(["src", ["src"]]);
      expect(createdFor("lib/a.ts", "tool.config.ts")).to.deep.equal(["lib", ["lib"]]);
      expect(createdFor("index.ts", "lib/a.ts")).to.deep.equal([".", ["*.ts", "lib"]]);
    });

    it("overrides what it extends, and keeps the plugins that it inherits", () => {
      const { options, changed } = init({
        "tsconfig.json": { extends: ["./other.json", "shared/tsconfig.json"] },
        "other.json": {},
        "node_modules/shared/tsconfig.json": {
          compilerOptions: { erasableSyntaxOnly: true, plugins: [{ name: "x" }] },
        },
      });
      expect(changed).to.deep.equal(["tsconfig.json"]);
      expect(options()).to.deep.equal({ plugins: [{ name: "x" }, ENTRY], erasableSyntaxOnly: false });
    });

    it("reaches references and the configs of scripts, once for those that extend another", () => {
      const { changed } = init({
        "package.json": manifest({}, { scripts: { a: "errchain build -p tools", b: "tspc -b cjs.json" } }),
        "tsconfig.json": {
          files: [],
          references: [{ path: "./tsconfig.test.json" }, { path: "./tsconfig.app.json" }],
        },
        "tsconfig.test.json": { extends: "./tsconfig.app.json" },
        "tsconfig.app.json": { references: [{ path: "lib" }] },
        "lib/tsconfig.json": "",
        "tools/tsconfig.json": {},
        "cjs.json": {},
        "tsconfig.unrelated.json": {},
      });
      expect(changed).to.have.members([
        "tsconfig.app.json",
        "lib/tsconfig.json",
        "tools/tsconfig.json",
        "cjs.json",
      ]);
    });

    it("edits nothing outside the project", () => {
      const { dir } = folder({
        "a/package.json": manifest(),
        "a/tsconfig.json": { references: [{ path: "../b" }] },
        "b/tsconfig.json": {},
        "c/package.json": manifest(),
      });
      const summary = ({ changes, advice }) => [
        changes.map(({ name }) => name),
        advice.map(({ topic }) => topic),
      ];
      expect(summary(planSetUp(`${dir}/a`))).to.deep.equal([["tsconfig.json"], ["../b/tsconfig.json"]]);
      expect(summary(planSetUp(`${dir}/c`))).to.deep.equal([[], ["../tsconfig.json"]]);
    });
  });

  describe("in the scripts", () => {
    const scriptsAfter = (scripts, packages) => {
      const result = init({ "package.json": manifest(packages, { scripts: { ...scripts } }) });
      return { ...result, scripts: Object.values(result.json("package.json").scripts) };
    };

    it("replaces each tsc that compiles, and no other word", () => {
      const replaced = [
        "tsc",
        "rm -rf dist&&tsc -p 'my app' --pretty false; tsc --noEmit -w > log 2>&1",
        "cross-env A=1 npx tsc --build a b",
        "pnpm exec tsc || (yarn tsc)",
        'concurrently "tsc -w" "node --watch dist"',
        "dotenv -e .env -- tsc -b --force",
      ];
      const kept = ["ttsc -b && tsc-alias", 'echo "tsc" tsc', "tsc -b --clean", "tsc --version"];
      const { scripts, advice } = scriptsAfter([...replaced, ...kept]);
      expect(scripts).to.deep.equal([
        ...replaced.map((each) => each.replaceAll("tsc", "errchain build")),
        ...kept,
      ]);
      expect(advice).to.equal("");
    });

    it("leaves a call of the script named tsc, and points out a compiler that it cannot replace", () => {
      const named = scriptsAfter({ tsc: "tsc -p .", a: "yarn tsc && npm run tsc && pnpm -r tsc" });
      expect(named.scripts).to.deep.equal(["errchain build -p .", "yarn tsc && npm run tsc && pnpm -r tsc"]);
      expect(named.advice).to.equal("");
      const { changed, advice } = scriptsAfter({ a: "unknown -- tsc", b: "tsc-watch" });
      expect(changed).to.deep.equal(["tsconfig.json"]);
      expect(advice).to.match(/"a": It runs a compiler[^]*"b": It runs a compiler/);
    });

    it("leaves a tsc whose flags errchain build lacks, and says so", () => {
      const { scripts, advice } = scriptsAfter({ cjs: "tsc --outDir cjs" });
      expect(scripts).to.deep.equal(["tsc --outDir cjs"]);
      expect(advice).to.include('The script "cjs": "errchain build" does not take --outDir.');
    });

    it("takes tspc only where the project's ts-patch can run", () => {
      const compilerFor = (typescript, patch) =>
        scriptsAfter(["tsc"], { typescript, "ts-patch": patch }).scripts[0];
      expect(compilerFor("5.4.5", "^3.3.0")).to.equal("tspc");
      expect(compilerFor("^6", "^4.0.1")).to.equal("tspc");
      expect(compilerFor("^6", "^3.3.0")).to.equal("errchain build");
      expect(compilerFor("~7.0.2", "^4.0.1")).to.equal("errchain build");
    });
  });

  describe("for other tools", () => {
    it("adds to Prettier's plugins in JSON, and prints the line for any other form", () => {
      const plugins = ["other", "errchain/prettier"];
      expect(init({ ".prettierrc": '{ "plugins": ["other",] }' }).json(".prettierrc")).to.deep.equal({
        plugins,
      });
      const inManifest = init({ "package.json": manifest({}, { prettier: { plugins: ["other"] } }) });
      expect(inManifest.json("package.json").prettier).to.deep.equal({ plugins });
      const created = init({ "package.json": manifest({ prettier: "3" }) });
      expect(created.json(".prettierrc.json")).to.deep.equal({ plugins: ["errchain/prettier"] });
      const yaml = init({ ".prettierrc": "semi: false\n" });
      expect(yaml.changed).to.deep.equal(["tsconfig.json"]);
      expect(yaml.advice).to.include('\nplugins: ["errchain/prettier"]');
    });

    it("adds Bun's preloads in both places, and keeps those that are there", () => {
      const bunfig = (text) => init({ "bunfig.toml": text }).app.read("bunfig.toml");
      expect(bunfig("")).to.equal('preload = ["errchain/bun"]\n\n[test]\npreload = ["errchain/bun"]\n');
      expect(bunfig('[test] # tests\r\npreload = ["./a.ts"]\r\n')).to.equal(
        'preload = ["errchain/bun"]\r\n\r\n[test] # tests\r\npreload = ["errchain/bun", "./a.ts"]\r\n',
      );
      expect(bunfig("preload = []\n[test]\ncoverage = true")).to.equal(
        'preload = ["errchain/bun",]\n[test]\npreload = ["errchain/bun"]\ncoverage = true',
      );
      expect(init({ "bunfig.toml": 'preload = "./a.ts"' }).advice).to.include("In bunfig.toml, at the top");
    });

    it("sets Jest's transform only where that displaces nothing", () => {
      const withJest = (jest) => init({ "package.json": manifest({}, { jest }) });
      expect(withJest({}).json("package.json").jest).to.deep.equal({
        transform: { "\\.[cm]?tsx?$": "errchain/jest" },
        moduleNameMapper: { "^(\\.{1,2}/.*)\\.js$": "$1" },
      });
      const preset = withJest({ preset: "ts-jest" });
      expect(preset.changed).to.deep.equal(["tsconfig.json"]);
      expect(preset.advice).to.include("in place of ts-jest and its preset");
    });

    it("keeps ts-jest only where it would load ts-patch's compiler", () => {
      const adviceFor = (compilerOptions) =>
        init({
          "package.json": manifest({ "ts-patch": "3.3.0" }, { jest: { preset: "ts-jest" } }),
          "tsconfig.json": { compilerOptions },
        }).advice;
      expect(adviceFor({ isolatedModules: true, module: "commonjs" })).to.include("ts-patch/compiler");
      expect(adviceFor({ isolatedModules: true, module: "nodenext" })).to.include("errchain/jest");
    });

    it("warns a library whose bundler writes its declarations", () => {
      const adviceFor = (rest) => init({ "package.json": manifest({ tsup: "9" }, rest) }).advice;
      expect(adviceFor({ exports: { types: "./dist/index.d.ts" } })).to.include("docs/libraries.md");
      expect(adviceFor({})).to.not.include("docs/libraries.md");
    });

    it("prints the import as the config would write it, until the config has it", () => {
      const adviceFor = (text) =>
        init({ "package.json": manifest({}, { scripts: { a: "webpack --config=own.js" } }), "own.js": text })
          .advice;
      expect(adviceFor("module.exports = {};"))
        .to.include("In own.js")
        .and.include('require("errchain/webpack")');
      expect(adviceFor("// errchain/webpack\nexport default {};")).to.include('from "errchain/webpack"');
      expect(adviceFor('import errchain from "errchain/webpack";')).to.equal("");
    });
  });

  describe("names the cause and writes nothing", () => {
    const BROKEN = {
      "a typo in a tsconfig": [{ "tsconfig.json": '{\n  "a": 1\n  "b": 2 }' }, "tsconfig.json(3,3)"],
      "a missing base": [{ "tsconfig.json": { extends: "./gone.json" } }, "gone.json"],
      "a missing reference": [{ "tsconfig.json": { references: [{ path: "gone" }] } }, "gone/tsconfig.json"],
      "plugins that are no list": [
        { "tsconfig.json": { compilerOptions: { plugins: {} } } },
        "'plugins' requires",
      ],
      "options that are no object": [{ "tsconfig.json": { compilerOptions: [] } }, "compilerOptions"],
      "a typo in package.json": [{ "package.json": '{ "a": 1, }' }, "package.json(1,11) is not valid JSON"],
      "package.json in UTF-16": [{ "package.json": Buffer.from("\uFEFF{}", "utf16le") }, "Save it as UTF-8"],
      "a typo in a tool's JSON": [{ ".prettierrc.json": "{" }, ".prettierrc.json(1,2)"],
      "a typo in bunfig.toml": [{ "bunfig.toml": "[test" }, "bunfig.toml(1,"],
      "an old TypeScript": [
        { "node_modules/typescript/package.json": { version: "5.3.3" } },
        "needs 5.4 or later",
      ],
    };
    for (const [title, [files, cause]] of Object.entries(BROKEN)) {
      it(`with ${title}`, () => {
        const app = folder(files);
        const before = contents(app);
        const { status, stdout, stderr } = app.node(CLI, "init");
        expect({ status, stdout }).to.deep.equal({ status: 1, stdout: "" });
        expect(stderr).to.include(cause).and.include("Nothing was changed.");
        expect(contents(app)).to.deep.equal(before);
      });
    }

    it("with a file that is read-only", function () {
      if (process.getuid?.() === 0) this.skip();
      const app = folder({ "package.json": manifest({}, { scripts: { build: "tsc" } }) });
      chmodSync(app.path("package.json"), 0o444);
      const before = contents(app);
      expect(app.node(CLI, "init").stderr).to.include("package.json cannot be written");
      expect(contents(app)).to.deep.equal(before);
    });
  });
});
