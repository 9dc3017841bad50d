import { existsSync } from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { PAGES, blocksOf, commandsOf, readPage } from "../support/markdown.mjs";
import { PLUGIN, ROOT, project, succeeded } from "../support/project.mjs";

/** Set-up recipes need the registry, so the host tests follow those. */
const PAGES_WITH_RECIPES = [
  "README.md",
  "docs/editor.md",
  "docs/hosts.md",
  "docs/libraries.md",
  "docs/tools.md",
];

/** What `npx` would run, without its start-up time. */
const direct = (command) =>
  command
    .replace("npx tspc", "node node_modules/ts-patch/bin/tspc.js")
    .replace("npx errchain", "node node_modules/errchain/dist/cjs/transformer/cli/main.js");

const anchorsOf = (page) =>
  [...readPage(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

for (const page of PAGES) {
  describe(page, () => {
    const blocks = blocksOf(page).map((block, index) => ({
      ...block,
      file: block.file ?? `src/example${index}.ts`,
    }));
    const sources = blocks.filter(({ language }) => language === "ts");
    const rustFiles = blocks.filter(({ language }) => language === "rust");
    const commands = blocks.filter(({ language }) => language === "console").flatMap(commandsOf);
    let app;

    before(() => {
      const usesNode = sources.some(({ code }) => code.includes('"node:'));
      app = project(Object.fromEntries([...sources, ...rustFiles].map(({ file, code }) => [file, code])), {
        plugins: [{ ...PLUGIN, strict: true }],
        ...(usesNode && { types: ["node"] }),
      });
      if (sources.length > 0 && !commands.some(({ command }) => command === "npx tspc"))
        succeeded(app.tspc());
    });

    it("shows no code that goes untested", () => {
      const tested = [
        "ts",
        "rust",
        "mermaid",
        "text",
        "console",
        ...(PAGES_WITH_RECIPES.includes(page) ? ["sh", "js", "jsonc", "toml"] : []),
      ];
      expect(tested).to.include.members(blocks.map(({ language }) => language));
    });

    it("links to files and headings that exist", () => {
      const prose = readPage(page).replace(/^```[^]*?^```$/gm, "");
      const broken = [...prose.matchAll(/\]\(([^)#:]*)(?:#([^)]*))?\)/g)].filter(([, file, anchor]) => {
        const target = file ? path.join(path.dirname(page), file) : page;
        return !existsSync(path.join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
      });
      expect(broken.map(([link]) => link)).to.deep.equal([]);
    });

    for (const [index, { language, code, section = "the top" }] of blocks.entries()) {
      if (language !== "text") continue;
      it(`shows the real output under ${section}`, () => {
        expect(succeeded(app.node(blocks[index - 1].file.replace(/^src(.*)ts$/, "dist$1js")))).to.equal(code);
      });
    }

    for (const { command, printed } of commands) {
      it(`shows the real output of ${command}`, () =>
        expect(app.run("sh", ["-c", `exec 2>&1; ${direct(command)}`]).stdout).to.equal(printed));
    }
  });
}
