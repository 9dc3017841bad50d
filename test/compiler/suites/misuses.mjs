// After changing a message, run `UPDATE=1 npm test` and read the diff.
import { existsSync, writeFileSync } from "node:fs";
import { expect } from "chai";
import { CASES, errorsOf, expected, expectedFile, sources } from "../../support/diagnostics.mjs";

export const describeMisuses = ({ project }, exitCode = 2) =>
  describe("a misuse", () => {
    let build;
    before(() => {
      build = project(sources(), { noUnusedLocals: true, declaration: true }).build();
      if (process.env.UPDATE)
        for (const name of CASES) writeFileSync(expectedFile(name), errorsOf(build.stdout, name));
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
      expect(build.output.length).to.equal(
        CASES.reduce((sum, name) => sum + "src/".length + expected(name).length, 0),
      );
      expect(build.status).to.equal(exitCode);
    });

    for (const option of ["noEmit", "noEmitOnError"]) {
      it(`fails the build under ${option}`, () => {
        const names = ["code-negative.ts", "unlinked-member.ts"];
        const broken = project(sources(names), { [option]: true });
        const { status, stdout } = broken.build();
        expect(stdout).to.equal(names.map((name) => `src/${expected(name)}`).join(""));
        expect(existsSync(broken.path("dist"))).to.equal(false);
        const mistyped = project({ "src/main.ts": 'export const n: number = "";' }, { [option]: true });
        expect(status).to.equal(mistyped.tsc().status).and.not.equal(0);
      });
    }

    it("is one error where an unclosed annotation breaks the syntax around it", () => {
      const { stdout } = project({
        "src/a.ts": '@errorCategory\nexport enum E { @error("{}",\n 1 + 2\n A, B }',
      }).build();
      expect(stdout).to.match(/^src\/a.ts\(2,17\): error TS77020: .*\n$/);
    });
  });
