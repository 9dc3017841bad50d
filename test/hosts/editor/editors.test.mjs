// Real editors, on a project whose TypeScript is 7 and so has no tsserver.
import path from "node:path";
import { expect } from "chai";
import { PLUGIN, ROOT, positionOf } from "../../support/project.mjs";
import { PACKAGES } from "../register/packages.mjs";
import { installed } from "../support/install.mjs";
import { DROPPED, MENDED, SOURCE, UNTIDY, USERS } from "./application.mjs";
import { eventually } from "./eventually.mjs";
import { describeGrammars } from "./grammar-suite.mjs";
import { describeLanguageServers } from "./lsp-suite.mjs";
import { VsCode } from "./vs-code.mjs";

describe("editors", () => {
  const toolchain = installed(PACKAGES.registerNode24);

  describeLanguageServers(toolchain);

  describe("VS Code", () => {
    const vsCode = new VsCode();
    before(() => vsCode.install());

    describeGrammars(vsCode);

    describe("from the first window to a mended file", function () {
      this.bail(true);
      let window;
      before(async () => {
        await vsCode.start(toolchain);
        const app = toolchain.project(
          { [USERS]: UNTIDY },
          { plugins: [{ ...PLUGIN, name: "errchain", strict: true }] },
        );
        window = await vsCode.open(app, USERS);
      });
      after(() => vsCode.stop());

      const shows = (text) => eventually(async () => expect(await window.text()).to.equal(text));
      const colourOfStrings = () => window.colourAt('"|invited"');

      /** On a busy machine the editor gives up on a line's colours halfway. */
      const onceColoured = (check) =>
        eventually(async () => {
          await window.run("Force Retokenize");
          await check();
        });

      it("the extension stays off until the workspace is trusted", async () => {
        await onceColoured(async () =>
          expect(await window.colourAt('"|invited"')).not.to.equal(await window.colourAt('"invited"|;')),
        );
        expect(await window.colourAt("|no user")).not.to.equal(await colourOfStrings());
        await window.trust();
      });

      it("shows the one real error", async () => {
        await window.run("Focus on Problems View");
        await eventually(async () =>
          expect((await window.problems()).join("|")).to.match(
            /^errchain: this result is dropped[^|]*77100[^|]*$/,
          ),
        );
        await window.run("Focus Active Editor Group");
      });

      it("colours a format, its placeholders and the members after it", () =>
        onceColoured(async () => {
          expect(await window.colourAt("|no user")).to.equal(await colourOfStrings());
          expect(await window.colourAt("no user {|id}")).not.to.equal(await colourOfStrings());
          expect(await window.colourAt("Users.|Seats")).to.equal(await window.colourAt("|NotFound"));
        }));

      it("formats, with no setting", async () => {
        await window.run("Format Document");
        await shows(SOURCE);
      });

      const FIXES = ["Quick Fix", "Wrap in orReturn", "Add void, to drop it on purpose"];

      it("mends the error from its hover", async () => {
        await window.press("Control+s");
        await window.goTo(positionOf(SOURCE, ';\n  return "invited"'));
        const link = await window.hover();
        if (process.env.UPDATE) await window.screenshot(path.join(ROOT, "docs/editor.png"));
        await link.click();
        expect(await window.menu()).to.deep.equal(FIXES);
        await window.press("ArrowDown", "Enter");
        await shows(SOURCE.replace(DROPPED, `void ${DROPPED}`));
        await eventually(async () => expect(await window.problems()).to.deep.equal([]));
      });

      it("mends the error from the Quick Fix menu, which lists each fix once", async () => {
        await window.press("Control+z");
        await eventually(async () => expect(await window.problems()).to.have.length(1));
        await window.goTo(positionOf(SOURCE, DROPPED));
        expect((await window.quickFixes()).slice(0, 4)).to.deep.equal([...FIXES, "Move"]);
        await window.press("Enter");
        await shows(MENDED);
        await eventually(async () => expect(await window.problems()).to.deep.equal([]));
      });
    });
  });
});
