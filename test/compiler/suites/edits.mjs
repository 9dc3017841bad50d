// A watcher may check and emit only part of a project. These edits each reach further than the edited file.
import { expect } from "chai";
import { succeeded, tsconfig } from "../../support/project.mjs";
import { watching } from "../../support/watching.mjs";

const FILES = {
  "src/size.ts": "export const enum Size { Big = 1 }\nexport const measure = () => 1;",
  "src/middle.ts": 'import { measure } from "./size.js";\nexport const measured = measure();',
  "src/globals.d.ts": 'declare const later: typeof import("./late.js").late;',
  "src/late.ts": "export const late: number = 1;",
  "src/distant.ts": "export const sum = (): number => later;",
  "src/main.ts": `import { measured } from "./middle.js";\nimport { Size } from "./size.js";
const total: number = measured;\nconsole.log(total, Size.Big);`,
};
const category = (text) =>
  `import { fail } from "errchain";\n@errorCategory enum E { @error("${text}") A }\nconsole.log(fail(E.A));`;

const says = (text) => (output) => expect(output).to.include(text);

export const describeEdits = ({ project }) =>
  describe("errchain build --watch", () => {
    it("finds every file that an edit affects", async () => {
      const built = project(
        { ...FILES, "extra/unlisted.ts": category("unlisted") },
        { rootDir: ".", noEmitOnError: true },
      );
      await watching(built, [], async (after) => {
        const expectErrors = (name, text, ...places) =>
          after(`src/${name}`, text, (output) => {
            expect(output.match(/(?<=^src\/)[\w.]+\(\d+/gm) ?? [], output).to.deep.equal(places);
            expect(output).to.include(`Found ${places.length} error`);
          });
        const expectPrinted = (name, text, wanted, why) =>
          after(`src/${name}`, text, (output) => {
            expect(output).to.include("Found 0 errors").and.not.to.include("error TS");
            expect(succeeded(built.node("dist/src/main.js")), why).to.equal(wanted);
          });
        const size = (from, to) => built.read("src/size.ts").replace(from, to);

        await expectPrinted("size.ts", size("Big = 1", "Big = 2"), "1 2\n", "an inlined constant");
        await expectErrors("size.ts", size("=> 1", '=> "one"'), "main.ts(3");
        await expectErrors("late.ts", 'export const late: string = "";', "distant.ts(1", "main.ts(3");
        await expectErrors("size.ts", size('=> "one"', "=> 3"), "distant.ts(1");
        await expectErrors("late.ts", "export const late: number = ;", "late.ts(1");
        await expectErrors("size.ts", size("Big = 2", "Big = 5"), "late.ts(1");
        await expectPrinted("late.ts", FILES["src/late.ts"], "3 5\n", "output that errors held back");

        await expectPrinted("main.ts", category("expanded"), "E(0): expanded\n");
        await expectPrinted("main.ts", 'import "../extra/unlisted.js";', "E(0): unlisted\n");
        await expectErrors("main.ts", 'import { fresh } from "./new.js";\nconsole.log(fresh);', "main.ts(1");
        await expectPrinted("new.ts", "export const fresh = 4;", "4\n");
      });
    });

    it("gives an emptied file time to be filled, and then builds it as it is", async () => {
      const built = project(FILES);
      await watching(built, [], async (after) => {
        const emptiedAt = performance.now();
        await after("src/size.ts", "", says("TS2305"));
        // A busy machine can only make this longer.
        expect(performance.now() - emptiedAt).to.be.at.least(500);
        await after("src/size.ts", FILES["src/size.ts"], says("Found 0 errors"));
      });
    });

    it("follows an extended tsconfig that is in a package, or that is yet to be written", async () => {
      const strictness = (strict) => ({ compilerOptions: { strict } });
      const extending = (...bases) => tsconfig({ strict: undefined }, { extends: bases });
      const built = project({
        "app/node_modules/base/tsconfig.json": strictness(false),
        "app/tsconfig.json": extending("base/tsconfig.json"),
        "app/src/main.ts": "export const same = (value) => value;",
      });
      await watching(built, ["-p", "app"], async (after) => {
        await after("app/node_modules/base/tsconfig.json", strictness(true), says("TS7006"));
        await after("app/tsconfig.json", extending("../later.json"), says("TS5083"));
        await after("later.json", strictness(false), says("Found 0 errors"));
      });
    });
  });
