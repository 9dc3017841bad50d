import { readFileSync, readdirSync } from "node:fs";
import { expect } from "chai";
import { defineCategory } from "errchain";
import { Report } from "errchain/report";
import { PLUGIN, project, succeeded } from "../support/project.mjs";

const FIRST_EXPORTS = [
  "cause",
  "defineCategory",
  "display",
  "failed",
  "message",
  "protoMember",
  "skipBranch",
  "styled",
];

/** For each release: what `errchain/emit` exported, the modules in its stored runtime, and its plugin options. */
const RELEASES = {
  "88e0582": { emitExports: FIRST_EXPORTS, bundled: /"errchain(?:\/emit)?"/g, options: {} },
  "4cbc4dd": {
    emitExports: [...FIRST_EXPORTS, "invoke", "success", "tagArguments"],
    bundled: /"errchain(?:\/emit|\/report)?"/g,
    options: { strict: true },
  },
};
const FILES = ["errors.js", "sensor.js", "main.js"];

const read = (name) => readFileSync(new URL(name, import.meta.url), "utf8");

/** The files of a stored folder, by their paths in a project's `src`. */
const storedFolder = (folder) =>
  Object.fromEntries(
    readdirSync(new URL(folder, import.meta.url)).map((name) => [
      `src/${name.replace(/\.txt$/, "")}`,
      read(`${folder}/${name}`),
    ]),
  );

for (const [release, { emitExports, bundled, options }] of Object.entries(RELEASES)) {
  const output = read(`${release}/output.txt`);
  const runtime = read(`${release}/runtime.js.txt`);

  describe(`JavaScript compiled by ${release}`, () => {
    it("uses every export that errchain/emit had", () => {
      const text = Object.values(storedFolder(`${release}/module`)).join("\n");
      const imported = [...text.matchAll(/(\w+) as __errchain_/g)].map(([, name]) => name);
      expect([...new Set(imported)]).to.have.members(emitExports);
    });

    for (const type of ["module", "commonjs"]) {
      it(`prints what it did, as ${type}`, () => {
        const app = project({ ...storedFolder(`${release}/${type}`), "package.json": { type } });
        expect(succeeded(app.node("src/main.js"))).to.equal(output);
      });
    }
  });

  describe(`a program written for ${release}`, () => {
    let app;
    before(() => {
      app = project(storedFolder(`${release}/src`), { plugins: [{ ...PLUGIN, ...options }] });
      succeeded(app.build());
    });

    it("compiles, and prints what it did", () => {
      expect(succeeded(app.node("dist/main.js"))).to.equal(output);
    });

    for (const file of FILES) {
      it(`prints the same when ${file} is a library on the release's own runtime`, () => {
        const library = read(`${release}/module/${file}.txt`).replace(bundled, '"./runtime.js"');
        const mixed = project({
          ...Object.fromEntries(FILES.map((name) => [name, app.read(`dist/${name}`)])),
          [file]: library,
          "runtime.js": runtime,
        });
        expect(library).to.include("./runtime.js");
        expect(succeeded(mixed.node("main.js"))).to.equal(output);
      });
    }

    it("chains categories of either copy onto errors of the other", () => {
      const main = `import * as today from "errchain";
        import * as release from "./runtime.js";
        for (const [lower, upper] of [[today, release], [release, today]]) {
          const [Low, High] = [{ A: 0, 0: "A" }, { A: 0, B: 1, C: 2, 0: "A", 1: "B", 2: "C" }];
          lower.defineCategory(Low, { name: "Low" });
          upper.defineCategory(High, { name: "High", links: () => [Low] });
          const made = [0, 1, 2, 0, 1, 2].map((code) => upper.chainErr(lower.fail(0, Low), code, High));
          let thrown;
          try { lower.unwrap(made[2]); } catch (error) { thrown = error; }
          console.log(made.map(({ bits }) => bits & 15).join(""), upper.causedBy(made[2], 0, Low), today.causedBy(thrown, 0, Low));
        }`;
      const mixed = project({ "main.js": main, "runtime.js": runtime });
      expect(succeeded(mixed.node("main.js"))).to.equal("012012 true true\n".repeat(2));
    });
  });
}

describe("an attached error's JSON, stored by 4cbc4dd", () => {
  it("opens whole", () => {
    const [Spi, Gyro] = [{ Timeout: 3 }, { Init: 0 }];
    defineCategory(Spi, { name: "Spi", text: { 3: "No reply" } });
    defineCategory(Gyro, { name: "gyro", links: [null, Spi] });
    const stored = read("4cbc4dd/attached-error.json.txt");
    const opened = Report.fromJSON(stored).find(Gyro);
    expect(opened.fields).to.deep.equal({ port: 9, tags: ["a"], tries: 3 });
    expect(JSON.parse(JSON.stringify(opened))).to.deep.equal(JSON.parse(stored));
  });
});
