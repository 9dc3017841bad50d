// Builds are slow, so each holds both spellings.
import { rmSync } from "node:fs";
import { expect } from "chai";
import { shownFile } from "../../support/markdown.mjs";
import { Folder, PLUGIN, SPELLINGS, positionOf, succeeded } from "../../support/project.mjs";
import { ACTION_PAGES } from "../services/programs/server-action.mjs";
import { PACKAGES, installed } from "../support/install.mjs";
import { BROKEN, BROKEN_ERROR, PRINTED, SAMPLE, UNLOCATED, withBareImports } from "../support/sample.mjs";
import { inChromium } from "./browser.mjs";
import { PACKAGES as OWN } from "./packages.mjs";

const CONFIG = shownFile("docs/hosts.md", "next.config.mjs").replace(
  "export default {",
  "$& experimental: { serverSourceMaps: true },",
);

const CLIENT = `"use client";
import { fail } from "errchain";
/** @errorCategory */
enum Form {
  /** Left blank */
  Blank,
}
export const Client = () => <b>{String(fail(Form.Blank))}</b>;`;

const PAGE = `import "../src/main";
import "../src/jsdoc/main";
import { explode } from "./[id] 100%/gyro";
import { Client } from "./client";
export default function Page() {
  try {
    explode();
  } catch (error) {
    console.error(error);
  }
  return <Client />;
}`;

const sampleIn = (folder, rewrite = (text) => text) =>
  Object.fromEntries(
    Object.entries(withBareImports(SAMPLE)).map(([name, text]) => [
      name.replace("src", folder),
      rewrite(text),
    ]),
  );

const inJSDoc = (text) => text.replace(/@error.*/g, SPELLINGS.JSDoc);

const base = (options) => ({ "base.json": { compilerOptions: { plugins: [{ ...PLUGIN, ...options }] } } });

describe("Next.js", () => {
  const toolchain = installed([...OWN.next, ...OWN.browser, PACKAGES.typescript59[0]]);
  const { newPage } = inChromium(toolchain);

  for (const bundler of ["turbopack", "webpack"]) {
    describe(`with ${bundler}`, () => {
      // Turbopack follows no link out of its root, so the app stands in the install, as in a workspace.
      const workspace = new Folder(toolchain.dir);
      const app = new Folder(workspace.path(bundler));
      const clear = () => rmSync(app.dir, { recursive: true, force: true });
      const next = workspace.path("node_modules/next/dist/bin/next");
      const build = () =>
        app.run(process.execPath, [next, "build", `--${bundler}`], {
          env: { NEXT_TELEMETRY_DISABLED: "1", NO_COLOR: "1", NODE_OPTIONS: "--enable-source-maps" },
        });
      let first;

      before(() => {
        clear();
        workspace.write(base({}));
        app.write({
          ...sampleIn("src"),
          ...sampleIn("src/jsdoc", inJSDoc),
          ...sampleIn("app/[id] 100%"),
          ...withBareImports(ACTION_PAGES),
          "package.json": { private: true },
          "tsconfig.json": {
            extends: "../base.json",
            compilerOptions: { jsx: "react-jsx" },
            include: ["app"],
          },
          "next.config.mjs": CONFIG,
          "app/layout.tsx": "export default ({ children }) => <html><body>{children}</body></html>;",
          "app/page.tsx": PAGE,
          "app/client.tsx": CLIENT,
        });
        first = build();
        succeeded(first);
      });
      after(clear);

      it("prints the sample's text in both spellings", () => {
        expect(first.stdout).to.include(PRINTED + PRINTED.replace("src/", "src/jsdoc/"));
      });

      it("renders a client component", () => {
        expect(
          succeeded(app.run("grep", ["-rho", "--include=*.html", "<b>[^<]*</b>", ".next/server"])),
        ).to.equal("<b>Form(0): Left blank</b>\n");
      });

      it("maps a stack trace to the source", () => {
        const { line } = positionOf(SAMPLE["src/gyro.ts"], "boom");
        const [frame] = first.output.match(/Error: boom\n[^^]*/);
        expect(frame).to.include(`/gyro.ts:${line}:`);
        expect(frame).to.include(`> ${line} | ${SAMPLE["src/gyro.ts"].split("\n")[line - 1]}`);
      });

      it("carries a result out of a server action with toWire, and attempt catches a redirect", async () => {
        const quiet = "data:text/javascript,process.env.NEXT_TELEMETRY_DISABLED=1";
        const server = app.start("--import", quiet, next, "start", "--hostname", "127.0.0.1", "--port", "0");
        const page = await newPage();
        try {
          const [address] = /http:[\d/.:]+/.exec(await server.next(/Ready/));
          await page.goto(`${address}/action`);
          expect(JSON.parse(await page.textContent("output"))).to.deep.equal({
            bare: false,
            found: "Ada",
            missing: ["no user 9", 9],
            isRedirectCaught: true,
          });
          await page.click("button");
          await page.waitForURL(`${address}/`);
        } finally {
          await page.close();
          server.child.kill();
        }
      });

      it("follows a change of the workspace's tsconfig", () => {
        workspace.write(base({ locations: false }));
        expect(succeeded(build())).to.include(UNLOCATED.repeat(2));
      });

      it("fails on a mistake, at its place", () => {
        app.write(withBareImports(BROKEN));
        const { status, output } = build();
        expect(output).to.include(BROKEN_ERROR);
        expect(status).to.equal(1);
      });
    });
  }
});
