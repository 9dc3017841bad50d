import { expect } from "chai";
import { shownFile } from "../../support/markdown.mjs";
import { positionOf, succeeded } from "../../support/project.mjs";
import { installed } from "../support/install.mjs";
import { BROKEN, BROKEN_ERROR, PRINTED, SAMPLE, itInBothSpellings } from "../support/sample.mjs";
import { PACKAGES } from "./packages.mjs";

const BUNFIG = { "bunfig.toml": shownFile("docs/hosts.md", "bunfig.toml") };

describe("Bun", () => {
  const { project } = installed(PACKAGES.bun);
  const bun = (files, ...args) => {
    const app = project({ ...BUNFIG, ...files });
    return app.run(app.path("node_modules/.bin/bun"), args, { env: { DO_NOT_TRACK: "1" } });
  };
  const lineOf = (files, text) => positionOf(files["src/gyro.ts"], text).line;

  itInBothSpellings("runs the sample, and a stack has the user's line", (files) => {
    expect(succeeded(bun(files, "run", "src/main.ts"))).to.equal(PRINTED);
    const { stderr } = bun(files, "run", "src/crash.ts");
    expect(stderr).to.match(new RegExp(`at explode .*src/gyro.ts:${lineOf(files, "boom")}:`));
  });

  itInBothSpellings("runs tests, with coverage on the user's lines", (files) => {
    const test =
      'import { read } from "./gyro.js";\ntest("reads", () => expect(String(read(300))).toContain("InvalidValue"));';
    const { status, output } = bun({ ...files, "src/gyro.test.ts": test }, "test", "--coverage");
    expect(status, output).to.equal(0);
    const uncovered = /src\/gyro.ts .*\| (.*)/.exec(output)[1];
    expect(uncovered.split(",").at(-1)).to.match(new RegExp(`${lineOf(files, "boom")}$`));
  });

  it("shows our errors", () => {
    const { status, stderr } = bun(BROKEN, "run", "src/main.ts");
    expect(status).to.equal(1);
    expect(stderr).to.include(BROKEN_ERROR);
  });

  it("leaves CommonJS, JSX, queries and text imports as Bun has them", () => {
    const files = {
      ...SAMPLE,
      "src/plain.cts": "const one: number = 1;\nmodule.exports = { one };",
      "src/assigned.ts": "export = { two: 2 };",
      "src/failing.cts":
        'import errchain = require("errchain");\n/** @errorCategory */ enum E { A }\nexport = errchain.fail(E.A);',
      "src/view.tsx":
        '/** @jsxRuntime classic */\n/** @jsx h */\nimport { fail } from "errchain";\n@errorCategory() enum E { B }\nconst h = (_: string, __: null, ...parts: unknown[]) => parts.join("|");\nexport default <p>a  {fail(E.B)}\n b</p>;',
      "src/main.ts": `import plain from "./plain.cts";
        import assigned from "./assigned.ts";
        import failing from "./failing.cts";
        import view from "./view.tsx";
        import { SpiError } from "./bus.ts?again";
        import text from "./crash.ts" with { type: "text" };
        console.log(JSON.stringify([plain.one, assigned.two, String(failing), view, SpiError.Timeout, text]));`,
    };
    expect(JSON.parse(succeeded(bun(files, "run", "src/main.ts")))).to.deep.equal([
      1,
      2,
      "E(0): A",
      "a  |E(0): B|b",
      1,
      SAMPLE["src/crash.ts"],
    ]);
  });
});
