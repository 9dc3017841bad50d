// `errchain init` and `errchain check` at the root of a workspace.
import { existsSync, symlinkSync } from "node:fs";
import { expect } from "chai";
import { CLI, ROOT, succeeded, tsconfig } from "../support/project.mjs";
import { ENTRY, contents, folder, init, manifest, planSetUp } from "./init-support.mjs";

const NO_PLUGINS = tsconfig({ plugins: undefined });
const DROPS = `import { fail } from "errchain";
@errorCategory() enum Io { Gone }
const read = (): number | ReturnType<typeof gone> => gone();
const gone = () => fail(Io.Gone);
read();`;

const PACKAGES = {
  "tsconfig.json": undefined,
  "packages/core/package.json": { scripts: { build: "tsc" } },
  "packages/core/tsconfig.json": NO_PLUGINS,
  "packages/core/src/main.ts": DROPS,
  "packages/bare/package.json": {},
  "packages/bare/lib/main.ts": DROPS,
  "packages/config/package.json": {},
  "packages/config/tsconfig.json": {},
  "packages/config/index.d.ts": "",
  "packages/old/package.json": {},
  "packages/old/src/main.ts": "",
  "packages/core/node_modules/other/package.json": {},
  "packages/core/node_modules/other/main.ts": "",
};
const LISTED = ["packages/**", "!packages/old"];
const LISTINGS = {
  npm: { "package.json": manifest({}, { workspaces: LISTED }) },
  Yarn: { "package.json": manifest({}, { workspaces: { packages: LISTED } }) },
  pnpm: { "pnpm-workspace.yaml": "packages: # all\n  - ./packages/*/\n  - '!**/old'\n" },
};

function installedIn(app) {
  symlinkSync(`${ROOT}/node_modules`, app.path("node_modules"), "junction");
  return app;
}

const placesOfErrors = ({ stdout }) => stdout.match(/^\S+: error TS\d+/gm) ?? [];

describe("at the root of a workspace", () => {
  for (const [manager, listing] of Object.entries(LISTINGS))
    it(`of ${manager}, init sets up each package that has TypeScript`, () => {
      const { app, changed, options, json } = init({ ...PACKAGES, ...listing });
      expect(changed).to.have.members([
        "packages/bare/tsconfig.json",
        "packages/core/tsconfig.json",
        "packages/core/package.json",
      ]);
      expect(options("packages/core/tsconfig.json").plugins).to.deep.equal([ENTRY]);
      expect(json("packages/core/package.json").scripts.build).to.equal("errchain build");
      expect(existsSync(app.path("tsconfig.json"))).to.equal(false);
    });

  it("init names each package, and check finds the errors of all", () => {
    const app = installedIn(folder({ ...PACKAGES, ...LISTINGS.npm }));
    expect(app.node(CLI, "check").stderr).to.include("packages/bare is not checked");
    expect(succeeded(app.node(CLI, "init")).replaceAll(/5\.9\.\d+/g, "5.9")).to.include(
      `Found a workspace, TypeScript 5.9.
Found TypeScript 5.9 in packages/bare
Found TypeScript 5.9 in packages/core
Skipped packages/config, which has no TypeScript source.

Created packages/bare/tsconfig.json
  - compiles lib to dist, and has`,
    );
    const checked = app.node(CLI, "check");
    expect(checked).to.include({ status: 2, stderr: "" });
    expect(placesOfErrors(checked)).to.deep.equal([
      "packages/bare/lib/main.ts(5,1): error TS77100",
      "packages/core/src/main.ts(5,1): error TS77100",
    ]);
    const inOne = app.run(process.execPath, [CLI, "check"], { cwd: app.path("packages/core/src") });
    expect(placesOfErrors(inOne)).to.deep.equal(["main.ts(5,1): error TS77100"]);
  });

  describe("with a tsconfig that the packages extend", () => {
    const FILES = {
      "package.json": manifest({}, { workspaces: ["ui"] }),
      "tsconfig.json": { compilerOptions: { strict: true, lib: ["es2022"], types: [], skipLibCheck: true } },
      "vitest.config.ts": "",
      "example/package.json": {},
      "example/main.ts": "",
      "ui/package.json": {},
      "ui/tsconfig.json": { extends: "../tsconfig.json", compilerOptions: { strict: false } },
      "ui/main.ts": "export const loose = (value) => value;",
    };

    it("init edits that one, and check leaves it out unless the root has sources", () => {
      const { app, changed } = init(FILES);
      expect(changed).to.deep.equal(["tsconfig.json"]);
      expect(installedIn(app).node(CLI, "check")).to.include({ status: 0, output: "" });
      app.write({ "tools/make.ts": "export const n: string = 1;" });
      expect(placesOfErrors(app.node(CLI, "check"))).to.include("tools/make.ts(1,14): error TS2322");
    });
  });

  it("init names the package of each step, its package manager, and the errchain that is there", () => {
    const { advice, notes, changed } = init({
      "pnpm-workspace.yaml": "packages: ['my apps/*']",
      "package.json": { devDependencies: { prettier: "3" } },
      "tsconfig.json": undefined,
      "my apps/web/package.json": { scripts: { test: "node --test" }, devDependencies: { prettier: "3" } },
      "my apps/web/src/main.ts": "",
      "my apps/web/node_modules/errchain/package.json": { version: "0.1.0" },
    });
    expect(changed).to.deep.equal([".prettierrc.json", "my apps/web/tsconfig.json"]);
    expect(advice).to.include('errchain: To run "errchain check" at the root,');
    expect(advice).to.match(/^TypeScript in my apps\/web: .*\npnpm add -D typescript$/m);
    expect(advice).to.include('Node in my apps/web: The script "test"');
    expect(notes).to.include(
      'code --install-extension "my apps/web/node_modules/errchain/dist/errchain.vsix"',
    );
  });

  it("init writes nothing where one package or the list is broken", () => {
    const app = folder({ ...PACKAGES, ...LISTINGS.pnpm, "packages/core/tsconfig.json": "{ 1" });
    const before = contents(app);
    expect(app.node(CLI, "init").stderr).to.include("in packages/core: tsconfig.json is broken");
    expect(contents(app)).to.deep.equal(before);
    app.write({ "pnpm-workspace.yaml": "packages: [" });
    expect(() => planSetUp(app.dir)).to.throw("pnpm-workspace.yaml cannot be read");
  });

  it("a pnpm-workspace.yaml that holds only settings makes no workspace", () => {
    const { changed } = init({ "tsconfig.json": undefined, "pnpm-workspace.yaml": "allowBuilds: {}" });
    expect(changed).to.deep.equal(["tsconfig.json"]);
  });
});
