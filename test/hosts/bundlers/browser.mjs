import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import { expect } from "chai";

export const VITE = "node_modules/vite/bin/vite.js";
const PATIENCE_MS = 60_000;

export function chromiumPath() {
  const found =
    process.env.CHROMIUM ??
    process.env.PATH.split(path.delimiter)
      .map((folder) => path.join(folder, "chromium"))
      .find(existsSync);
  if (!found)
    throw new Error("These tests need Chromium. Put chromium on the PATH, or its path in CHROMIUM.");
  return found;
}

/** Pages that Vite serves, in a browser that lasts for the enclosing suite. */
export function inChromium(toolchain) {
  let browser;
  before(async () => {
    const { chromium } = createRequire(path.join(toolchain.dir, "index.js"))("playwright-core");
    browser = await chromium.launch({ executablePath: chromiumPath(), args: ["--disable-quic"] });
  });
  after(() => browser?.close());

  /** Gives `use` the page, all that has been printed, and `logs(text)`, which waits for the page or server to print it. */
  async function open(app, command, use) {
    const server = app.start(VITE, command, "--host", "127.0.0.1");
    const page = await browser.newPage();
    const printed = { logged: "", served: "" };
    async function logs(text) {
      const deadline = Date.now() + PATIENCE_MS;
      const all = () => printed.logged + printed.served;
      while (!all().includes(text) && Date.now() < deadline) await setTimeout(50);
      expect(all()).to.include(text);
      Object.assign(printed, { logged: "", served: "" });
    }
    try {
      server.child.stderr.on("data", (data) => (printed.served += data));
      const [address] = stripVTControlCharacters(await server.next(/Local.*\n/)).match(/http:\S+/);
      page.on(
        "console",
        (message) => message.type() !== "debug" && (printed.logged += `${message.text()}\n`),
      );
      page.on("pageerror", (error) => (printed.logged += `${error}\n`));
      await page.goto(address, { waitUntil: "networkidle" });
      return await use({ page, printed, logs });
    } finally {
      await page.close();
      server.child.kill();
    }
  }

  /** What the page logs, and what the server has printed by then. */
  const visit = (app, command) => open(app, command, ({ printed }) => ({ ...printed }));
  return { open, visit, newPage: () => browser.newPage() };
}
