import { rmSync } from "node:fs";
import { expect } from "chai";
import { succeeded, tsconfig } from "../../support/project.mjs";
import { PACKAGES as COMPILERS } from "../compilers/packages.mjs";
import { ALL_VERSIONS, PACKAGES, installed } from "../support/install.mjs";
import { PRINTED, SAMPLE } from "../support/sample.mjs";
import { DROPPED, dependingOn, expectAllSet, init, script, shell } from "./user.mjs";

const TOOLCHAINS = [
  PACKAGES.typescript54,
  ...(ALL_VERSIONS ? [PACKAGES.typescript6, COMPILERS.typescript70] : []),
  PACKAGES.typescript7,
];

for (const packages of TOOLCHAINS) {
  describe(`errchain init with ${packages[0]}`, () => {
    const { project } = installed(packages);
    const withPackages = (used) => ({ "package.json": dependingOn(used, { build: "tsc" }) });

    function expectSetUp(app, compiler) {
      expect(init(app)).to.deep.equal({});
      expectAllSet(app);
      expect(JSON.parse(app.read("package.json")).scripts.build).to.equal(compiler);
      succeeded(script(app, "build"));
      expect(succeeded(shell(app, "node dist/main.js"))).to.equal(PRINTED);
      expect(script(app.write(DROPPED), "build").output).to.include("src/dropped.ts(2,1): error TS77100");
    }

    it("makes a tsconfig where there is none", () => {
      const app = project({ ...SAMPLE, ...withPackages([packages[0]]) });
      for (const name of ["tsconfig.json", "src/console.d.ts"]) rmSync(app.path(name));
      expectSetUp(app, "errchain build");
    });

    it("edits the one of tsc --init", () => {
      const app = project({ ...SAMPLE, ...withPackages([packages[0]]) });
      for (const name of ["tsconfig.json", "src/console.d.ts"]) rmSync(app.path(name));
      succeeded(shell(app, "tsc --init --module nodenext --rootDir src --outDir dist"));
      expectSetUp(app, "errchain build");
    });

    if (packages.some((name) => name.startsWith("ts-patch@"))) {
      it("builds with the project's ts-patch", () => {
        const plain = { "tsconfig.json": tsconfig({ plugins: undefined }) };
        expectSetUp(project({ ...SAMPLE, ...plain, ...withPackages(packages) }), "tspc");
      });
    }
  });
}
