// Which level of the checks runs, and that a rebuild follows it.
import { expect } from "chai";
import { PLUGIN, tsconfig } from "../support/project.mjs";
import { watching } from "../support/watching.mjs";
import { errorsByFile } from "./snippets.mjs";

const FIRST = ["2:1 77100"];
const BOTH = [...FIRST, "3:5 77116"];

const SAVE = `import { fail, type Result } from "errchain";
/** @errorCategory */ export enum Db { Full }
export const save = (): Result<void, Db> => fail(Db.Full);`;
const FILES = {
  "src/save.ts": SAVE,
  "src/main.ts": 'import { save } from "./save.js";\nsave();\nif (save()) console.log();',
};

const at = (strict, options) => ({ ...options, plugins: [{ ...PLUGIN, strict }] });
const errorsInMain = ({ output }) => errorsByFile(output).get("src/main.ts") ?? [];

export const describeLevels = ({ project }) =>
  describe("the levels of the strict checks", () => {
    it("are the entry's under errchain check, and at least the first", () => {
      const checked = (strict) => errorsInMain(project(FILES, at(strict)).errchain("check"));
      expect([false, 2].map(checked)).to.deep.equal([FIRST, BOTH]);
    });

    it("change with the entry in an incremental build", () => {
      const built = project(FILES);
      const errorsAt = (strict) =>
        errorsInMain(built.write({ "tsconfig.json": tsconfig(at(strict, { incremental: true })) }).build());
      expect([true, 2, true].map(errorsAt)).to.deep.equal([FIRST, BOTH, FIRST]);
    });

    it("notice in a watcher that another file adds or removes throwing, though its declarations stay", async () => {
      const job = (value) => `import { throwing } from "errchain";
import { save } from "./save.js";
export const job: typeof save = ${value};`;
      const main = 'import { job } from "./job.js";\n[1].forEach(job);';
      const built = project({ ...FILES, "src/job.ts": job("throwing(save)"), "src/main.ts": main }, at(2));
      await watching(built, [], async (after) => {
        const expectErrors = (value, errors) =>
          after("src/job.ts", job(value), (output) => expect(errorsInMain({ output })).to.deep.equal(errors));
        await expectErrors("save", ["2:13 77104"]);
        await expectErrors("throwing(save)", []);
      });
    });

    it("are no other value", () => {
      const { status, output } = project(FILES, at(3)).errchain("check");
      expect(output).to.match(/TS77061.*"strict" must be true or false, or 2/);
      expect(status).not.to.equal(0);
    });
  });
