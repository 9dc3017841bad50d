import { expect } from "chai";
import { TsServer } from "../hosts/editor/tsserver.mjs";
import { PLUGIN, project, succeeded } from "../support/project.mjs";
import { FIXES, LIBRARY, OFFERS } from "./fix-cases.mjs";

const MAIN = "src/main.ts";
const SCRIPT = "src/script.js";
const CHANGE = /«(?:([^«»]*?[^ «»]|type )\|(?! ))?([^«»]*)»/g;

describe("quick fixes", () => {
  const mended = {};
  let server;
  before(() => {
    const plugins = [{ ...PLUGIN, name: "errchain", strict: 2 }];
    server = new TsServer(
      project(
        { ...LIBRARY, [MAIN]: "", [SCRIPT]: "" },
        { plugins, allowJs: true, verbatimModuleSyntax: true },
      ),
    );
  });
  after(() => server.child.kill());

  for (const [title, cases] of Object.entries(FIXES)) {
    for (const [name, marked] of Object.entries(cases)) {
      it(`${title}: ${name}`, async () => {
        await server.open(MAIN, marked.replace(CHANGE, "$1"));
        const fixes = await server.fixes(MAIN);
        expect(Object.keys(fixes), (await server.errors(MAIN)).join("\n")).to.include(title);
        expect(fixes[title]).to.deep.equal({ [MAIN]: marked.replace(CHANGE, "$2") });
        mended[`src/mended${Object.keys(mended).length}.ts`] = fixes[title][MAIN];
      });
    }
  }

  it("the compiler accepts each of those results", () => {
    expect(mended).not.to.deep.equal({});
    succeeded(
      project(
        { ...LIBRARY, ...mended },
        { plugins: [{ ...PLUGIN, strict: 2 }], verbatimModuleSyntax: true },
      ).tspc("--noEmit"),
    );
  });

  for (const [name, [text, titles]] of Object.entries(OFFERS)) {
    it(`only what compiles is offered ${name}`, async () => {
      await server.open(MAIN, text);
      const errors = await server.errors(MAIN);
      expect(errors).to.have.length(1);
      expect(Object.keys(await server.fixes(MAIN))).to.deep.equal(titles);
      expect(await server.errors(MAIN), "after the trials").to.deep.equal(errors);
    });
  }

  it("none is offered in JavaScript, which is not expanded", async () => {
    await server.open(
      SCRIPT,
      '// @ts-check\nimport { save } from "./lib/db.js";\nexport function f() { save(); }\n',
    );
    expect((await server.errors(SCRIPT)).join()).to.include("TS77100");
    expect(await server.fixes(SCRIPT)).to.deep.equal({});
  });

  it("a link is added in the file of its enum, with an import there", async () => {
    const imports =
      'import { chainErr } from "errchain";\nimport { both } from "./lib/db.js";\nimport { Hidden } from "./lib/hidden.js";\n';
    await server.open(MAIN, `${imports}export const user = chainErr(both(), Hidden.A);\n`);
    expect(await server.fixes(MAIN)).to.deep.equal({
      "Add Db and Auth to the links of Hidden": {
        "src/lib/hidden.ts":
          'import { Auth, Db } from "./db.js";\n@errorCategory(Db, Auth) export enum Hidden { A, B }\n',
      },
    });
  });
});
