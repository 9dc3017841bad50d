import { expect } from "chai";
import { TSPC, succeeded, tsconfig } from "../../support/project.mjs";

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

async function expectFreshBuilds(built, errorsFile, rebuild) {
  for (const [from, to, printed] of EDITS) {
    built.edit(errorsFile, from, to);
    expect(await rebuild()).not.to.include("error TS");
    expect(succeeded(built.node("dist/main.js"))).to.equal(printed);
  }
  built.edit(errorsFile, "(B, A)", "(B)");
  expect(await rebuild()).to.include(UNLINKED);
}

const ONE_PROJECT = { "src/errors.ts": ERRORS, "src/main.ts": main("./errors.js") };
const TWO_PROJECTS = {
  "lib/src/errors.ts": ERRORS,
  "lib/tsconfig.json": tsconfig({ composite: true }),
  "src/main.ts": main("../lib/dist/errors.js"),
  "tsconfig.json": tsconfig({}, { references: [{ path: "lib" }] }),
};

/** `errchain build` follows references unasked. */
export const followReferences = ({ build }) => (build[0] === TSPC ? ["-b"] : []);

/** Runs `steps` beside a watcher that has built cleanly. `after(name, content)` saves a file and gives the next build's text. */
export async function watching(built, flags, steps) {
  const watcher = built.start(...built.toolchain.build, ...flags, "--watch");
  const finished = () => watcher.next(/Watching for file changes/);
  try {
    expect(await finished()).to.include("Found 0 errors");
    await steps(async (name, content) => {
      if (content !== undefined) built.write({ [name]: content });
      // A watcher may say that it is watching just before it does, so a quick save can go unseen.
      const saveAgain = setInterval(() => built.write({ [name]: built.read(name) }), 5000).unref();
      await watcher.next(/File change detected/);
      clearInterval(saveAgain);
      return finished();
    });
  } finally {
    watcher.child.kill();
  }
}

const expectFreshWhileWatching = (built, errorsFile, flags) =>
  watching(built, flags, (after) => expectFreshBuilds(built, errorsFile, () => after(errorsFile)));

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
      await expectFreshBuilds(built, "src/errors.ts", () => built.build().output);
      expect(built.build().output).to.include(UNLINKED);
    });

    it("with project references", async () => {
      const built = project(TWO_PROJECTS);
      succeeded(built.build(...followReferences(toolchain)));
      await expectFreshBuilds(
        built,
        "lib/src/errors.ts",
        () => built.build(...followReferences(toolchain)).output,
      );
    });

    it("while watching project references", () =>
      expectFreshWhileWatching(project(TWO_PROJECTS), "lib/src/errors.ts", followReferences(toolchain)));
  });
