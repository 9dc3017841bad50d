// When the strict checks run. test/strict says what they find.
import { existsSync, readdirSync } from "node:fs";
import { expect } from "chai";
import { ERRCHAIN, PLUGIN, Toolchain, succeeded, tsconfig } from "../../support/project.mjs";
import { filesUnder } from "./files.mjs";
import { watching } from "../../support/watching.mjs";
import { followReferences } from "./rebuilds.mjs";

const STRICT = { plugins: [{ ...PLUGIN, strict: true }] };

const SAVE = `import { fail, type Result } from "errchain";
@errorCategory export enum Db { @error("full") Full }
export function save(): Result<void, Db> { return fail(Db.Full); }`;
const SAVE_THAT_CANNOT_FAIL = SAVE.replace("Result<void, Db> { return ", "void { void ");
const caller = (from) => `import { save } from "${from}";\nsave();\n`;
const EXPANDED_CALLER = `import { save } from "./save.js";
@errorCategory export enum Own { @error("own") A }
// @ts-expect-error
save();
  save();`;

const ONE_PROJECT = { "src/save.ts": SAVE, "src/main.ts": caller("./save.js") };
const twoProjects = (options) => ({
  "lib/src/save.ts": SAVE,
  "lib/tsconfig.json": tsconfig({ composite: true, ...options }),
  "src/main.ts": caller("../lib/dist/save.js"),
  "tsconfig.json": tsconfig(options, { references: [{ path: "lib" }] }),
});

/** Each error's place and code. */
const errorsIn = (output) => output.match(/^\S*: error TS\d+|^error TS\d+/gm) ?? [];
const dropped = (place) => `${place}: error TS77100`;
const IN_MAIN = [dropped("src/main.ts(2,1)")];

const reports = (errors) => (output) => expect(errorsIn(output)).to.deep.equal(errors);

export const describeStrictOption = (toolchain) =>
  describe("the strict option", () => {
    const { project } = toolchain;

    it("reports in plain and expanded files, and holds back output under noEmitOnError", () => {
      const built = project(
        { ...ONE_PROJECT, "src/own.ts": EXPANDED_CALLER },
        { ...STRICT, noEmitOnError: true },
      );
      const { status, output } = built.build();
      expect(errorsIn(output)).to.deep.equal([...IN_MAIN, dropped("src/own.ts(5,3)")]);
      expect([status, existsSync(built.path("dist"))]).to.deep.equal([1, false]);
      succeeded(
        built.edit("src/main.ts", "\nsave", "\nvoid save").edit("src/own.ts", "  save", "void save").build(),
      );
      expect(readdirSync(built.path("dist"))).to.have.members(["main.js", "own.js", "save.js"]);
    });

    it("reports where no file is expanded", () => {
      const library =
        'export declare enum Db { Full }\nexport function save(): import("errchain").Result<void, Db>;';
      const built = project({ "src/save.d.ts": library, "src/main.ts": caller("./save.js") }, STRICT);
      expect(errorsIn(built.build().output)).to.deep.equal(IN_MAIN);
    });
  });

export const describeStrictRebuilds = (toolchain) =>
  describe("the strict option in a rebuild", () => {
    const { project } = toolchain;
    const references = followReferences(toolchain);

    for (const [title, files, saveFile, flags] of [
      [
        "an incremental build",
        (options) => ({ ...ONE_PROJECT, "tsconfig.json": tsconfig(options) }),
        "src/save.ts",
        [],
      ],
      ["a build of references", twoProjects, "lib/src/save.ts", references],
    ]) {
      it(`takes effect in ${title}, whose errors follow a change of type and persist`, () => {
        const built = project(files({ incremental: true }));
        const errors = () => errorsIn(built.build(...flags).output);
        expect(errors()).to.deep.equal([]);
        built.write({ "tsconfig.json": files({ incremental: true, ...STRICT })["tsconfig.json"] });
        expect(errors(), "turned on").to.deep.equal(IN_MAIN);
        built.write({ [saveFile]: SAVE_THAT_CANNOT_FAIL });
        expect(errors(), "no result").to.deep.equal([]);
        built.write({ [saveFile]: SAVE });
        expect(errors(), "a result again").to.deep.equal(IN_MAIN);
        expect(errors(), "a second run").to.deep.equal(IN_MAIN);
        built.write({ "tsconfig.json": files({ incremental: true })["tsconfig.json"] });
        expect(errors(), "turned off").to.deep.equal([]);
      });
    }

    it("takes effect in a watcher from an extended file outside the project, and follows a change of type", async () => {
      const built = project({
        "base.json": { compilerOptions: { plugins: [PLUGIN] } },
        "app/tsconfig.json": tsconfig({ plugins: undefined }, { extends: "../base.json" }),
        "app/src/save.ts": SAVE,
        "app/src/index.ts": 'export * from "./save.js";',
        "app/src/main.ts": caller("./index.js"),
        "app/src/other.ts": "export {};",
      });
      const inMain = [dropped("app/src/main.ts(2,1)")];
      await watching(built, ["-p", "app"], async (after) => {
        await after("base.json", { compilerOptions: STRICT }, reports(inMain));
        await after("app/src/other.ts", "export const a = 1;", reports(inMain));
        await after("app/src/save.ts", SAVE_THAT_CANNOT_FAIL, reports([]));
        await after("app/src/save.ts", SAVE, reports(inMain));
      });
    });
  });

export const describeCheck = ({ project, dir, node }) =>
  describe("errchain check", () => {
    it("needs no entry, reports each project's errors once, and writes nothing", () => {
      const options = {
        plugins: undefined,
        noEmitOnError: true,
        disableSourceOfProjectReferenceRedirect: true,
      };
      const folder = project({ ...twoProjects(options), "lib/src/more.ts": caller("./save.js") });
      const before = filesUnder(folder);
      const { status, output } = folder.errchain("check");
      expect(errorsIn(output)).to.deep.equal([dropped("lib/src/more.ts(2,1)"), ...IN_MAIN]);
      expect(status).to.equal(2);
      expect(filesUnder(folder)).to.deep.equal(before);
    });

    it("follows a change of type while watching, and writes nothing", async () => {
      const checking = new Toolchain(dir, { node, build: [ERRCHAIN, "check"] });
      const files = { ...ONE_PROJECT, "src/save.ts": SAVE_THAT_CANNOT_FAIL };
      const folder = checking.project(files, { plugins: undefined });
      const before = filesUnder(folder);
      await watching(folder, [], async (after) => {
        await after("src/save.ts", SAVE, reports(IN_MAIN));
        await after("src/save.ts", SAVE_THAT_CANNOT_FAIL, reports([]));
      });
      expect(filesUnder(folder)).to.deep.equal(before);
    });

    it("checks each project of a solution, whatever its entry says", () => {
      const options = {
        noEmit: true,
        module: "esnext",
        moduleResolution: "bundler",
        plugins: [{ ...PLUGIN, strict: false }],
      };
      const folder = project({
        ...ONE_PROJECT,
        "tsconfig.json": {
          files: [],
          references: [{ path: "tsconfig.app.json" }, { path: "tsconfig.node.json" }],
        },
        "tsconfig.app.json": tsconfig(options),
        "tsconfig.node.json": tsconfig({ ...options, rootDir: "." }, { include: ["vite.config.ts"] }),
        "vite.config.ts": caller("./src/save.js"),
      });
      expect(errorsIn(folder.errchain("check").output)).to.deep.equal([
        ...IN_MAIN,
        dropped("vite.config.ts(2,1)"),
      ]);
      expect(succeeded(folder.errchain("build", "-b"))).to.equal("");
    });
  });
