// Tools that compile TypeScript by themselves, with nothing but what `errchain init` printed.
import { expect } from "chai";
import { succeeded } from "../../support/project.mjs";
import { installed } from "../support/install.mjs";
import { PRINTED, SAMPLE } from "../support/sample.mjs";
import { PACKAGES } from "./packages.mjs";
import { dependingOn, expectAllSet, init, script, shell } from "./user.mjs";

const FAILED = "gyro(0): ReadoutFailed (readout=0x0000)";

describe("errchain init with", () => {
  const { project } = installed(PACKAGES.ownCompilers);
  function using(names, scripts, files) {
    const packages = PACKAGES.ownCompilers.filter((spec) =>
      names.some((name) => spec.startsWith(`${name}@`)),
    );
    return project(
      { ...SAMPLE, "package.json": dependingOn(packages, scripts), ...files },
      { plugins: undefined },
    );
  }

  const CONFIGS = {
    "wrangler.jsonc": [
      '{ "name": "app", "compatibility_date": "2026-11-01", MAIN }',
      '"main": "src/index.ts",',
    ],
    "wrangler.toml": ['name = "app"\ncompatibility_date = "2026-11-01"\nMAIN\n', 'main = "src/index.ts"'],
  };
  for (const [name, [config, main]] of Object.entries(CONFIGS))
    it(`Hono and ${name}`, () => {
      const app = using(
        ["hono", "wrangler", "esbuild"],
        { deploy: "wrangler deploy --minify" },
        {
          [name]: config.replace("MAIN", main),
          "src/index.ts": `import { Hono } from "hono";
            import { read } from "./gyro";
            export default new Hono().get("/", (c) => c.text(String(read())));`,
        },
      );
      const printed = init(app);
      app
        .write({ "build-worker.mjs": printed.wrangler.join("\n") })
        .edit(name, main, printed[name].join("\n"));
      expectAllSet(app);
      succeeded(
        shell(app, `XDG_CONFIG_HOME=${app.path(".config")} npm run deploy -- --dry-run --outdir out`),
      );
      const request = `import worker from "./out/worker.js";
        console.log(await (await worker.fetch(new Request("http://localhost/"))).text());`;
      expect(succeeded(app.node("--input-type=module", "--eval", request))).to.include(FAILED);
    });

  it("Playwright's test runner, which keeps the lines of its tests", () => {
    const app = using(
      ["@playwright/test"],
      { e2e: "playwright test" },
      {
        "playwright.config.ts": 'export default { testDir: "e2e", reporter: "list" };',
        "e2e/read.spec.ts": `import { expect, test } from "@playwright/test";
          import { read } from "../src/gyro.js";
          interface Erased {}

          test("reads", () => expect(String(read())).toContain("${FAILED}"));`,
      },
    );
    const [option, command] = init(app).Playwright;
    app
      .edit("playwright.config.ts", "testDir", `${option} testDir`)
      .edit("package.json", "playwright test", command);
    expectAllSet(app);
    expect(succeeded(script(app, "e2e"))).to.match(/✓ +1 e2e\/read\.spec\.ts:5:/);
  });

  it("Node's test runner, where another script already loads errchain", () => {
    const scripts = { start: "node --import errchain/register src/main.ts", test: "node --test" };
    const app = using([], scripts, { "src/main.test.ts": 'import "./main.js";' });
    app.edit("package.json", scripts.test, init(app).Node[0]);
    expectAllSet(app);
    expect(succeeded(script(app, "test"))).to.include(PRINTED.split("\n")[1]);
  });
});
