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

const DATABASE = {
  "src/node_modules/db/package.json": { types: "index.d.ts" },
  "src/node_modules/db/index.d.ts":
    "export declare const db: { transaction<T>(work: () => T): T; rollBack(): void };",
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

    it("notice in a watcher that another file's function becomes a transaction or a retry, and stops", async () => {
      const wrapper = (body) => `import { db } from "db";
export function run<T>(work: () => T): T { ${body} }`;
      const PLAIN = "return work();";
      const WRAPPING = [
        "return db.transaction(work);",
        "try { return work(); } catch (error) { db.rollBack(); throw error; }",
        "for (;;) try { return work(); } catch {}",
      ];
      const main =
        'import { run } from "./run.js"; import { save } from "./save.js";\nexport const saved = run(save);';
      const built = project(
        { ...FILES, "src/run.ts": wrapper(PLAIN), ...DATABASE, "src/main.ts": main },
        at(2),
      );
      await watching(built, [], async (after) => {
        const expectErrors = (body, errors) =>
          after("src/run.ts", wrapper(body), (output) =>
            expect(errorsInMain({ output }), body).to.deep.equal(errors),
          );
        for (const body of WRAPPING) {
          await expectErrors(body, ["2:26 77111"]);
          await expectErrors(PLAIN, []);
        }
      });
    });

    it("are no other value", () => {
      const { status, output } = project(FILES, at(3)).errchain("check");
      expect(output).to.match(/TS77061.*"strict" must be true or false, or 2/);
      expect(status).not.to.equal(0);
    });
  });
