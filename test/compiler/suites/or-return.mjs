import { expect } from "chai";
import { positionOf, succeeded } from "../../support/project.mjs";
import { IMPORTS, RIGHT, RUNS, RUNS_PRINTED, SHARED, WRONG } from "./or-return-cases.mjs";

const MARK = /\/\*!(\d+)\*\//;

const CASES = Object.entries({ ...RIGHT, ...WRONG }).map(([name, text], index) => {
  const marked = `${IMPORTS}\n${text}\n`;
  const [mark, code] = MARK.exec(marked) ?? [];
  const file = `src/case${index}.ts`;
  const errors = mark ? [`${file}(${Object.values(positionOf(marked, mark))}): error TS${code}`] : [];
  return {
    title: `${mark ? "is wrong" : "is right"} with ${name}`,
    file,
    source: marked.replace(MARK, ""),
    errors,
  };
});

const OPTIONS = {
  declaration: true,
  noUnusedLocals: true,
  noImplicitReturns: true,
  allowUnreachableCode: false,
  allowUnusedLabels: false,
};

export const describeOrReturnTypes = ({ project }) =>
  describe("to the checker, orReturn", () => {
    let folder;
    let errors;
    before(() => {
      const files = Object.fromEntries(CASES.map(({ file, source }) => [file, source]));
      folder = project({ ...files, "src/shared.ts": SHARED, "src/runs.ts": RUNS }, OPTIONS);
      errors = folder.build().output.split(/^(?=\S)/m);
    });

    for (const { title, file, errors: expected } of CASES) {
      it(title, () => {
        const own = errors.filter((error) => error.startsWith(file));
        expect(
          own.map((error) => /^.*?TS\d+/.exec(error)[0]),
          own.join(""),
        ).to.deep.equal(expected);
      });
    }

    it("runs as it reads, beside the checker's copies", () =>
      expect(succeeded(folder.node("dist/runs.js"))).to.equal(RUNS_PRINTED));

    it("gives no other error, and shows no generated name", () => {
      expect(
        errors.filter((error) => !error.startsWith("src/case") || error.includes("__errchain")),
      ).to.deep.equal([]);
    });
  });
