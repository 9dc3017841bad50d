import { existsSync, readFileSync, readdirSync } from "node:fs";
import { expect } from "chai";
import { describeMisuses } from "../compiler/suites/misuses.mjs";
import { expected, sources } from "../support/diagnostics.mjs";
import { PAGES } from "../support/markdown.mjs";
import { CHECKOUT, PLUGIN, ROOT, project, tsconfig } from "../support/project.mjs";

describeMisuses(CHECKOUT);

describe("a diagnostic", () => {
  it("has its code in the docs", () => {
    const codesIn = (files) => {
      const text = files.map((file) => readFileSync(`${ROOT}/${file}`, "utf8")).join("\n");
      return [...new Set(text.match(/(?<!\d)77\d{3}\b/g))].sort();
    };
    const sourceFiles = readdirSync(`${ROOT}/transformer`, { recursive: true }).filter((name) =>
      name.endsWith(".ts"),
    );
    expect(codesIn(PAGES)).to.deep.equal(codesIn(sourceFiles.map((name) => `transformer/${name}`)));
  });

  it("fails the build under --noCheck", () => {
    expect(project(sources(["code-negative.ts"])).tspc("--noCheck")).to.include({
      status: 2,
      stdout: `src/${expected("code-negative.ts")}`,
    });
  });
});

describe("a wrong plugin entry", () => {
  it("stops the build, and shows the right line, without transformProgram", () => {
    const wrong = project(sources([]), { plugins: [{ transform: PLUGIN.transform }] });
    const { status, output } = wrong.tspc();
    expect(output).to.match(
      /^error TS77060: .*\{ "transform": "errchain\/transformer", "transformProgram": true \}.*\n$/,
    );
    expect([status, existsSync(wrong.path("dist"))]).to.deep.equal([1, false]);
  });

  it("names an unknown option", () => {
    const { status, output } = project({
      ...sources([]),
      "tsconfig.json": tsconfig({ plugins: [{ ...PLUGIN, location: false }] }),
    }).tspc();
    expect([status, output]).to.deep.equal([
      2,
      'error TS77061: errchain: the plugin has no option "location". Its options are "locations" and "strict".\n',
    ]);
  });
});
