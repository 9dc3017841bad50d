import { expect } from "chai";
import { succeeded } from "../../support/project.mjs";
import {
  BROKEN,
  BROKEN_ERROR,
  PRINTED,
  SAMPLE,
  expectCrashPosition,
  itInBothSpellings,
} from "../support/sample.mjs";

/** `script` builds src/$ENTRY.ts to dist/$ENTRY.js with a source map, and gives the plugin the options in $OPTIONS. */
export const describeBundler = (title, { project }, script, extraFiles) =>
  describe(title, () => {
    const bundle = (files, entry, options = {}) => {
      const folder = project({
        ...files,
        ...extraFiles,
        "build.mjs": `const { ENTRY } = process.env, OPTIONS = JSON.parse(process.env.OPTIONS);\n${script}`,
      });
      return {
        folder,
        build: folder.run(process.execPath, ["build.mjs"], {
          env: { ENTRY: entry, OPTIONS: JSON.stringify(options) },
        }),
      };
    };
    const run = (files, entry, options) => {
      const { folder, build } = bundle(files, entry, options);
      succeeded(build);
      return folder.node("--enable-source-maps", `dist/${entry}.js`);
    };

    itInBothSpellings("prints the sample's text", (files) =>
      expect(succeeded(run(files, "main"))).to.equal(PRINTED),
    );

    it("maps a stack trace to the source", () => expectCrashPosition(run(SAMPLE, "crash"), SAMPLE));

    it("takes locations: false", () => {
      expect(succeeded(run(SAMPLE, "main", { locations: false }))).to.equal(
        PRINTED.replace(/ {2}at .*\n/, ""),
      );
    });

    it("fails on a mistake, at its place", () => {
      const { status, output } = bundle(BROKEN, "main").build;
      expect(output).to.include(BROKEN_ERROR);
      expect(status).not.to.equal(0);
    });
  });
