import { expect } from "chai";
import ts from "typescript";
import { expand } from "../../dist/cjs/transformer/expander/index.js";

const MISPLACED = 77022;

describe("a tag between the tokens of an enum", () => {
  const sources = {
    "before a comma": '/** @errorCategory */ enum E { A /** @error("x") */, B }',
    "before a value": '/** @errorCategory */ enum E { A /** @error("x") */ = 1 }',
    "after a value": '/** @errorCategory */ enum E { A = 1 /** @error("x") */, }',
    "after export": "export /** @errorCategory */ enum E { A }",
    "before the brace": "enum E /** @errorCategory */ { A }",
  };
  for (const [place, source] of Object.entries(sources)) {
    it(`is an error only under strict: ${place}`, () => {
      const { diagnostics, strictDiagnostics } = expand(ts, source, "a.ts");
      expect(diagnostics).to.deep.equal([]);
      expect(strictDiagnostics.map(({ code, start }) => [code, start])).to.deep.equal([
        [MISPLACED, source.lastIndexOf("@")],
      ]);
    });
  }

  it("is the user's own in an enum that is no category", () => {
    expect(expand(ts, 'enum E { A /** @error("x") */, B }', "a.ts")).to.equal(undefined);
  });
});
