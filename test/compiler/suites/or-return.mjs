import { expect } from "chai";
import { positionOf } from "../../support/project.mjs";
import { IMPORTS, RIGHT, SHARED, WRONG } from "./or-return-cases.mjs";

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
    let errors;
    before(() => {
      const files = Object.fromEntries(CASES.map(({ file, source }) => [file, source]));
      const { output } = project({ ...files, "src/shared.ts": SHARED }, OPTIONS).build();
      errors = output.split(/^(?=\S)/m);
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

    it("gives no other error, and shows no generated name", () => {
      expect(
        errors.filter((error) => !error.startsWith("src/case") || error.includes("__errchain")),
      ).to.deep.equal([]);
    });
  });
