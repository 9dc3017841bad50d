import path from "node:path";
import { expect } from "chai";
import { PLUGIN, positionOf } from "../../support/project.mjs";
import { BROKEN, BROKEN_ERROR, SAMPLE } from "../support/sample.mjs";
import { TsServer } from "./tsserver.mjs";

const [BUS, GYRO, MAIN] = ["src/bus.ts", "src/gyro.ts", "src/main.ts"];

export const describeEditor = ({ project }) =>
  describe("in the editor", () => {
    let server;
    before(() => {
      server = new TsServer(
        project(SAMPLE, { noUnusedLocals: true, plugins: [{ ...PLUGIN, name: "errchain", strict: true }] }),
      );
    });
    beforeEach(async () => {
      for (const name of [BUS, GYRO, MAIN]) await server.open(name);
    });
    after(() => server.child.kill());

    it("the decorator spelling shows no errors and no hints", async () => {
      for (const name of [BUS, GYRO, MAIN]) {
        expect(await server.errors(name)).to.deep.equal([]);
        expect(
          await server.request("suggestionDiagnosticsSync", { file: server.folder.path(name) }),
        ).to.deep.equal([]);
      }
    });

    it("our errors and the compiler's show where they are typed", async () => {
      await server.open(GYRO, BROKEN[GYRO].replace("sample > 255", "sample.big"));
      const errors = await server.errors(GYRO);
      const { line, column } = positionOf(SAMPLE[GYRO], " > 255");
      expect(errors).to.have.length(2);
      expect(errors.join("\n"))
        .to.include(BROKEN_ERROR)
        .and.include(`(${line},${column + 1}): error TS2339`);
    });

    it("an unsaved edit of a link shows in the file that chains it", async () => {
      await server.open(GYRO, SAMPLE[GYRO].replace("[SpiError]", "[]"));
      expect((await server.errors(MAIN)).join("\n")).to.match(
        /^src\/main.ts\(7,45\): error TS77040: errchain: SpiError is not linked to GyroError.*$/,
      );
    });

    it("strict errors are the command line's, and follow an unsaved edit in another file", async () => {
      const caller = 'import { read } from "./gyro.js";\nread(1);\n// @ts-expect-error\nread(2);\n';
      await server.open(MAIN, caller);
      const printed = project({ ...SAMPLE, [MAIN]: caller }).errchain("check").stdout;
      expect(printed).to.match(/^src\/main.ts\(2,1\): error TS77100: .*\n$/);
      expect(await server.errors(MAIN)).to.deep.equal([printed.trimEnd()]);

      // With these, no file is left to expand.
      await server.open(GYRO, 'export declare function read(n: number): import("./bus.js").Read;');
      await server.open(BUS, "export type Read = number;");
      expect((await server.errors(MAIN)).join()).to.match(/^src\/main.ts\(3,1\): error TS2578: [^,]*$/);
      await server.open(BUS, 'export type Read = number | import("errchain").DynError;');
      expect((await server.errors(MAIN)).join("\n")).to.match(/^src\/main.ts\(2,1\): error TS77100: .*$/);
    });

    it("a quick fix comes with its imports, as a fix and as a refactoring", async () => {
      const caller = 'import { read } from "./gyro.js";\nexport function f(): void { read(1); }\n';
      const mended = `import { read, type GyroError } from "./gyro.js";
import { orReturn, type Result } from "errchain";
export function f(): Result<void, GyroError> { orReturn(read(1)); }\n`;
      const title = "Wrap in orReturn, and add the error to the return type";
      await server.open(MAIN, caller);
      expect((await server.fixes(MAIN))[title]).to.deep.equal({ [MAIN]: mended });

      const [{ name, actions }] = await server.at("getApplicableRefactors", MAIN, "re|ad(1)");
      expect(actions[0]).to.include({ description: title, kind: "quickfix" });
      const { edits } = await server.at("getEditsForRefactor", MAIN, "re|ad(1)", {
        refactor: name,
        action: actions[0].name,
      });
      expect(server.edited(MAIN, edits[0].textChanges)).to.equal(mended);
    });

    it("names are coloured by their meaning, after a decorator and inside one", async () => {
      const text = SAMPLE[GYRO];
      const asked = { file: server.folder.path(GYRO), start: 0, length: text.length, format: "2020" };
      const { spans } = await server.request("encodedSemanticClassifications-full", asked);
      const kinds = new Map(
        spans.flatMap((start, index) => (index % 3 === 0 ? [[start, spans[index + 2] >> 8]] : [])),
      );
      const kindAt = (piece) => kinds.get(text.indexOf(piece));
      expect(kindAt("InvalidValue);")).to.equal(kindAt("Timeout)")).and.be.a("number");
      expect(kindAt("lastReadout)")).to.equal(kindAt("lastReadout:")).and.be.a("number");
    });

    it("hover works on members, in annotations and after expanded calls", async () => {
      const hover = (name, marked) => server.at("quickinfo", name, marked);
      expect(await hover(MAIN, "GyroError.Inv|alidValue")).to.include({
        displayString: "(enum member) GyroError.InvalidValue = 1",
        documentation: "Sample is outside [0, 256)",
      });
      expect(await hover(GYRO, ", last|Readout)")).to.include({ displayString: "let lastReadout: number" });
      const { line, column } = positionOf(SAMPLE[GYRO], "sample > 255");
      expect(await hover(GYRO, "sam|ple > 255")).to.deep.include({
        displayString: "const sample: number",
        start: { line, offset: column },
      });
    });

    it("completion lists an enum's members and nothing generated", async () => {
      const names = async (marked) =>
        (await server.at("completionInfo", GYRO, marked)).entries.map(({ name }) => name);
      expect(await names("fail(GyroError.|InvalidValue)")).to.have.members(["ReadoutFailed", "InvalidValue"]);
      await server.open(GYRO, SAMPLE[GYRO].replace("fail(GyroError.InvalidValue)", "fail(GyroError.)"));
      expect(await names("fail(GyroError.|)")).to.have.members(["ReadoutFailed", "InvalidValue"]);
      const inScope = await names("(lastReadout = |sample)");
      expect(inScope).to.include("sample");
      expect(inScope.join()).not.to.include("__errchain");
    });

    for (const [marked, word] of [
      ["Invalid|Value,", "InvalidValue"],
      ["let last|Readout", "lastReadout"],
      ["enum Gyro|Error", "GyroError"],
      ["[Spi|Error]", "SpiError"],
    ]) {
      it(`renaming ${word} changes each use, in annotations too`, async () => {
        const { locs } = await server.at("rename", GYRO, marked);
        const renamed = { ...SAMPLE };
        for (const { file, locs: spans } of locs) {
          const name = path.relative(server.folder.dir, file).replaceAll(path.sep, "/");
          renamed[name] = server.edited(
            name,
            spans.map((span) => ({ ...span, newText: "renamed" })),
          );
        }
        for (const [name, text] of Object.entries(SAMPLE))
          expect(renamed[name]).to.equal(text.replaceAll(word, "renamed"));
      });
    }

    it("go to definition leads to the member", async () => {
      const [{ start }, ...others] = await server.at("definition", MAIN, "GyroError.Inv|alidValue");
      const { line, column } = positionOf(SAMPLE[GYRO], "InvalidValue,");
      expect([start, others]).to.deep.equal([{ line, offset: column }, []]);
    });

    it("organize imports keeps what only a decorator uses", async () => {
      const organized = async (text) => {
        await server.open(MAIN, text);
        const files = await server.request("organizeImports", {
          scope: { type: "file", args: { file: server.folder.path(MAIN) } },
        });
        return server.edited(
          MAIN,
          files.flatMap(({ textChanges }) => textChanges),
        );
      };
      const linking =
        'import { SpiError } from "./bus.js";\n@errorCategory(SpiError)\nexport enum Own { A }\n';
      expect(await organized(`import { isErr } from "errchain";\n${linking}`)).to.equal(linking);
      const printing =
        'import { read } from "./gyro.js";\n@errorCategory\nexport enum Own { A, @error("{}", read(1)) B }\n';
      expect(await organized(printing)).to.equal(printing);
      const tagged =
        'import { SpiError } from "./bus.js";\n/** @errorCategory(SpiError) */\nexport enum Own { A }\n';
      expect(await organized(tagged)).to.equal(tagged);

      const body =
        '@errorCategory\nexport enum Own {\n  @error("isErr {}", read(1).fail)\n  A,\n}\nunwrap(explode());\n';
      const untidy =
        'import { unwrap, fail, isErr } from "errchain";\nimport { read, GyroError, explode } from "./gyro.js";\n';
      const tidy = 'import { unwrap } from "errchain";\nimport { explode, read } from "./gyro.js";\n';
      expect(await organized(untidy + body)).to.equal(tidy + body);
    });

    it("formatting lays out decorated members, and leaves a decorator's own text alone", async () => {
      const untidy =
        '@errorCategory()\nexport enum Own{\n@error(`a  {}\n b`,  1)\nA=1,\n      @error("b") B\n}\nlet  x=[ 1 ];\n';
      await server.open(MAIN, untidy);
      const edits = await server.request("format", {
        file: server.folder.path(MAIN),
        line: 1,
        offset: 1,
        endLine: 9,
        endOffset: 1,
      });
      expect(server.edited(MAIN, edits)).to.equal(
        '@errorCategory()\nexport enum Own {\n    @error(`a  {}\n b`,  1)\n    A = 1,\n    @error("b") B\n}\nlet x = [1];\n',
      );
    });
  });
