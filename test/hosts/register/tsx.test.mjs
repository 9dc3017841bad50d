import { expect } from "chai";
import { installed } from "../support/install.mjs";
import { isNode } from "../support/node.mjs";
import {
  BROKEN,
  BROKEN_ERROR,
  PRINTED,
  SAMPLE,
  expectCrashPosition,
  itInBothSpellings,
} from "../support/sample.mjs";
import { PACKAGES } from "./packages.mjs";

const TSX = ["node_modules/tsx/dist/cli.mjs", "--import", "errchain/register"];
const NODES = {
  "this Node": [],
  "Node 26": PACKAGES.registerNode26.filter(isNode),
};

for (const [title, node] of Object.entries(NODES)) {
  describe(`tsx --import errchain/register on ${title}`, () => {
    const { project } = installed([...PACKAGES.tsx, ...node]);

    for (const type of ["module", "commonjs"]) {
      describe(`in a package of type ${type}`, () => {
        function tsx(files, entry) {
          const app = project({ ...files, "package.json": { type }, "tmp/.keep": "" });
          // tsx keeps its own cache among the temporary files.
          return app.run(app.toolchain.node, [...TSX, entry], { env: { TMPDIR: app.path("tmp") } });
        }

        itInBothSpellings("prints the sample's text", (files) =>
          expect(tsx(files, "src/main.ts")).to.include({ status: 0, output: PRINTED }),
        );

        it("maps a stack trace to the source", () =>
          expectCrashPosition(tsx(SAMPLE, "src/crash.ts"), SAMPLE));

        it("stops at a mistake, at its place", () => {
          const { status, stderr } = tsx(BROKEN, "src/main.ts");
          expect(stderr).to.include(BROKEN_ERROR);
          expect(status).to.equal(1);
        });
      });
    }
  });
}
