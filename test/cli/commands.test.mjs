import { existsSync } from "node:fs";
import { expect } from "chai";
import { expected, sources } from "../support/diagnostics.mjs";
import { CLI, fixture, project, succeeded, tsconfig } from "../support/project.mjs";

const ERRORS = `import { Bus } from "../lib/dist/bus.js";
declare const sensor: { last: number };
throw new Error("the project's code ran");
@errorCategory({ name: "task", links: [null, Bus, Task], overflow: "dropOldest" })
export enum Task {
  /** Stopped | <b>early</b> */
  Stop,
  @error("read {:#x} of {}", sensor.last, 8)
  Read = 3,
}`;
const LIBRARY = {
  "lib/src/bus.ts": "@errorCategory export enum Bus { /** No reply */ Timeout = 1 }",
  "lib/tsconfig.json": tsconfig({ composite: true }),
};
const CATALOG = JSON.parse(fixture("catalog-v1.json"));
const READ = "task(3): read sensor.last of 8\n- Bus(1): No reply\n";

describe("the command line", () => {
  let app;
  before(() => {
    app = project({ ...LIBRARY, "src/errors.ts": ERRORS, "v1.json": fixture("catalog-v1.json") });
    succeeded(app.errchain("build", "-p", "lib"));
  });

  it("has --help and --version, and exits with 2 when it is used wrongly", () => {
    expect(succeeded(app.errchain("decode", "--help"))).to.include("Usage: errchain");
    expect(succeeded(app.errchain("--version"))).to.match(/^\d+\.\d+\.\d+\n$/);
    for (const args of [
      [],
      ["frob"],
      ["build", "--frob"],
      ["expand"],
      ["decode"],
      ["catalog", "extra"],
      ["catalog", "--format", "xml"],
    ]) {
      expect(app.errchain(...args))
        .to.include({ status: 2, stdout: "" })
        .and.have.property("stderr")
        .that.includes("--help");
    }
  });

  it("names a missing file", () => {
    for (const args of [
      ["expand", "no.ts"],
      ["build", "-p", "no.json"],
      ["decode", "Task", "0", "--catalog", "no.json"],
    ]) {
      expect(app.errchain(...args))
        .to.include({ status: 1 })
        .and.have.property("stderr")
        .that.matches(/^errchain: .*no\.\w+.*\n$/);
    }
  });

  it("expands a file, or prints its mistakes", () => {
    expect(succeeded(app.errchain("expand", "src/errors.ts")))
      .to.include("defineCategory(Task, {")
      .and.not.include("@error");
    expect(project(sources(["code-negative.ts"])).errchain("expand", "src/code-negative.ts")).to.include({
      status: 1,
      output: `src/${expected("code-negative.ts")}`,
    });
  });

  it("catalogs a project and the compiled categories that it links, running nothing", () => {
    expect(JSON.parse(succeeded(app.errchain("catalog")))).to.deep.equal(CATALOG);
    const page = succeeded(app.errchain("catalog", "--format", "markdown"));
    expect(page).to.include(
      '```mermaid\ngraph TD\n  c0["Bus"]\n  c1["Task"]\n  c1 -->|1| c0\n  c1 -->|2| c1\n```',
    );
    expect(page).to.include("| 0 | Stop | Stopped \\| &#60;b&#62;early&#60;/b&#62; |");
  });

  it("tells namesakes apart, in files and in functions, and lists a hand-written category", () => {
    const twins = project({
      "src/a.ts":
        "@errorCategory export enum E { First }\nexport function f() { @errorCategory(E2) enum E { Local } @errorCategory enum E2 { X } }",
      "src/b.ts":
        'import { defineCategory } from "errchain";\nexport enum E { Hand = 2 }\ndefineCategory(E, { name: "E" });',
    });
    twins.write({ "all.json": succeeded(twins.errchain("catalog")) });
    expect(
      JSON.parse(twins.read("all.json")).categories.map(({ id, links, handWritten }) => [
        id,
        links,
        handWritten,
      ]),
    ).to.deep.equal([
      ["E2", [], undefined],
      ["src/a.ts#E#1", [], undefined],
      ["src/a.ts#E#2", ["E2"], undefined],
      ["src/b.ts#E", [], true],
    ]);
    expect(twins.errchain("decode", "E", "0", "--catalog", "all.json").stderr).to.include(
      "Use one of: src/a.ts#E#1, src/a.ts#E#2, src/b.ts#E",
    );
    expect(succeeded(twins.errchain("decode", "src/b.ts#E", "2", "--catalog", "all.json"))).to.equal(
      "E(2): Hand\n",
    );
  });

  it("decodes words in each notation, from the project, a catalog or stdin", () => {
    const deep = 0x4db10000 | 0;
    expect(succeeded(app.errchain("decode", "Task", "0x00200013", "2097171"))).to.equal(READ + READ);
    expect(succeeded(app.errchain("decode", "--catalog", "v1.json", "task", String(deep)))).to.match(
      /^(?:(?:- )?task\(0\).*\n){4}- Bus\(1\): No reply\n$/,
    );
    const input = Buffer.from("\uFEFF0X200013\r\n\r\n 2097171\r\n", "utf16le");
    expect(
      succeeded(app.run(process.execPath, [CLI, "decode", "Task", "--catalog", "v1.json"], { input })),
    ).to.equal(READ + READ);
  });

  it("decodes a negative word", () => {
    const wide = { version: 1, categories: [{ ...CATALOG.categories[0], links: [null, null, null, "Bus"] }] };
    const { stdout } = app
      .write({ "wide.json": wide })
      .errchain("decode", "Bus", String(0x92411111 | 0), "--catalog", "wide.json");
    expect(stdout).to.equal(`${Array(5).fill("Bus(1): No reply").join("\n- ")}\n`);
  });

  it("names a bad word's fault and decodes the others", () => {
    const { status, stdout, stderr } = app.errchain(
      "decode",
      "--catalog",
      "v1.json",
      "Task",
      "1e3",
      "9",
      "0x200013",
      "4294967296",
    );
    expect([status, stdout]).to.deep.equal([1, READ]);
    expect(stderr).to.match(
      /^errchain: 1e3: not a word.*\nerrchain: 9: .*task has no code 9\nerrchain: 4294967296: .*32-bit.*\n$/,
    );
  });

  it("refuses a faulty catalog and says why", () => {
    const [bus] = CATALOG.categories;
    const faults = [
      ["{", "JSON"],
      [{ version: 2 }, "has version 2"],
      [{ version: 1, categories: [{ ...bus, links: ["Gone"] }] }, "categories[0].links"],
      [{ version: 1, categories: [{ ...bus, codes: [{}] }] }, "categories[0].codes"],
    ];
    for (const [content, fault] of faults)
      expect(
        app.write({ "bad.json": content }).errchain("decode", "Bus", "1", "--catalog", "bad.json").stderr,
      ).to.include(fault);
  });

  it("passes --check after additions and moves, and names each change of meaning", () => {
    const files = (text, name = "errors") => ({ [`src/${name}.ts`]: text });
    const old = succeeded(
      project(
        files(
          "@errorCategory enum A { X } @errorCategory enum B { X } @errorCategory enum Gone {} @errorCategory(A, B, null) enum T { P, Q, R }",
        ),
      ).errchain("catalog"),
    );
    const check = (changed) =>
      project({ ...changed, "old.json": old }).errchain("catalog", "--check", "old.json");
    succeeded(
      check(
        files(
          "@errorCategory enum A { /** new */ X, Y } @errorCategory enum B { X } @errorCategory enum Gone {} @errorCategory(A, B, T, Gone) enum T { P, Q, R, S }",
          "moved",
        ),
      ),
    );
    const { status, stderr } = check(
      files("@errorCategory enum A { X } @errorCategory enum B { X } @errorCategory(B) enum T { P, R }"),
    );
    expect([status, ...stderr.match(/(?<=^ {2}).*/gm)]).to.deep.equal([
      1,
      "the category Gone was removed",
      "T.Q (code 1) was removed, and its code now means R",
      "T.R was renumbered from 2 to 1",
      "the link from T to A (index 0) was removed",
      "the link from T to B moved from index 1 to 0",
    ]);
  });

  it("checks unbuilt references under --noEmit, and catalogs them, writing nothing", () => {
    const fresh = project({
      ...LIBRARY,
      "src/errors.ts": `${ERRORS}\nimport { chain } from "errchain";\nchain(Task.Stop, Bus.Timeout);`,
      "tsconfig.json": tsconfig({}, { references: [{ path: "lib" }] }),
    });
    expect(fresh.errchain("build", "--noEmit"))
      .to.include({ status: 2 })
      .and.have.property("output")
      .that.matches(/^src\/errors.ts\(12,18\): error TS77040: .*\n$/);
    expect(JSON.parse(succeeded(fresh.errchain("catalog"))).categories.map(({ id }) => id)).to.deep.equal([
      "Bus",
      "Task",
    ]);
    expect([existsSync(fresh.path("dist")), existsSync(fresh.path("lib/dist"))]).to.deep.equal([
      false,
      false,
    ]);
  });
});
