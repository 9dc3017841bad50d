import { expect } from "chai";
import { itCrossesProcessesAndThreads } from "../../runtime/node-suite.mjs";
import { DIFFERENCES, SAMPLE_ERRORS } from "../../runtime/sample-errors.mjs";
import { installed } from "../support/install.mjs";
import { PACKAGES } from "./packages.mjs";
import { RUNNERS, failuresIn } from "./runners.mjs";

const spec = (comparisons) => `import { unwrap } from "errchain";
  import { context, report } from "errchain/report";
  import { attached, reported } from "./errors.js";
  const nested = (...args) => context(reported(...args), "outer");
  const differences = Object.entries(${DIFFERENCES});
  ${comparisons}
  test("fails on a report", () => { throw reported({ help: "retry" }); });
  test("fails on an unwrapped report", () => unwrap(reported({}, "other.ts:1:1")));
  test("fails on an attached error", () => unwrap(attached()));`;

describe("test runners, on Node 22", () => {
  const { project } = installed(PACKAGES.assertions);
  const failedTests = ({ stdout, output }) => {
    expect(stdout, output).to.include("testResults");
    const [{ assertionResults }] = JSON.parse(stdout).testResults;
    expect(assertionResults.length, output).to.be.above(3);
    const failed = assertionResults.filter(({ status }) => status === "failed");
    return Object.fromEntries(
      failed.map(({ title, failureMessages }) => [title, failureMessages.join("\n")]),
    );
  };

  function expectOnlyTheThrowsShownWhole(failed) {
    expect(failed).to.have.keys(
      "fails on a report",
      "fails on an unwrapped report",
      "fails on an attached error",
    );
    for (const title of ["fails on a report", "fails on an unwrapped report"])
      expect(failed[title]).to.include("in full: no page: [Users(0): Load: Db(0): Timeout; cache down]");
    expect(failed["fails on an attached error"]).to.include("Users(0): Load: Db(0): Timeout: socket closed");
  }

  itCrossesProcessesAndThreads(project);

  it("Vitest tells every difference but that of location, and shows a thrown error whole", () => {
    const comparisons = `const thrown = (...args) => reported(...args).toError();
      for (const matcher of ["toEqual", "toStrictEqual"]) {
        for (const make of [reported, attached, nested, thrown]) {
          test(matcher + make.name, () => expect(make())[matcher](make({}, "other.ts:1:1")));
          for (const [name, options] of differences)
            test(matcher + make.name + name, () => {
              expect(make()).not[matcher](make(options));
              expect(make(options)).not[matcher](make());
            });
        }
        test(matcher + "exit code", () => expect(reported()).not[matcher](reported({ exitCode: 1 })));
        test(matcher + "no cause", () => expect(report("a", { cause: "b" })).not[matcher](report("a")));
      }
      test("toThrow", () => expect(() => unwrap(reported())).toThrow("no page"));`;
    const native = `import { context, report } from "errchain/report";
      const openSocket = () => new Error("refused");
      test("fails on a native cause", () => { throw context(report("a", { cause: openSocket() }), "b"); });`;
    const app = project({ ...SAMPLE_ERRORS, "errors.test.js": spec(comparisons), "native.test.js": native });
    const vitest = (...args) =>
      app.node("node_modules/vitest/vitest.mjs", "run", "--globals", "--no-cache", ...args);
    expectOnlyTheThrowsShownWhole(failedTests(vitest("errors", "--reporter=json")));
    const shown = vitest("errors", "-t", "fails on").stderr.split("FAIL").slice(1);
    expect(shown).to.have.length(3);
    for (const text of shown)
      expect(text)
        .to.include("Db(0): Timeout")
        .and.match(/cache down|socket closed/);
    expect(vitest("native").stderr).to.match(/Caused by: Error[^]*refused[^]*openSocket/);
  });

  for (const [runner, command] of Object.entries(RUNNERS)) {
    it(`${runner} compares and shows an error with fields`, () => {
      const spec = `import { withAttach, withFields } from "./errors.js";
        test("location", () => expect(withFields()).toStrictEqual(withFields(9, "other.ts:1:1")));
        test("attach", () => expect(withFields()).toStrictEqual(withAttach()));
        test("subset", () => expect(withFields()).toMatchObject({ codeName: "Gone", fields: { id: 9 } }));
        test("alone", () => expect(withFields()).toEqual(withFields(10)));
        test("inside", () => expect({ all: [withFields()] }).toEqual({ all: [withFields(10)] }));
        test("thrown", () => { throw withFields(); });`;
      const { stderr } = project({ ...SAMPLE_ERRORS, "errors.test.js": spec }).node(...command);
      const failures = failuresIn(stderr);
      expect(
        failures.map((text) => text.split(/\s/)[0]),
        stderr,
      ).to.deep.equal(["alone", "inside", "thrown"]);
      for (const text of failures) expect(text).to.include("Items(0): no item 9");
      for (const diff of failures.slice(0, 2)) expect(diff).to.include("Items(0): no item 10");
    });
  }

  it("Jest compares as it does any Error, tells the rest in render, and shows a thrown error whole", () => {
    const comparisons = `import { render } from "errchain/report";
      const withFields = (id) => Object.assign(new Error("a"), { fields: { id } });
      test("any Error", () => expect(withFields(1)).toEqual(withFields(2)));
      test("fields", () => expect(reported()).toEqual(reported({ fields: { id: 1 } })));
      test("message", () => expect(() => expect(report("a")).toEqual(report("b"))).toThrow("toEqual"));
      test("location", () => expect(nested()).toStrictEqual(nested({}, "other.ts:1:1")));
      test("render", () => expect(render(reported(), "line")).not.toEqual(render(reported({ fields: { id: 1 } }), "line")));
      test("toThrow", () => expect(() => unwrap(reported())).toThrow("no page"));`;
    const app = project({
      ...SAMPLE_ERRORS,
      "errors.test.js": spec(comparisons),
      "jest.config.json": { transform: {} },
    });
    const flags = ["--json", "--runInBand", "--no-watchman", "--cacheDirectory", app.path("cache")];
    expectOnlyTheThrowsShownWhole(
      failedTests(app.node("--experimental-vm-modules", "node_modules/jest/bin/jest.js", ...flags)),
    );
  });
});
