// VS Code with the packed extension: code-server on loopback, driven through Chromium.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { Folder, succeeded } from "../../support/project.mjs";
import { chromiumPath } from "../bundlers/browser.mjs";
import { npmInstall } from "../support/install.mjs";
import { PATIENCE_MS, eventually } from "./eventually.mjs";
import { PACKAGES } from "./packages.mjs";

const SERVER = "node_modules/code-server";

const MENU_ROWS = ".action-widget .monaco-list-row";

const SETTINGS = {
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
  "extensions.autoCheckUpdates": false,
  "extensions.ignoreRecommendations": true,
  "workbench.enableExperiments": false,
  "chat.disableAIFeatures": true,
  "git.enabled": false,
  "json.schemaDownload.enable": false,
  "npm.fetchOnlinePackageInfo": false,
  "typescript.disableAutomaticTypeAcquisition": true,
  "security.workspace.trust.startupPrompt": "never",
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.colorTheme": "Dark Modern",
  "editor.cursorBlinking": "solid",
  "editor.hover.above": false,
  "editor.scrollBeyondLastLine": false,
  "editor.minimap.enabled": false,
  "files.autoSave": "off",
};

/** Its install scripts would compile native modules, which an editor with no terminal does without. */
function install() {
  const kept = process.env.ERRCHAIN_TOOLCHAINS;
  const folder = new Folder(kept && path.join(kept, PACKAGES.codeServer.join("+")));
  const parts = ["lib/vscode", "lib/vscode/extensions"].map(
    (part) => new Folder(folder.path(`${SERVER}/${part}`)),
  );
  if (existsSync(parts.at(-1).path("node_modules/typescript"))) return folder;
  npmInstall(folder.write({ "package.json": { private: true } }), [
    "--ignore-scripts",
    ...PACKAGES.codeServer,
  ]);
  for (const part of parts) npmInstall(part, ["--ignore-scripts", "--omit=dev"]);
  return folder;
}

export class VsCode {
  #server;
  #browser;
  #address;

  install() {
    this.folder = install();
    /** Loads one of VS Code's own dependencies, or the driver. */
    this.require = createRequire(this.folder.path(`${SERVER}/lib/vscode/package.json`));
  }

  /** Installs the extension of the toolchain's errchain, and runs on the toolchain's Node. */
  async start(toolchain) {
    const home = new Folder().write({ "data/User/settings.json": SETTINGS, "config.yaml": "auth: none\n" });
    const env = {
      HOME: home.dir,
      XDG_DATA_HOME: home.dir,
      XDG_CONFIG_HOME: home.dir,
      EXTENSIONS_GALLERY: "{}",
    };
    const command = [
      this.folder.path(`${SERVER}/out/node/entry.js`),
      ...["--config", home.path("config.yaml"), "--user-data-dir", home.path("data")],
      ...["--disable-telemetry", "--disable-update-check", "--disable-proxy"],
    ];
    const vsix = path.join(toolchain.dir, "node_modules/errchain/dist/errchain.vsix");
    succeeded(home.run(toolchain.node, [...command, "--install-extension", vsix], { env }));

    // In a process group of its own, which `stop` ends with every tsserver in it.
    this.#server = spawn(toolchain.node, [...command, "--bind-addr", "127.0.0.1:0"], {
      env: { PATH: process.env.PATH, ...env },
      detached: true,
    });
    let printed = "";
    for (const stream of [this.#server.stdout, this.#server.stderr])
      stream.on("data", (data) => (printed += data));
    this.#address = await eventually(() => {
      const [, address] = /listening on (http:\S+)/.exec(printed) ?? [];
      if (!address) throw new Error(`code-server has not started: ${printed}`);
      return address;
    });
    this.#browser = await this.require("playwright-core").chromium.launch({
      executablePath: chromiumPath(),
      args: ["--disable-quic"],
    });
  }

  async stop() {
    await this.#browser?.close();
    if (this.#server?.exitCode !== null) return;
    process.kill(-this.#server.pid, "SIGKILL");
    await once(this.#server, "exit");
  }

  /** A window on a folder that is not yet trusted, with one file open. */
  async open(folder, name) {
    const page = await this.#browser.newPage({
      viewport: { width: 1140, height: 940 },
      reducedMotion: "reduce",
    });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.route(
      ({ hostname }) => hostname !== "127.0.0.1",
      (route) => route.abort(),
    );
    await page.goto(`${this.#address}?${new URLSearchParams({ folder: folder.dir })}`);
    for (const part of name.split("/")) await page.getByRole("treeitem", { name: part, exact: true }).click();
    await page.locator(".view-line").first().waitFor();
    return new Window(page);
  }
}

class Window {
  constructor(page) {
    this.page = page;
  }

  /** Types in the box of "Go to File", and takes the entry that shows. */
  async #pick(typed, shown) {
    await this.page.keyboard.press("F1");
    await this.page.locator(".quick-input-box input").fill(typed);
    await this.page.locator(".quick-input-list .monaco-list-row", { hasText: shown }).first().click();
  }

  run(command) {
    return this.#pick(`>${command}`, command);
  }

  goTo({ line, column }) {
    return this.#pick(`:${line}:${column}`, `line ${line}`);
  }

  async trust() {
    await this.page.locator(".statusbar").getByText("Restricted Mode").click();
    await this.page
      .getByRole("button", { name: /^Trust\b/ })
      .first()
      .click();
    await this.page.getByText("You trust this folder").waitFor();
    await this.run("View: Close Editor");
    // Until a reload, code-server starts its TypeScript extension in the browser, where it has no tsserver.
    await Promise.all([this.page.waitForEvent("load"), this.run("Reload Window")]);
    await this.page.locator(".view-line").first().waitFor();
  }

  /** The rows of the Problems panel, which must be open. */
  problems() {
    return this.page.locator(".markers-panel .marker-message-details-container").allInnerTexts();
  }

  /** Each line of the open file, as its pieces of text with their colours. */
  #lines() {
    return this.page.locator(".editor-instance .view-line").evaluateAll((lines) =>
      lines
        .sort((a, b) => a.offsetTop - b.offsetTop)
        .map((line) =>
          [...line.querySelectorAll("span > span")].map((piece) => ({
            text: piece.textContent.replaceAll("\u00a0", " "),
            colour: piece.ownerDocument.defaultView.getComputedStyle(piece).color,
          })),
        ),
    );
  }

  async text() {
    const lines = await this.#lines();
    return lines.map((pieces) => pieces.map(({ text }) => text).join("")).join("\n");
  }

  /** The colour of the character after the `|` in a piece of the open file. */
  async colourAt(marked) {
    const pieces = (await this.#lines()).flat();
    const colours = pieces.flatMap(({ text, colour }) => Array(text.length).fill(colour));
    const start = pieces
      .map(({ text }) => text)
      .join("")
      .indexOf(marked.replace("|", ""));
    if (start < 0) throw new Error(`the editor does not show ${marked}`);
    return colours[start + marked.indexOf("|")];
  }

  /** Opens the menu of Ctrl+., and gives its rows. */
  async quickFixes() {
    const rows = this.page.locator(MENU_ROWS);
    // The light bulb's own request, after the cursor has moved, cancels an earlier one.
    await eventually(async () => {
      if (!(await rows.first().isVisible())) await this.page.keyboard.press("Control+.");
      await rows.first().waitFor({ timeout: 5000 });
    });
    return this.menu();
  }

  async menu() {
    const rows = this.page.locator(MENU_ROWS);
    await rows.first().waitFor();
    return rows.allInnerTexts();
  }

  /** Shows the hover at the cursor, and gives its link to the quick fixes. */
  hover() {
    const link = this.page.locator(".monaco-hover").getByText("Quick Fix...");
    return eventually(async () => {
      await this.run("Show or Focus Hover");
      await link.waitFor({ timeout: 10_000 });
      return link;
    });
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async screenshot(file) {
    const editor = await this.page.locator(".editor-group-container").boundingBox();
    await this.page.screenshot({ path: file, clip: { ...editor, height: 485 } });
  }
}
