import { expect } from "chai";
import { TSPC, succeeded, tsconfig } from "../../support/project.mjs";
import { watching } from "../../support/watching.mjs";

const ERRORS = `@errorCategory export enum A { /** first doc */ X }
@errorCategory export enum B { X }
/** @errorCategory(A, B) */
export enum Top { @error("first format") X }`;
const main = (errors) => `import { chain } from "errchain";
import { A, Top } from "${errors}";
const error = chain(A.X, Top.X);
console.log(error.bits.toString(16), error);`;

/** Each edit of the categories, with what the program then prints. */
const EDITS = [
  ["first doc", "second doc", "100000 Top(0): first format\n- A(0): second doc\n"],
  ["first format", "second format", "100000 Top(0): second format\n- A(0): second doc\n"],
  ["(A, B)", "(B, A)", "200000 Top(0): second format\n- A(0): second doc\n"],
];
const UNLINKED = "src/main.ts(3,26): error TS77040: errchain: A is not linked to Top";

async function expectFreshBuilds(built, errorsFile, after) {
  const afterEdit = (from, to, check) => after(errorsFile, built.read(errorsFile).replace(from, to), check);
  for (const [from, to, printed] of EDITS) {
    await afterEdit(from, to, (output) => {
      expect(output).not.to.include("error TS");
      expect(succeeded(built.node("dist/main.js"))).to.equal(printed);
    });
  }
  await afterEdit("(B, A)", "(B)", (output) => expect(output).to.include(UNLINKED));
}

/** As the `after` of `watching`, with one build for each save. */
const building = (built, flags) => (name, content, check) =>
  check(built.write({ [name]: content }).build(...flags).output);

const ONE_PROJECT = { "src/errors.ts": ERRORS, "src/main.ts": main("./errors.js") };
const TWO_PROJECTS = {
  "lib/src/errors.ts": ERRORS,
  "lib/tsconfig.json": tsconfig({ composite: true }),
  "src/main.ts": main("../lib/dist/errors.js"),
  "tsconfig.json": tsconfig({}, { references: [{ path: "lib" }] }),
};

/** `errchain build` follows references unasked. */
export const followReferences = ({ build }) => (build[0] === TSPC ? ["-b"] : []);

const expectFreshWhileWatching = (built, errorsFile, flags) =>
  watching(built, flags, (after) => expectFreshBuilds(built, errorsFile, after));

export const describeWatch = ({ project }) =>
  describe("a watcher", () => {
    it("gives what a clean build gives", () =>
      expectFreshWhileWatching(project(ONE_PROJECT), "src/errors.ts", []));
  });

export const describeRebuilds = (toolchain) =>
  describe("a rebuild gives what a clean build gives", () => {
    const { project } = toolchain;

    it("when incremental, after a stock tsc too, and repeats a stored error at its place", async () => {
      const built = project(ONE_PROJECT, { incremental: true });
      built.tsc();
      succeeded(built.build());
      await expectFreshBuilds(built, "src/errors.ts", building(built, []));
      expect(built.build().output).to.include(UNLINKED);
    });

    it("with project references", async () => {
      const built = project(TWO_PROJECTS);
      succeeded(built.build(...followReferences(toolchain)));
      await expectFreshBuilds(built, "lib/src/errors.ts", building(built, followReferences(toolchain)));
    });

    it("while watching project references", () =>
      expectFreshWhileWatching(project(TWO_PROJECTS), "lib/src/errors.ts", followReferences(toolchain)));
  });
