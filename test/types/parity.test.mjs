// A stock tsc is the oracle: errchain may refuse more, but only with an error of its own that says why.
import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { PAGES, blocksOf } from "../support/markdown.mjs";
import { project } from "../support/project.mjs";

/** It tests a type guard that only the transformer writes. */
const ONLY_WITH_TRANSFORMER = "filters.ts";

const COMMENT_OR_DECORATOR =
  /\/\*[^]*?\*\/|\/\/.*|(@error(?:Category)?\b(?:\((?:"(?:\\.|[^"\\])*"|[^()"]|\([^()]*\))*\))?)/g;

const inJSDoc = (code) =>
  code.replace(COMMENT_OR_DECORATOR, (text, decorator) => (decorator ? `\n/** ${text} */` : text));

/** Without their directives the wrong lines are compared too. */
const typeTests = readdirSync(import.meta.dirname)
  .filter((name) => name.endsWith(".ts") && name !== ONLY_WITH_TRANSFORMER)
  .map((name) => [
    `src/types/${name}`,
    readFileSync(path.join(import.meta.dirname, name), "utf8").replaceAll("// @ts-expect-error", "//"),
  ]);

const examples = PAGES.flatMap((page) =>
  blocksOf(page)
    .filter(({ language }) => language === "ts")
    .map(({ file, code }, index) => [`src/${page}/${file ?? `src/example${index}.ts`}`, inJSDoc(code)]),
);

/** The codes of the errors on each line. */
function errorsIn({ output }) {
  const errors = new Map();
  for (const [, file, line, code] of output.matchAll(/^(\S+)\((\d+),\d+\): error TS(\d+)/gm))
    errors.set(`${file}:${line}`, [...(errors.get(`${file}:${line}`) ?? []), Number(code)]);
  return errors;
}

describe("errchain and a stock tsc", () => {
  it("refuse the same lines of the type tests and the docs, but for errchain's own errors", () => {
    const files = Object.fromEntries([...typeTests, ...examples]);
    const app = project(files, { noEmit: true, types: ["node"], moduleDetection: "force" });
    const runs = [app.tsc(), app.tspc()];
    const [stock, ours] = runs.map(errorsIn);
    // A stock tsc cannot see the failures that orReturn adds to an inferred type, and refuses code that reads them.
    const mayInfer = (line) =>
      line.startsWith("src/docs/") && files[line.split(":")[0]].includes("orReturn(");
    const isExplained = (line) =>
      ours.get(line)?.every((code) => Math.floor(code / 1000) === 77) ?? mayInfer(line);
    const differing = [...stock.keys(), ...ours.keys()].filter((line) => stock.has(line) !== ours.has(line));
    expect(
      differing.filter((line) => !isExplained(line)),
      runs[0].output + runs[1].output,
    ).to.deep.equal([]);

    // A syntax error would stop both before they checked any type.
    const refused = [...stock.keys()].filter((line) => line.startsWith("src/types/"));
    expect(refused).to.have.length.above(20);
    expect(differing).to.have.length.above(10);
  });
});
