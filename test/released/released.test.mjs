import { readFileSync, readdirSync } from "node:fs";
import { expect } from "chai";
import { project, succeeded } from "../support/project.mjs";

const EMIT_EXPORTS = [
  "cause",
  "defineCategory",
  "display",
  "failed",
  "message",
  "protoMember",
  "skipBranch",
  "styled",
];

const stored = (name) => readFileSync(new URL(`fixture/${name}`, import.meta.url), "utf8");

/** The files of a stored folder, by their paths in a project's `src`. */
const storedFolder = (folder) =>
  Object.fromEntries(
    readdirSync(new URL(`fixture/${folder}`, import.meta.url)).map((name) => [
      `src/${name.replace(/\.txt$/, "")}`,
      stored(`${folder}/${name}`),
    ]),
  );

const OUTPUT = stored("output.txt");

describe("JavaScript compiled by the release", () => {
  it("uses every export that errchain/emit had", () => {
    const text = Object.values(storedFolder("module")).join("\n");
    const imported = [...text.matchAll(/(\w+) as __errchain_/g)].map(([, name]) => name);
    expect(imported).to.have.members(EMIT_EXPORTS);
  });

  for (const type of ["module", "commonjs"]) {
    it(`prints what it did, as ${type}`, () => {
      const app = project({ ...storedFolder(type), "package.json": { type } });
      expect(succeeded(app.node("src/main.js"))).to.equal(OUTPUT);
    });
  }
});

describe("a program written for the release", () => {
  let app;
  before(() => {
    app = project(storedFolder("src"));
    succeeded(app.build());
  });

  it("compiles, and prints what it did", () => {
    expect(succeeded(app.node("dist/main.js"))).to.equal(OUTPUT);
  });

  for (const file of ["errors.js", "sensor.js", "main.js"]) {
    it(`prints the same when ${file} is a library on the release's own runtime`, () => {
      const names = ["errors.js", "sensor.js", "main.js"];
      const library = stored(`module/${file}.txt`).replace(/"errchain(?:\/emit)?"/g, '"./runtime.js"');
      const mixed = project({
        ...Object.fromEntries(names.map((name) => [name, app.read(`dist/${name}`)])),
        [file]: library,
        "runtime.js": stored("runtime.js.txt"),
      });
      expect(library).to.include("./runtime.js");
      expect(succeeded(mixed.node("main.js"))).to.equal(OUTPUT);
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
    const mixed = project({ "main.js": main, "runtime.js": stored("runtime.js.txt") });
    expect(succeeded(mixed.node("main.js"))).to.equal("012012 true true\n".repeat(2));
  });
});
