// The installed plugins beside other plugins, on old and new versions, and as docs/tools.md sets them up.
import { expect } from "chai";
import { readPage, shownFile } from "../../support/markdown.mjs";
import { succeeded } from "../../support/project.mjs";
import { installed } from "../support/install.mjs";
import { PRINTED, SAMPLE } from "../support/sample.mjs";
import { PACKAGES } from "./packages.mjs";

const PAGE = "docs/tools.md";

const MESSY = `import { Unused, SpiError } from './bus.js';
import { fail } from 'errchain';
@errorCategory( SpiError ) // why
export enum Pump{ /** First */
@error('dry for {} s',1+  1)
/** Dry */
Dry,@error('hot') Hot}
export const dry = fail(Pump.Dry)
`;

const FORMATTED = `import { fail } from "errchain";
import { SpiError } from "./bus.js";
@errorCategory(SpiError) // why
export enum Pump {
  /** First */
  @error("dry for {} s", 1 + 1)
  /** Dry */
  Dry,
  @error("hot") Hot,
}
export const dry = fail(Pump.Dry);
`;

for (const packages of Object.values(PACKAGES)) {
  describe(packages.join(", "), () => {
    const { project } = installed(packages);
    const eslint = (app, ...args) => app.node("node_modules/eslint/bin/eslint.js", ...args, "src");
    const prettier = (app, ...args) => app.node("node_modules/prettier/bin/prettier.cjs", ...args);

    it("is what the docs name", () => {
      for (const name of packages) expect(readPage(PAGE)).to.include(`\`${name}\``);
    });

    it("formats and lints the sample with the configs in the docs", () => {
      const configs = ["prettier.config.js", "eslint.config.js"].map((name) => [name, shownFile(PAGE, name)]);
      const app = project({ ...SAMPLE, ...Object.fromEntries(configs) });
      succeeded(prettier(app, "--write", "src"));
      expect(succeeded(eslint(app))).to.equal("");
      succeeded(app.errchain("build"));
      const withoutPlace = (text) => text.replace(/main.ts:.*/, "");
      expect(withoutPlace(succeeded(app.node("dist/main.js")))).to.equal(withoutPlace(PRINTED));

      app.write({ "src/a.ts": 'import { GyroError } from "./gyro.js";\nawait GyroError.InvalidValue;\n' });
      expect(eslint(app).stdout).to.match(/2:1 .*await-thenable\n\n.* 1 problem/);
    });

    it("lets another Prettier plugin prune the imports that no annotation uses", () => {
      const plugins = ["prettier-plugin-organize-imports", "errchain/prettier"];
      const app = project({ ...SAMPLE, "src/pump.ts": MESSY, ".prettierrc": { plugins } });
      expect(succeeded(prettier(app, "src/pump.ts"))).to.equal(FORMATTED);
    });

    it("keeps every annotation through the fixes of all stylistic rules", () => {
      const config = `import stylistic from "@stylistic/eslint-plugin";
        import errchain from "errchain/eslint";
        export default [stylistic.configs.all, errchain.configs.recommended];`;
      const app = project({ ...SAMPLE, "src/pump.ts": MESSY, "eslint.config.js": config });
      const { status, output } = eslint(app, "--fix");
      expect(status, output).to.be.lessThan(2);
      const annotations = (text) => text.match(/@error\w*\(.*?\)/g);
      expect(app.read("src/pump.ts")).to.include('"./bus.js"');
      expect(annotations(app.read("src/pump.ts"))).to.deep.equal(annotations(MESSY));
      app.edit("src/pump.ts", "Unused, ", "");
      succeeded(app.errchain("build"));
      expect(succeeded(app.node("dist/main.js"))).to.include(PRINTED.split("cannot")[0]);
    });

    it("has types that a config in TypeScript takes", () => {
      const app = project({
        "src/config.ts": `import errchain from "errchain/eslint";
          import { defineConfig } from "eslint/config";
          import tseslint from "typescript-eslint";
          export default [defineConfig(errchain.configs.recommended), tseslint.config(errchain.configs.recommended)];`,
      });
      succeeded(app.tsc("--noEmit"));
    });
  });
}
