import { expect } from "chai";
import { project, succeeded, tsconfig } from "./support/project.mjs";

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

const oneProject = (options) => project({ "src/errors.ts": ERRORS, "src/main.ts": main("./errors.js") }, options);
const twoProjects = () => project({
  "lib/src/errors.ts": ERRORS,
  "lib/tsconfig.json": tsconfig({ composite: true }),
  "src/main.ts": main("../lib/dist/errors.js"),
  "tsconfig.json": tsconfig({}, { references: [{ path: "lib" }] }),
});

describe("a rebuild gives what a clean build gives", () => {
  it("under --incremental, after a stock tsc too, and repeats a stored error at its place", async () => {
    const built = oneProject({ incremental: true });
    built.tsc();
    succeeded(built.tspc());
    await expectFreshBuilds(built, "src/errors.ts", () => built.tspc().output);
    expect(built.tspc().output).to.include(UNLINKED);
  });

  it("under -b with project references", async () => {
    const built = twoProjects();
    succeeded(built.tspc("-b"));
    await expectFreshBuilds(built, "lib/src/errors.ts", () => built.tspc("-b").output);
  });

  const watchers = {
    "tspc --watch": [oneProject, "src/errors.ts", ["node_modules/ts-patch/bin/tspc.js", "--watch"]],
    "errchain build --watch": [twoProjects, "lib/src/errors.ts", ["node_modules/errchain/dist/cjs/transformer/cli/main.js", "build", "--watch"]],
  };
  for (const [name, [make, errorsFile, args]] of Object.entries(watchers)) {
    it(`under ${name}`, async () => {
      const built = make();
      const watcher = built.start(...args);
      try {
        const finished = () => watcher.next(/Watching for file changes/);
        expect(await finished()).to.include("Found 0 errors");
        await expectFreshBuilds(built, errorsFile, finished);
      } finally {
        watcher.child.kill();
      }
    });
  }
});
