import { expect } from "chai";
import { shownFile } from "../../support/markdown.mjs";
import { PLUGIN, positionOf, succeeded, tsconfig } from "../../support/project.mjs";
import { installed } from "../support/install.mjs";
import { BROKEN, BROKEN_ERROR, PRINTED, SAMPLE, itInBothSpellings } from "../support/sample.mjs";
import { PACKAGES } from "./packages.mjs";

const CONFIG = shownFile("docs/hosts.md", "jest.config.mjs");

const PRINTS_SAMPLE = `test("the sample", async () => {
  let printed = "";
  console.log = (...values: unknown[]) => void (printed += values.join(" ") + "\\n");
  await import("./main.js");
  expect(printed).toBe(${JSON.stringify(PRINTED)});
});`;

describe("Jest", () => {
  const { project } = installed(PACKAGES.jest);
  const withJest = (files) => project({ "jest.config.mjs": CONFIG, ...files });
  const JEST = ["node_modules/jest/bin/jest.js", "--runInBand", "--cacheDirectory=.cache"];
  const jest = (app, ...args) => app.node(...JEST, ...args);

  itInBothSpellings("runs the sample, with stacks and coverage on the user's lines", (files) => {
    const app = withJest({
      ...files,
      "src/main.test.ts": PRINTS_SAMPLE,
      "src/crash.test.ts": 'import { explode } from "./gyro.js";\ntest("crashes", () => explode());',
    });
    const thrown = positionOf(files["src/gyro.ts"], 'new Error("boom")');
    expect(jest(app, "crash").stderr).to.match(
      new RegExp(`at .*src/gyro.ts:${thrown.line}:${thrown.column}`),
    );
    for (const provider of ["babel", "v8"]) {
      const table = succeeded(jest(app, "main", "--coverage", `--coverageProvider=${provider}`));
      const uncovered = /gyro.ts .*\| (.*)/.exec(table)[1].trim();
      expect(uncovered).to.equal(
        provider === "v8" ? `${thrown.line - 1}-${thrown.line + 1}` : `${thrown.line}`,
      );
    }
  });

  it("runs it as ES modules, and with no tsconfig", () => {
    const files = { ...SAMPLE, "src/main.test.ts": `${PRINTS_SAMPLE}\nimport.meta.url;` };
    succeeded(
      withJest({
        ...files,
        "jest.config.mjs": CONFIG.replace("{", '{ extensionsToTreatAsEsm: [".ts"],'),
      }).node("--experimental-vm-modules", ...JEST),
    );
    const bare = withJest({ ...SAMPLE, "package.json": {}, "src/main.test.ts": PRINTS_SAMPLE });
    succeeded(bare.run("rm", ["tsconfig.json"]));
    succeeded(jest(bare));
  });

  it("shows our errors", () => {
    const { status, stderr } = jest(withJest({ ...BROKEN, "src/main.test.ts": PRINTS_SAMPLE }));
    expect(status).to.equal(1);
    expect(stderr).to.include(BROKEN_ERROR);
  });

  it("mocks a module before it is imported, and compiles JSX", () => {
    const mocking = (imports, name) => `import { value } from "./real.js";
      ${imports}
      const mockValue = "mocked";
      ${name}.unmock("./view.js").mock("./real.js", () => ({ value: mockValue }));
      test("is mocked", () => expect(value).toBe("mocked"));`;
    const app = withJest({
      "tsconfig.json": tsconfig({ jsx: "react", jsxFactory: "h" }),
      "src/real.ts": 'export const value = "real";',
      "src/view.tsx":
        'import { fail } from "errchain";\n@errorCategory() enum E { B }\nconst h = (_: string, __: null, part: unknown) => String(part);\nexport default <p>{fail(E.B)}</p>;',
      "src/global.test.ts": mocking("", "jest"),
      "src/named.test.ts": mocking('import { jest as j, test } from "@jest/globals";', "j"),
      "src/namespace.test.ts": mocking('import * as all from "@jest/globals";', "all.jest"),
      "src/block.test.ts":
        'test("in a block", () => { const { value } = require("./real.js"); jest.mock("./real.js", () => ({ value: 1 })); expect(value).toBe(1); });',
      "src/view.test.ts": 'import view from "./view.js";\ntest("JSX", () => expect(view).toBe("E(0): B"));',
    });
    const { status, stderr } = jest(app);
    expect([status, /Tests: +(.*)/.exec(stderr)?.[1]], stderr).to.deep.equal([0, "5 passed, 5 total"]);
  });

  it("lets a mock's factory read each constant that babel-jest lets it read", () => {
    const declarations = [
      "const on = true;",
      "const on = null;",
      "const on = -1;",
      "const on = `a${1 + 2}`;",
      "const on = [1, , { deep: [false], ['k']: void 0 }];",
      "const on = { get size() { return 3; }, run() {} };",
      "const on = () => 1;",
      "const on = class { run() {} };",
      "const on = typeof Symbol.for('x');",
      "let on = 5;",
      "var on = /x/;",
    ];
    const spec = (declaration) => `import { seen } from "./reader";
      ${declaration}
      jest.mock("./cfg", () => ({ on }));
      test("is read", () => expect(seen).toBe(on));`;
    const files = (extension, sources) => ({
      "package.json": {},
      [`src/cfg.${extension}`]: 'export const on = "real";',
      [`src/reader.${extension}`]: 'import { on } from "./cfg";\nexport const seen = on;',
      ...Object.fromEntries(sources.map((source, index) => [`src/${index}.test.${extension}`, source])),
    });
    const passed = (app) => {
      const { status, stderr } = jest(app);
      expect(status, stderr).to.equal(0);
      return Number(/Tests: +(\d+) passed/.exec(stderr)[1]);
    };
    // With no preset, Babel leaves imports alone.
    const required = (source) =>
      source
        .replace(/import (.*) from (".*");/, "const $1 = require($2);")
        .replace("export const ", "exports.");
    const forBabel = Object.entries(files("js", declarations.map(spec))).map(([name, text]) => [
      name,
      name.endsWith(".js") ? required(text) : text,
    ]);
    expect(passed(project(Object.fromEntries(forBabel)))).to.equal(declarations.length);
    const oursAlone = [
      "const late = Date.now(), on = !0, later = String(late);",
      "const on = { a: 1 } as const satisfies object;",
      "const base = 2; function twice() {} export const on = { base, twice, next: base * 2 };",
    ];
    const all = [...declarations, ...oursAlone];
    expect(passed(withJest(files("ts", all.map(spec))))).to.equal(all.length);
  });

  it("does not answer from its cache after an option changes", () => {
    const app = withJest({ ...SAMPLE, "src/main.test.ts": PRINTS_SAMPLE });
    succeeded(jest(app));
    app.write({ "tsconfig.json": tsconfig({ plugins: [{ ...PLUGIN, locations: false }] }) });
    expect(jest(app).stderr).to.match(/^ +- +at src\/main.ts/m);
  });
});
