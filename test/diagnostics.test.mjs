// After changing a message, run with UPDATE=1 and read the diff.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { expect } from "chai";
import { CASES, errorsOf, expected, expectedFile, sources } from "./support/diagnostics.mjs";
import { PLUGIN, ROOT, project, tsconfig } from "./support/project.mjs";

describe("a misuse", () => {
  let build;
  before(() => {
    build = project(sources(), { noUnusedLocals: true, declaration: true }).tspc();
    if (process.env.UPDATE) for (const name of CASES) writeFileSync(expectedFile(name), errorsOf(build.stdout, name));
  });

  for (const name of CASES) {
    it(`is one error: ${name}`, () => {
      const errors = errorsOf(build.stdout, name);
      expect(errors).to.equal(expected(name));
      expect(errors.match(/error TS\d+/g)).to.have.length(1);
      expect(errors).not.to.match(/__errchain|\$Links|Linked<|Accepts<|^\s+at /m);
    });
  }

  it("is all that the build prints", () => {
    expect(build.output.length).to.equal(CASES.reduce((sum, name) => sum + "src/".length + expected(name).length, 0));
    expect(build.status).to.equal(2);
  });

  it("has its code in the docs", () => {
    const codesIn = (file) => [...new Set(readFileSync(`${ROOT}/${file}`, "utf8").match(/(?<!\d)77\d{3}\b/g))].sort();
    expect(codesIn("docs/diagnostics.md")).to.deep.equal(codesIn("transformer/problems.ts"));
  });

  for (const flag of ["--noEmit", "--noEmitOnError", "--noCheck"]) {
    it(`fails the build under ${flag}`, () => {
      const names = flag === "--noCheck" ? ["code-negative.ts"] : ["code-negative.ts", "unlinked-member.ts"];
      const broken = project(sources(names));
      const { status, stdout } = broken.tspc(flag);
      expect(stdout).to.equal(names.map((name) => `src/${expected(name)}`).join(""));
      expect([status === 0, existsSync(broken.path("dist"))]).to.deep.equal([false, flag === "--noCheck"]);
    });
  }

  it("is one error where an unclosed annotation breaks the syntax around it", () => {
    const { stdout } = project({ "src/a.ts": '@errorCategory\nexport enum E { @error("{}",\n 1 + 2\n A, B }' }).tspc();
    expect(stdout).to.match(/^src\/a.ts\(2,17\): error TS77020: .*\n$/);
  });
});

describe("a wrong plugin entry", () => {
  it("stops the build, and shows the right line, without transformProgram", () => {
    const wrong = project(sources([]), { plugins: [{ transform: PLUGIN.transform }] });
    const { status, output } = wrong.tspc();
    expect(output).to.match(/^error TS77060: .*\{ "transform": "errchain\/transformer", "transformProgram": true \}.*\n$/);
    expect([status, existsSync(wrong.path("dist"))]).to.deep.equal([1, false]);
  });

  it("names an unknown option", () => {
    const { status, output } = project({ ...sources([]), "tsconfig.json": tsconfig({ plugins: [{ ...PLUGIN, location: false }] }) }).tspc();
    expect([status, output]).to.deep.equal([2, 'error TS77061: errchain: the plugin has no option "location". Its one option is "locations".\n']);
  });
});
