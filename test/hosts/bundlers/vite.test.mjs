import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { expect } from "chai";
import { succeeded } from "../../support/project.mjs";
import { describeBundler } from "./bundler-suite.mjs";
import { PACKAGES, installed } from "../support/install.mjs";
import { PRINTED, SAMPLE, itInBothSpellings } from "../support/sample.mjs";

const VITE = "node_modules/vite/bin/vite.js";
const APP = {
  "vite.config.js": 'import errchain from "errchain/vite";\nexport default { plugins: [errchain()] };',
  "index.html":
    '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/src/main.ts"></script>',
};

function chromiumPath() {
  const found =
    process.env.CHROMIUM ??
    process.env.PATH.split(path.delimiter)
      .map((folder) => path.join(folder, "chromium"))
      .find(existsSync);
  if (!found)
    throw new Error("These tests need Chromium. Put chromium on the PATH, or its path in CHROMIUM.");
  return found;
}

describe("Vite", () => {
  const toolchain = installed([...PACKAGES.vite, "playwright-core@1.66.1"]);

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
    let browser;
    before(async () => {
      const { chromium } = createRequire(path.join(toolchain.dir, "index.js"))("playwright-core");
      browser = await chromium.launch({ executablePath: chromiumPath(), args: ["--disable-quic"] });
    });
    after(() => browser?.close());

    /** What the page logs, and what the server has printed by then. */
    async function visit(app, command) {
      const server = app.start(VITE, command, "--host", "127.0.0.1");
      const page = await browser.newPage();
      try {
        let served = "";
        server.child.stderr.on("data", (data) => (served += data));
        // eslint-disable-next-line no-control-regex
        const [address] = (await server.next(/Local.*\n/)).replace(/\x1b\[\d+m/g, "").match(/http:\S+/);
        let logged = "";
        page.on("console", (message) => message.type() !== "debug" && (logged += `${message.text()}\n`));
        page.on("pageerror", (error) => (logged += `${error}\n`));
        await page.goto(address, { waitUntil: "networkidle" });
        return { logged, served };
      } finally {
        await page.close();
        server.child.kill();
      }
    }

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
  });
});
