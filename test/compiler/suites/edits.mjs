// A watcher may check and emit only part of a project. These edits each reach further than the edited file.
import { expect } from "chai";
import { succeeded, tsconfig } from "../../support/project.mjs";
import { watching } from "./rebuilds.mjs";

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

export const describeEdits = ({ project }) =>
  describe("errchain build --watch", () => {
    it("finds every file that an edit affects", async () => {
      const built = project(
        { ...FILES, "extra/unlisted.ts": category("unlisted") },
        { rootDir: ".", noEmitOnError: true },
      );
      const printed = () => succeeded(built.node("dist/src/main.js"));
      await watching(built, [], async (after) => {
        async function expectErrors(name, text, ...places) {
          const output = await after(`src/${name}`, text);
          expect(output.match(/(?<=^src\/)[\w.]+\(\d+/gm) ?? [], output).to.deep.equal(places);
          expect(output).to.include(`Found ${places.length} error`);
        }
        const size = (from, to) => built.read("src/size.ts").replace(from, to);

        await expectErrors("size.ts", size("Big = 1", "Big = 2"));
        expect(printed(), "an inlined constant").to.equal("1 2\n");
        await expectErrors("size.ts", size("=> 1", '=> "one"'), "main.ts(3");
        await expectErrors("late.ts", 'export const late: string = "";', "distant.ts(1", "main.ts(3");
        await expectErrors("size.ts", size('=> "one"', "=> 3"), "distant.ts(1");
        await expectErrors("late.ts", "export const late: number = ;", "late.ts(1");
        await expectErrors("size.ts", size("Big = 2", "Big = 5"), "late.ts(1");
        await expectErrors("late.ts", FILES["src/late.ts"]);
        expect(printed(), "output that errors held back").to.equal("3 5\n");

        await expectErrors("main.ts", category("expanded"));
        expect(printed()).to.equal("E(0): expanded\n");
        await expectErrors("main.ts", 'import "../extra/unlisted.js";');
        expect(printed()).to.equal("E(0): unlisted\n");
        await expectErrors("main.ts", 'import { fresh } from "./new.js";\nconsole.log(fresh);', "main.ts(1");
        await expectErrors("new.ts", "export const fresh = 4;");
        expect(printed()).to.equal("4\n");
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
        expect(await after("app/node_modules/base/tsconfig.json", strictness(true))).to.include("TS7006");
        expect(await after("app/tsconfig.json", extending("../later.json"))).to.include("TS5083");
        expect(await after("later.json", strictness(false))).to.include("Found 0 errors");
      });
    });
  });
