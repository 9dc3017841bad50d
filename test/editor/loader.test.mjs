// The extension's plugin, in tsservers that are started as VS Code starts its two.
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { unzipSync } from "fflate";
import { TsServer } from "../hosts/editor/tsserver.mjs";
import { Folder, PLUGIN, ROOT, tsconfig } from "../support/project.mjs";
import { eventually } from "../hosts/editor/eventually.mjs";

const SOURCE = `import { fail } from "errchain";
@errorCategory() export enum Db {
@error("no  reply") Timeout=1,
}
fail(Db.Timeout);
`;

const projectIn = (name, entry = { ...PLUGIN, strict: true }) => ({
  [`${name}/tsconfig.json`]: tsconfig({ plugins: [entry], lib: ["es5"] }),
  [`${name}/src/main.ts`]: SOURCE,
});

/** An errchain whose every answer about errors is these words. */
const standIn = (name, words) => ({
  [`${name}/node_modules/errchain/package.json`]: { main: "plugin.js" },
  [`${name}/node_modules/errchain/plugin.js`]: `module.exports = () => ({ create: ({ languageService }) => ({ ...languageService,
    getSyntacticDiagnostics: () => [],
    getSemanticDiagnostics: (name) => [{ file: languageService.getProgram().getSourceFile(name), start: 0, length: 0, code: 1, category: 1, messageText: ${JSON.stringify(words)} }],
  }) });`,
});

describe("the extension's loader", () => {
  const disk = new Folder();
  const servers = [];
  let server;

  function install(name) {
    mkdirSync(disk.path(`${name}/node_modules`));
    symlinkSync(ROOT, disk.path(`${name}/node_modules/errchain`), "junction");
  }

  function start(...flags) {
    const plugin = ["--globalPlugins", "errchain", "--pluginProbeLocations", disk.path("vsix/extension")];
    const tsserver = path.join(ROOT, "node_modules/typescript/lib/tsserver.js");
    servers.push(new TsServer(disk, [tsserver, "--useInferredProjectPerProjectRoot", ...plugin, ...flags]));
    return servers.at(-1);
  }

  async function errorsOf(name) {
    await server.open(`${name}/src/main.ts`, SOURCE, disk.path("workspace"));
    return (await server.errors(`${name}/src/main.ts`)).join("\n");
  }

  before(() => {
    const files = Object.entries(unzipSync(readFileSync(path.join(ROOT, "dist/errchain.vsix"))));
    disk.write({
      ...Object.fromEntries(files.map(([name, bytes]) => [`vsix/${name}`, Buffer.from(bytes)])),
      ...projectIn("workspace/unnamed"),
      ...projectIn("workspace/named", { ...PLUGIN, name: "errchain", strict: true }),
      ...projectIn("workspace/other"),
      ...standIn("workspace/other", "another version"),
      ...projectIn("workspace/without"),
      ...projectIn("workspace/broken"),
      "workspace/broken/node_modules/errchain/package.json": { main: "missing.js" },
      ...projectIn("workspace-not"),
      ...standIn("workspace-not", "another version"),
    });
    install("workspace/unnamed");
    install("workspace/named");
    server = start();
  });
  after(() => servers.forEach(({ child }) => child.kill()));

  const DROPPED_ALONE = /^\S+\(5,1\): error TS77100: .*$/;

  for (const name of ["named", "unnamed"]) {
    it(`serves a project whose entry is ${name}`, async () =>
      expect(await errorsOf(`workspace/${name}`)).to.match(DROPPED_ALONE));
  }

  it("gives each project its own errchain", async () =>
    expect(await errorsOf("workspace/other")).to.match(/^\S+ error TS1: another version$/));

  it("runs no code from outside the workspace", async () =>
    expect(await errorsOf("workspace-not"))
      .to.include("TS1132")
      .and.not.include("another version"));

  it("leaves a project without errchain alone, until it is installed", async () => {
    expect(await errorsOf("workspace/without"))
      .to.include("TS1132")
      .and.not.include("errchain:");
    install("workspace/without");
    expect(await errorsOf("workspace/without")).not.to.include("TS1132");
  });

  it("says so when errchain does not load", async () =>
    expect(await errorsOf("workspace/broken")).to.match(
      /broken\S+ does not load. Install it again.*missing.js/,
    ));

  it("follows a change of tsconfig", async () => {
    await errorsOf("workspace/unnamed");
    disk.write(projectIn("workspace/unnamed", PLUGIN));
    await eventually(async () =>
      expect(await server.errors("workspace/unnamed/src/main.ts")).to.deep.equal([]),
    );
  });

  it("formats and outlines in the server that loads no project, for each package of a workspace", async () => {
    const syntax = start("--serverMode", "partialSemantic");
    for (const name of ["workspace/named/src/main.ts", "workspace/unnamed/src/main.ts"]) {
      const file = disk.path(name);
      await syntax.open(name, SOURCE, disk.path("workspace"));
      const edits = await syntax.request("format", { file, line: 1, offset: 1, endLine: 6, endOffset: 1 });
      expect(syntax.edited(name, edits)).to.include('{\n    @error("no  reply") Timeout = 1,\n}');
      const { childItems } = await syntax.request("navtree", { file });
      expect(childItems.find(({ text }) => text === "Db").childItems.map(({ text }) => text)).to.deep.equal([
        "Timeout",
      ]);
    }
  });
});
