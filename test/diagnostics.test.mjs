import { existsSync, readFileSync } from "node:fs";
import { expect } from "chai";
import { describeMisuses } from "./suites/misuses.mjs";
import { expected, sources } from "./support/diagnostics.mjs";
import { CHECKOUT, PLUGIN, ROOT, project, tsconfig } from "./support/project.mjs";

describeMisuses(CHECKOUT);

describe("a diagnostic", () => {
  it("has its code in the docs", () => {
    const codesIn = (file) => [...new Set(readFileSync(`${ROOT}/${file}`, "utf8").match(/(?<!\d)77\d{3}\b/g))].sort();
    expect(codesIn("docs/diagnostics.md")).to.deep.equal(codesIn("transformer/problems.ts"));
  });

  it("fails the build under --noCheck", () => {
    expect(project(sources(["code-negative.ts"])).tspc("--noCheck")).to.include({ status: 2, stdout: `src/${expected("code-negative.ts")}` });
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
