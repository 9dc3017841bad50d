// After changing what the expander writes, run `UPDATE=1 npm test` and read the diff.
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { expect } from "chai";
import ts from "typescript";
import { ROOT } from "./project.mjs";

const { expand } = createRequire(import.meta.url)(`${ROOT}/dist/cjs/transformer/expander/index.js`);

const fileNameOf = (name) => `${name.toLowerCase().replace(/\W+/g, "-")}.txt`;

/** Holds each named snippet's expansion to its file in test/expander/snapshots/GROUP. A snippet is text, or `[text, options]`. */
export function describeExpansions(group, snippets) {
  const folder = path.join(ROOT, "test/expander/snapshots", group);
  describe(`the expansion of ${group}`, () => {
    before(() => {
      if (!process.env.UPDATE) return;
      rmSync(folder, { recursive: true, force: true });
      mkdirSync(folder, { recursive: true });
    });

    for (const [name, snippet] of Object.entries(snippets)) {
      it(name, () => {
        const [source, options] = [snippet].flat();
        const { text, diagnostics } = expand(ts, source, "main.ts", options);
        const snapshot = `${source}\n\n---------- expands to ----------\n\n${text}\n`;
        const file = path.join(folder, fileNameOf(name));
        if (process.env.UPDATE) writeFileSync(file, snapshot);
        expect(diagnostics).to.deep.equal([]);
        expect(snapshot).to.equal(readFileSync(file, "utf8"));
      });
    }

    it("has no snapshot without a snippet", () => {
      expect(readdirSync(folder)).to.have.members(Object.keys(snippets).map(fileNameOf));
    });
  });
}
