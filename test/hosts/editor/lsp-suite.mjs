import { expect } from "chai";
import { parse } from "smol-toml";
import { shownFile } from "../../support/markdown.mjs";
import { Folder, PLUGIN } from "../../support/project.mjs";
import { npmInstall } from "../support/install.mjs";
import { MENDED, SOURCE, UNTIDY, USERS } from "./application.mjs";
import { eventually } from "./eventually.mjs";
import { LanguageClient, withEdits } from "./lsp.mjs";
import { PACKAGES } from "./packages.mjs";

const OPTIONS = { plugins: [{ ...PLUGIN, name: "errchain", strict: true }] };

export function describeLanguageServers({ project }) {
  describe("typescript-language-server, set up as the docs say", () => {
    let client;
    before(async () => {
      const global = npmInstall(new Folder().write({ "package.json": {} }), PACKAGES.languageServer);
      const app = project({ [USERS]: SOURCE, "src/untidy.ts": UNTIDY }, OPTIONS);
      const shown = shownFile("docs/editor.md", ".helix/languages.toml").replace("/path/to/project", app.dir);
      const { config } = parse(shown)["language-server"]["typescript-language-server"];
      client = new LanguageClient(app, [
        global.path("node_modules/typescript-language-server/lib/cli.mjs"),
        "--stdio",
      ]);
      await client.initialize({ ...config, disableAutomaticTypingAcquisition: true });
    });
    after(() => client?.stop());

    it("shows the one real error, and mends it", async () => {
      const textDocument = client.open(USERS);
      const diagnostics = await eventually(() => {
        const { diagnostics } = client.received["textDocument/publishDiagnostics"];
        expect(diagnostics.map(({ code }) => code)).to.deep.equal([77100]);
        return diagnostics;
      });
      const { start } = diagnostics[0].range;
      const actions = await client.request("textDocument/codeAction", {
        textDocument,
        range: { start, end: start },
        context: { diagnostics },
      });
      const fixes = actions.filter(({ kind }) => kind === "quickfix");
      expect(fixes.map(({ title }) => title)).to.deep.equal([
        "Wrap in orReturn",
        "Add void, to drop it on purpose",
      ]);
      await client.request("workspace/executeCommand", fixes[0].command);
      const { changes, documentChanges } = client.received["workspace/applyEdit"].edit;
      expect(withEdits(SOURCE, changes?.[textDocument.uri] ?? documentChanges[0].edits)).to.equal(MENDED);
    });

    it("formats", async () => {
      const textDocument = client.open("src/untidy.ts");
      const edits = await client.request("textDocument/formatting", {
        textDocument,
        options: { tabSize: 2, insertSpaces: true },
      });
      expect(withEdits(UNTIDY, edits)).to.equal(SOURCE);
    });
  });

  it("TypeScript 7's own language server reads tags, and shows none of errchain's errors", async () => {
    const tagged = SOURCE.replace(/@error.*\)/g, "/** $& */");
    const app = project({ [USERS]: SOURCE, "src/tagged.ts": tagged }, OPTIONS);
    const client = new LanguageClient(app, ["node_modules/typescript/bin/tsc", "--lsp", "--stdio"]);
    const codesIn = async (name) => {
      const { items } = await client.request("textDocument/diagnostic", { textDocument: client.open(name) });
      return items.map(({ code }) => code);
    };
    try {
      await client.initialize();
      expect(await codesIn("src/tagged.ts")).to.deep.equal([]);
      expect(await codesIn(USERS))
        .to.include(1132)
        .and.not.include(77100);
    } finally {
      await client.stop();
    }
  });
}
