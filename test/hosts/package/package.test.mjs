import { existsSync, readFileSync, readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { stripVTControlCharacters } from "node:util";
import { expect } from "chai";
import { Folder, PLUGIN, ROOT, succeeded } from "../../support/project.mjs";
import { PACKAGES, installed, npmInstall } from "../support/install.mjs";
import { PRINTED, SAMPLE } from "../support/sample.mjs";

const empty = () => new Folder().write({ "package.json": { private: true } });

/** The checkout's files as they are now, committed or not. */
function freshCopy() {
  const names = succeeded(
    new Folder(ROOT).run("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]),
  )
    .split("\0")
    .filter((name) => name && existsSync(`${ROOT}/${name}`));
  return new Folder().write(Object.fromEntries(names.map((name) => [name, readFileSync(`${ROOT}/${name}`)])));
}

function gitUrl() {
  const repository = freshCopy();
  for (const command of ["init", "add .", "-c user.name=test -c user.email=test@example.com commit -m test"])
    succeeded(repository.run("git", command.split(" ")));
  return `git+${pathToFileURL(repository.dir)}`;
}

describe("the package", () => {
  for (const [origin, source] of Object.entries({
    "a tarball": () => process.env.ERRCHAIN_TARBALL,
    "a git URL": gitUrl,
  })) {
    describe(`from ${origin}`, () => {
      let app;
      before(() => (app = npmInstall(empty(), [source(), ...PACKAGES.typescript59]).write(SAMPLE)));

      for (const [type, module] of [
        ["module", "nodenext"],
        ["commonjs", "nodenext"],
        ["commonjs", "commonjs"],
      ]) {
        it(`builds and runs in a package of type ${type} with module ${module}`, () => {
          app.write({
            "package.json": { type },
            "tsconfig.json": {
              compilerOptions: { module, target: "es2022", strict: true, outDir: "dist", plugins: [PLUGIN] },
            },
          });
          succeeded(app.run("npx", ["tspc"]));
          expect(succeeded(app.node("dist/main.js"))).to.equal(PRINTED);
        });
      }
    });
  }

  it("installs from a tarball with no warning", () => {
    const { status, output } = empty().run("npm", [
      "install",
      "--prefer-offline",
      "--no-audit",
      process.env.ERRCHAIN_TARBALL,
    ]);
    expect([status, output.match(/^npm warn.*/gm)], output).to.deep.equal([0, null]);
  });

  it("starts in a fresh clone with no warning", () => {
    const { status, output } = freshCopy().run("npm", ["start"]);
    expect([status, output.match(/^npm warn.*/gm)], output).to.deep.equal([0, null]);
  });

  it("needs only typescript and npx errchain build in a new project", () => {
    const app = npmInstall(empty().write({ "package.json": { type: "module" }, ...SAMPLE }), [
      process.env.ERRCHAIN_TARBALL,
      ...PACKAGES.typescript7,
    ]);
    expect(succeeded(app.run("npx", ["tsc", "--version"]))).to.include(PACKAGES.typescript7[0].split("@")[1]);
    succeeded(app.run("npx", ["tsc", "--init"]));
    succeeded(app.run("npx", ["errchain", "build"]));
    expect(succeeded(app.node("src/main.js"))).to.equal(PRINTED);
  });

  describe("alone", () => {
    const { dir } = installed([]);
    const app = new Folder(dir);

    it("brings no bundler, no compiler and no command but its own", () => {
      const bundlersAndCompilers =
        /^(?:typescript|ts-patch|vite|esbuild|rollup|rolldown|webpack|@(?:typescript|esbuild|rspack|farmfe))$/;
      expect(
        readdirSync(app.path("node_modules")).filter((name) => bundlersAndCompilers.test(name)),
      ).to.deep.equal([]);
      expect(readdirSync(app.path("node_modules/.bin"))).to.deep.equal(["errchain"]);
    });

    it("loads nothing but the runtime for the runtime", () => {
      const script =
        'for (const name of ["", "/report", "/node", "/emit", "/emit/fields"]) require("errchain" + name); console.log(Object.keys(require.cache).join("\\n"))';
      for (const file of succeeded(app.node("-e", script)).trim().split("\n"))
        expect(file).to.match(/errchain.dist.cjs.runtime\b/);
    });

    it("gives the runtime to a tool that ignores exports", () => {
      const script =
        'console.log(require("./node_modules/errchain").fail === require("errchain").fail, Object.keys(require.cache).some((file) => file.includes("expand")))';
      expect(succeeded(app.node("-e", script))).to.equal("true false\n");
    });

    it("says what to install when errchain build finds no TypeScript", () => {
      expect(app.write({ "tsconfig.json": {} }).errchain("build"))
        .to.include({ status: 1 })
        .and.have.property("stderr")
        .that.includes("npm install --save-dev typescript");
    });
  });

  it("is clean under attw, and under publint but for one suggestion", () => {
    const tools = npmInstall(empty(), ["publint@0.3.25", "@arethetypeswrong/cli@0.18.5"]);
    const linted = succeeded(tools.run("npx", ["publint", "--strict", process.env.ERRCHAIN_TARBALL]));
    // It suggests `imports` in place of the `browser` field, but older resolvers do not read that.
    expect(stripVTControlCharacters(linted)).to.match(/Linting\.{3}\nSuggestions:\n1\. pkg\.browser .*\n$/);
    succeeded(tools.run("npx", ["attw", process.env.ERRCHAIN_TARBALL]));
  });
});
