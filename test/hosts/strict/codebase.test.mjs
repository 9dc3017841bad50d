import { cpSync, readdirSync } from "node:fs";
import { expect } from "chai";
import { describeLevels } from "../../strict/levels.mjs";
import { errorsByFile } from "../../strict/snippets.mjs";
import { ERRCHAIN, PLUGIN } from "../../support/project.mjs";
import { PACKAGES, installed } from "../support/install.mjs";
import { CODEBASE } from "./packages.mjs";

// A global that gives a result makes the rules look at every statement, and its use shows that they ran.
const PLANTED = {
  "src/globals.d.ts": 'declare function save(): void | import("errchain").DynError;',
  "src/planted.ts": "export {};\nsave();\nif (save()) throw new Error();",
};

for (const [version, compiler] of [
  ["5.9", PACKAGES.typescript59],
  ["7.1", PACKAGES.typescript7],
]) {
  describe(`the strict checks on TypeScript ${version}`, () => {
    const toolchain = installed([...compiler, ...CODEBASE], { build: [ERRCHAIN, "build"] });

    if (version === "7.1") describeLevels(toolchain);

    it("raise no alarm, at either level, in the source of RxJS", () => {
      const options = {
        module: "preserve",
        lib: ["es2022", "dom"],
        types: [],
        plugins: [{ ...PLUGIN, strict: 2 }],
      };
      const project = toolchain.project(PLANTED, options);
      cpSync(project.path("node_modules/rxjs/src/internal"), project.path("src/internal"), {
        recursive: true,
      });
      expect(readdirSync(project.path("src"), { recursive: true })).to.have.length.above(200);

      const { output } = project.errchain("check");
      const ours = [...errorsByFile(output)].flatMap(([file, errors]) =>
        errors.filter((error) => / 77\d{3}$/.test(error)).map((error) => `${file}:${error}`),
      );
      expect(ours, output).to.deep.equal(["src/planted.ts:2:1 77100", "src/planted.ts:3:5 77116"]);
    });
  });
}
