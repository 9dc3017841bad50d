// Follows docs/libraries.md, and then uses each library as its users would.
import { existsSync } from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { blocksOf } from "../../support/markdown.mjs";
import { succeeded, tsconfig } from "../../support/project.mjs";
import { PACKAGES, installed } from "../support/install.mjs";
import { itInBothSpellings } from "../support/sample.mjs";
import { PACKAGES as OWN } from "./packages.mjs";

const BLOCKS = blocksOf("docs/libraries.md");
const filesOf = (blocks) =>
  Object.fromEntries(blocks.filter(({ file }) => file).map(({ file, code }) => [file, code]));

const libraryOf = (sample) => ({
  ...filesOf(BLOCKS.filter(({ section }) => section === "The declarations")),
  "package.json": { name: "gyro", type: "module", dependencies: { errchain: "*" } },
  "src/bus.ts": sample["src/bus.ts"],
  "src/gyro.ts": sample["src/gyro.ts"],
  "src/index.ts": 'export * from "./bus.js";\nexport * from "./gyro.js";\n',
});

const userOf = (entry) => `import { chainErr, fail } from "errchain";
import { GyroError, SpiError, read } from "../dist/${entry}";
/** @errorCategory(GyroError) */
enum App { Failed }
console.log(String(chainErr(read(), App.Failed)), String(chainErr(fail(SpiError.Timeout), GyroError.InvalidValue).code));
export const unlinked = () => chainErr(read(), SpiError.Timeout);
`;

const USER_PRINTS = `App(0): Failed
- gyro(0): ReadoutFailed (readout=0x0000)
- SpiError(1): No reply in 5 µs 1
`;

/** For each section of the page, the user's files by the library's entry that each imports. */
const USERS = {
  tsdown: { "esm.mts": "index.mjs", "cjs.cts": "index.cjs" },
  tsup: { "esm.mts": "index.js", "cjs.cts": "index.cjs" },
  "vite-plugin-dts": { "esm.mts": "index.js" },
};

const tsdown = (options) => ({
  "tsdown.config.js": `import errchain from "errchain/rollup";
    export default { entry: "src/index.ts", dts: true, plugins: [errchain()], ${options} };`,
});
const tsup = (options) => ({
  "tsup.config.js": `import errchain from "errchain/esbuild";
    export default { entry: ["src/index.ts"], format: "esm", esbuildPlugins: [errchain()], ${options} };`,
});
const viteDts = (options) => ({
  "vite.config.js": `import errchain from "errchain/vite";
    import dts from "vite-plugin-dts";
    export default { plugins: [dts({ ${options} }), errchain()], build: { lib: { entry: "src/index.ts", formats: ["es"] } } };`,
});

const WRONG = "made from unexpanded source";

describe("a library's declarations", () => {
  const toolchain = installed([
    ...OWN.libraries,
    ...OWN.node22,
    ...OWN.swc,
    ...PACKAGES.typescript59,
    PACKAGES.vite[0],
  ]);
  const shell = (app, command) =>
    app.run("sh", ["-c", command.replaceAll("npx ", "")], {
      env: { PATH: `${app.path("node_modules/.bin")}${path.delimiter}${process.env.PATH}`, NO_COLOR: "1" },
    });
  const build = (files, command) => {
    const app = toolchain.project(files);
    return { app, ...shell(app, command) };
  };
  const expectStopped = ({ status, output }, ...texts) => {
    for (const text of texts) expect(output).to.include(text);
    expect(status).to.equal(1);
  };

  it("has a test for each recipe", () => {
    const recipes = BLOCKS.filter(({ language }) => language === "sh");
    expect(recipes.map(({ section }) => section)).to.deep.equal(Object.keys(USERS));
  });

  for (const [section, users] of Object.entries(USERS)) {
    itInBothSpellings(`carry the links under ${section}`, (sample) => {
      const blocks = BLOCKS.filter((block) => block.section === section);
      const { app, ...built } = build({ ...libraryOf(sample), ...filesOf(blocks) }, blocks.at(-1).code);
      succeeded(built);

      const names = Object.keys(users);
      for (const name of names) app.write({ [`user/${name}`]: userOf(users[name]) });
      const options = { rootDir: ".", outDir: "../used", skipLibCheck: false };
      app.write({ "user/tsconfig.json": tsconfig(options, { include: [".", "../src/console.d.ts"] }) });
      const errors = app.tspc("-p", "user").stdout.match(/^\S+\(\d+|TS\d+/gm);
      expect(errors).to.deep.equal(names.sort().flatMap((name) => [`user/${name}(6`, errors[1]]));
      expect(errors[1]).to.match(/^TS77/);
      for (const name of names)
        expect(succeeded(app.node(`used/${name.replace(/ts$/, "js")}`))).to.equal(USER_PRINTS);
    });
  }

  itInBothSpellings("stop tsdown before it writes wrong ones", (sample) => {
    const built = build({ ...libraryOf(sample), ...tsdown("") }, "tsdown");
    expectStopped(built, WRONG, "dist/index.d.mts: GyroError");
    expect(existsSync(built.app.path("dist/index.d.mts"))).to.equal(false);
  });

  itInBothSpellings("stop tsdown when those for CommonJS are wrong", (sample) => {
    expectStopped(
      build({ ...libraryOf(sample), ...tsdown('format: "cjs"') }, "tsdown"),
      WRONG,
      "d.cts: GyroError",
    );
  });

  itInBothSpellings("stop tsup when they are wrong", (sample) => {
    const built = build({ ...libraryOf(sample), ...tsup("dts: true") }, "tsup");
    expectStopped(built, WRONG, "dist/index.d.ts: GyroError");
  });

  itInBothSpellings(
    "stop Vite when they are wrong, in any folder and for a file that is not bundled",
    (sample) => {
      const index = { "src/index.ts": 'export type { GyroError } from "./gyro.js";\nexport const one = 1;' };
      const built = build({ ...libraryOf(sample), ...index, ...viteDts('outDirs: "typings"') }, "vite build");
      expectStopped(built, WRONG, "typings/gyro.d.ts: GyroError");
    },
  );

  describe("in the JSDoc spelling", () => {
    const category = "/** @errorCategory */\nexport enum Pump { Dry }\n";
    const library = (index) => ({
      ...libraryOf({ "src/bus.ts": category, "src/gyro.ts": "export enum Pump { Off, On }" }),
      "src/index.ts": index,
    });

    it("stop tsup --dts-only, and name a category that the bundle renamed", () => {
      const index = 'export { Pump } from "./gyro.js";\nexport { Pump as PumpError } from "./bus.js";';
      const built = build({ ...library(index), ...tsup("") }, "tsup --dts-only");
      expectStopped(built, WRONG);
      expect(built.stderr.match(/d\.ts: .*/g)).to.have.lengthOf(1);
    });

    it("stop no build whose categories are its own affair", () => {
      const index = `import { fail } from "errchain";
        import { Pump as PumpError } from "./bus.js";
        export { Pump } from "./gyro.js";
        export const text: string = String(fail(PumpError.Dry));`;
      const configs = { ...tsup("dts: true"), ...tsdown('format: ["esm", "cjs"]') };
      succeeded(build({ ...library(index), ...configs }, "tsup && tsdown"));
    });

    it("stop tsup where SWC takes the files first, and not where it gets errchain's JavaScript", () => {
      const config = tsconfig({ experimentalDecorators: true, emitDecoratorMetadata: true, outDir: "built" });
      const index =
        'import { fail } from "errchain";\nimport { Pump } from "./bus.js";\nconsole.log(String(fail(Pump.Dry)));';
      const { app, ...built } = build({ ...library(index), ...tsup(""), "tsconfig.json": config }, "tsup");
      expectStopped(built, "to SWC unexpanded");
      expect(
        succeeded(shell(app, "errchain build && tsup built/index.js --silent && node dist/index.js")),
      ).to.equal("Pump(0): Dry\n");
    });
  });
});
