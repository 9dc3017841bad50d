import { expect } from "chai";
import { succeeded, tsconfig } from "../../support/project.mjs";
import { PACKAGES, installed } from "../support/install.mjs";
import {
  BROKEN,
  BROKEN_ERROR,
  PRINTED,
  SAMPLE,
  expectCrashPosition,
  itInBothSpellings,
} from "../support/sample.mjs";

const REGISTER = ["--import", "errchain/register"];
const SPEC = `import { fail } from "errchain";
it("runs", () => {
  @errorCategory enum Local { @error("own {}", [1].length) A }
  console.log(fail(Local.A));
});`;

const TOOLCHAINS = {
  "this Node and TypeScript 7": PACKAGES.typescript7,
  "Node 22 and TypeScript 6": PACKAGES.typescript6,
};

for (const [title, packages] of Object.entries(TOOLCHAINS)) {
  describe(`errchain/register with ${title}`, () => {
    const { project } = installed([...packages, ...PACKAGES.mocha]);

    for (const type of ["module", "commonjs"]) {
      describe(`in a package of type ${type}`, () => {
        const app = (files) => project({ ...files, "package.json": { type } });

        itInBothSpellings("prints the sample's text", (files) =>
          expect(app(files).node(...REGISTER, "src/main.ts")).to.include({ status: 0, output: PRINTED }),
        );

        it("maps a stack trace to the source", () =>
          expectCrashPosition(app(SAMPLE).node(...REGISTER, "src/crash.ts"), SAMPLE));

        it("stops at a mistake, at its place", () => {
          const { status, stdout, stderr } = app(BROKEN).node(...REGISTER, "src/main.ts");
          expect(stderr).to.include(BROKEN_ERROR);
          expect([status, stdout]).to.deep.equal([1, ""]);
        });

        it("runs under mocha", () => {
          const printed = succeeded(
            app({ ...SAMPLE, "src/a.test.ts": `import "./main.js";\n${SPEC}` }).node(
              "node_modules/mocha/bin/mocha.js",
              REGISTER.join("="),
              "src/a.test.ts",
            ),
          );
          expect(printed).to.include(PRINTED).and.include("Local(0): own 1\n").and.include("1 passing");
        });
      });
    }

    it("follows paths aliases and imports with no extension, from ESM into CommonJS", () => {
      const app = project({
        "tsconfig.json": tsconfig({ paths: { "@lib/*": ["./src/*"] } }),
        "src/low.cts": "@errorCategory export enum Low { Bottom }",
        "src/high.ts": 'import { Low } from "@lib/low.cjs";\n@errorCategory(Low) export enum High { Top }',
        "src/main.ts":
          'import { chain } from "errchain";\nimport { High } from "./high";\nimport { Low } from "./low.cjs";\nconsole.log(chain(Low.Bottom, High.Top));',
      });
      expect(succeeded(app.node(...REGISTER, "src/main.ts"))).to.equal("High(0): Top\n- Low(0): Bottom\n");
    });
  });
}
