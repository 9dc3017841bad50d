import { expect } from "chai";
import { succeeded } from "../../support/project.mjs";
import { VITE, inChromium } from "./browser.mjs";
import { baseConfig, describeBundler, solution } from "./bundler-suite.mjs";
import { PACKAGES as OWN } from "./packages.mjs";
import { PACKAGES, installed } from "../support/install.mjs";
import { PRINTED, SAMPLE, UNLOCATED, itInBothSpellings } from "../support/sample.mjs";

const APP = {
  "vite.config.js": 'import errchain from "errchain/vite";\nexport default { plugins: [errchain()] };',
  "index.html":
    '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/src/main.ts"></script>',
};

describe("Vite", () => {
  const toolchain = installed([...PACKAGES.vite, ...OWN.browser]);

  describeBundler(
    "building for Node",
    toolchain,
    `import errchain from "errchain/vite";
    import { build } from "vite";
    await build({ plugins: [errchain(OPTIONS)], build: { ssr: "src/" + ENTRY + ".ts", sourcemap: true } });`,
  );

  itInBothSpellings("runs the sample under Vitest", (files) => {
    const spec = `import { expect, it, vi } from "vitest";
      it("prints", async () => {
        const log = vi.spyOn(console, "log").mockImplementation(() => {});
        await import("./main.js");
        expect(log.mock.calls.map((values) => values.join(" ") + "\\n").join("")).toBe(${JSON.stringify(PRINTED)});
      });`;
    const app = toolchain.project({ ...files, ...APP, "src/main.test.ts": spec });
    expect(
      succeeded(
        app.run(process.execPath, ["node_modules/vitest/vitest.mjs", "run"], { env: { NO_COLOR: "1" } }),
      ),
    ).to.match(/Tests +1 passed/);
  });

  describe("in Chromium", () => {
    const { open, visit } = inChromium(toolchain);

    itInBothSpellings("the minified build prints the sample's text", async (files) => {
      const app = toolchain.project({ ...files, ...APP });
      succeeded(app.node(VITE, "build"));
      expect((await visit(app, "preview")).logged).to.equal(PRINTED);
    });

    it("a web worker prints the sample's text", async () => {
      const html = APP["index.html"].replace("main.ts", "page.ts");
      const app = toolchain.project({
        ...SAMPLE,
        ...APP,
        "index.html": html,
        "src/page.ts": 'new Worker(new URL("./main.ts", import.meta.url), { type: "module" });',
      });
      succeeded(app.node(VITE, "build"));
      expect((await visit(app, "preview")).logged).to.equal(PRINTED);
    });

    it("the dev server prints the sample's text, and no warning", async () => {
      expect(await visit(toolchain.project({ ...SAMPLE, ...APP }), "dev")).to.deep.equal({
        logged: PRINTED,
        served: "",
      });
    });

    it("the dev server follows each change of the tsconfig", async () => {
      const app = toolchain.project({ ...SAMPLE, ...APP, ...solution({ locations: true }) });
      await open(app, "dev", async ({ logs }) => {
        await logs(PRINTED);
        app.write({ "base.json": baseConfig({ locations: false }) });
        await logs(UNLOCATED);
        app.write({ "base.json": "{ compilerOptions: ]" });
        await logs("base.json");
        app.write({ "base.json": baseConfig({ locations: true }) });
        await logs(PRINTED);
        app.write({ "src/tsconfig.json": {} });
        await logs("  at main.ts:8:20");
      });
    });
  });
});
