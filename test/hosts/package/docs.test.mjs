// Follows each set-up recipe of the docs in an empty folder.
import { copyFileSync, existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { PAGES, blocksOf, readPage } from "../../support/markdown.mjs";
import { Folder, succeeded } from "../../support/project.mjs";
import { PACKAGES, npmInstall } from "../support/install.mjs";
import { PRINTED, SAMPLE } from "../support/sample.mjs";

const lists = readdirSync(new URL("..", import.meta.url))
  .map((folder) => new URL(`../${folder}/packages.mjs`, import.meta.url))
  .filter(existsSync);
const byFolder = await Promise.all(lists.map(async (url) => (await import(url)).PACKAGES ?? {}));
const TESTED = [PACKAGES, ...byFolder].flatMap(Object.values).flat();

/** These recipes print nothing by themselves, so the host's own test reads them from the page. */
const TESTED_ELSEWHERE = ["Next.js", "Jest", "Any other tool"];

/** The tested release within each range of an install line. */
const pinned = (line) =>
  line.replace(/\S+@\S+/g, (range) => {
    const release = TESTED.find((name) => name.startsWith(`${range}.`));
    expect(release, `the tested release of ${range}`).to.be.a("string");
    return release;
  });

/** Saves the files, runs the commands, and gives what the last one printed. */
function follow(folder, blocks) {
  folder.write(Object.fromEntries(blocks.filter(({ file }) => file).map(({ file, code }) => [file, code])));
  const lines = blocks
    .filter(({ language }) => language === "sh")
    .flatMap(({ code }) => code.trim().split("\n"));
  const env = {
    npm_config_prefer_offline: "true",
    npm_config_audit: "false",
    DO_NOT_TRACK: "1",
    DENO_NO_UPDATE_CHECK: "1",
  };
  return lines.map((line) => succeeded(folder.run("sh", ["-c", pinned(line)], { env }))).at(-1);
}

describe("the README", () => {
  it("takes a new project to the output that it shows", () => {
    const app = new Folder().write({ "package.json": {} });
    copyFileSync(process.env.ERRCHAIN_TARBALL, app.path(path.basename(process.env.ERRCHAIN_TARBALL)));
    const blocks = blocksOf("README.md");
    expect(follow(app, blocks)).to.equal(blocks.find(({ language }) => language === "text").code);
  });
});

describe("docs/hosts.md", () => {
  const blocks = blocksOf("docs/hosts.md");

  it("names only versions that are tested, as do the other pages", () => {
    const named = PAGES.flatMap((page) => readPage(page).match(/(?<=`)[^`\s]+@\d[\d.]+(?=`)/g) ?? []);
    expect(TESTED).to.include.members([...new Set(named)]);
    expect(named).to.include.members(Object.values(PACKAGES).flat());
  });

  for (const section of new Set(blocks.map((block) => block.section))) {
    if (TESTED_ELSEWHERE.includes(section)) continue;
    it(`builds and runs the sample as under ${section}`, () => {
      const app = npmInstall(new Folder().write({ "package.json": { type: "module" }, ...SAMPLE }), [
        process.env.ERRCHAIN_TARBALL,
      ]);
      expect(
        follow(
          app,
          blocks.filter((block) => block.section === section),
        ).slice(-PRINTED.length),
      ).to.equal(PRINTED);
    });
  }
});
