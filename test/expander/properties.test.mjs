import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect } from "chai";
import fc from "fast-check";
import ts from "typescript";
import { sources } from "../support/diagnostics.mjs";
import { ordinaryCode } from "../compiler/suites/ordinary-code-cases.mjs";
import { ROOT, SPELLINGS } from "../support/project.mjs";

const require = createRequire(import.meta.url);
const { expand } = require("../../dist/cjs/transformer/expander/index.js");
const SEED = 20261220;

function run(source) {
  const { text, diagnostics } = expand(ts, source, "a.ts");
  expect(diagnostics).to.deep.equal([]);
  const exports = {};
  new Function(
    "exports",
    "require",
    ts.transpile(text, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 }),
  )(exports, require);
  return exports;
}

describe("the expander", () => {
  it("gives any doc text back as text", () => {
    const awkward = fc.constantFrom(
      '"',
      "'",
      "`",
      "${x}",
      "\\",
      "\\u0041",
      "{",
      "}",
      "{}",
      "{summary}",
      "<variant>",
      "a@b.c",
      "\u2028",
      "*",
      "/",
      " ",
      ")",
      "$&",
    );
    const line = fc
      .string({ unit: fc.oneof(awkward, fc.string({ unit: "binary", maxLength: 2 })), maxLength: 12 })
      .map((text) => `x${text.replace(/[\r\n]/g, "")}x`)
      .filter((text) => !/\*\/|\s@/.test(text));
    fc.assert(
      fc.property(line, line, fc.constantFrom(...Object.values(SPELLINGS)), (summary, details, at) => {
        const doc = `/**\n * ${summary}\n *\n *  ${details}\n */`;
        const { texts } = run(`import { categoryOf } from "errchain";
        ${at("@errorCategory")} enum E {\n${doc}\nA,\n${doc}\n${at('@error("{summary}|{details}|{}", [1][0])')} B }
        export const texts = [categoryOf(E).debug(0), categoryOf(E).debug(1)];`);
        expect(texts).to.deep.equal([summary, `${summary}| ${details}|1`]);
      }),
      { seed: SEED, numRuns: 200 },
    );
  });

  it("neither throws nor hangs on mutated sources, and its map stays true", () => {
    const seeds = [
      ...Object.values(sources()),
      ...Object.values(SPELLINGS).flatMap((at) =>
        Object.values(ordinaryCode(at)).flatMap(([, files]) => Object.values(files)),
      ),
      readFileSync(`${ROOT}/test/runtime/or-return.test.ts`, "utf8"),
    ].filter((text) => typeof text === "string");
    const insertion = fc.constantFrom(
      "",
      "@",
      "@error(",
      "@errorCategory ",
      "(",
      ")",
      "{",
      "}",
      "[",
      '"',
      "`",
      "${",
      "/**",
      "*/",
      "/",
      "\n",
      ",",
      "=",
      ".",
      "enum ",
      "orReturn(",
      "fail",
      "...",
      "{@link ",
      "\\",
    );
    const mutation = fc.tuple(fc.nat(), fc.nat(12), insertion);
    fc.assert(
      fc.property(
        fc.constantFrom(...seeds),
        fc.array(mutation, { minLength: 1, maxLength: 4 }),
        fc.constantFrom("a.ts", "a.tsx"),
        (seed, mutations, name) => {
          const source = mutations.reduce(
            (text, [at, cut, added]) =>
              text.slice(0, at % (text.length + 1)) + added + text.slice((at % (text.length + 1)) + cut),
            seed,
          );
          const { text, map, diagnostics = [] } = expand(ts, source, name, { locationName: name }) ?? {};
          for (const { start, end } of diagnostics)
            expect(0 <= start && start <= end && end <= source.length).to.equal(true);
          for (const { start, end, source: origin, isCopy } of map?.segments ?? []) {
            if (isCopy)
              expect(text.slice(start, end).length).to.equal(source.slice(origin.start, origin.end).length);
          }
        },
      ),
      { seed: SEED, numRuns: Number(process.env.RUNS ?? 3000) },
    );
  });

  it("leaves its own output alone", () => {
    const { text } = expand(
      ts,
      'import { fail } from "errchain";\n/** @errorCategory */ enum E { A }\nfail(E.A);',
      "a.ts",
    );
    expect(expand(ts, text, "a.ts")).to.equal(undefined);
  });

  it("does not parse a file that never mentions errchain", () => {
    expect(expand(undefined, "export enum E { A }", "a.ts")).to.equal(undefined);
  });

  it("turns orReturn into a test and a return, with no closure, generator or throw", () => {
    const { text } = expand(
      ts,
      'import { orReturn } from "errchain";\nfunction f(): R { const { a } = orReturn(g()); }',
      "a.ts",
    );
    const body = ts
      .transpile(text, { target: ts.ScriptTarget.ES2022 })
      .replace(/^import.*\n/, "")
      .replace(/\s+/g, " ")
      .replaceAll("__errchain_", "");
    expect(body).to.equal(
      "function f() { const result1 = g(); if (failed(result1)) return result1; const { a } = result1; } ",
    );
  });
});
