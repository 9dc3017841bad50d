import { expect } from "chai";
import { PLUGIN, succeeded } from "../../support/project.mjs";
import {
  BROKEN,
  BROKEN_ERROR,
  PRINTED,
  SAMPLE,
  UNLOCATED,
  expectCrashPosition,
  itInBothSpellings,
} from "../support/sample.mjs";

export const baseConfig = (options) => ({
  compilerOptions: { target: "es2022", plugins: [{ ...PLUGIN, ...options }] },
});

/** The layout of Vite's templates, with the plugin's options in a file that the app's project extends. */
export const solution = (options) => ({
  "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
  "tsconfig.app.json": { extends: "./base.json", include: ["src"] },
  "base.json": baseConfig(options),
});

/** `script` builds src/$ENTRY.ts to dist/$ENTRY.js with a source map, and gives the plugin the options in $OPTIONS. */
export const describeBundler = (title, { project }, script, extraFiles) =>
  describe(title, () => {
    const bundle = (files, entry, options = {}) => {
      const folder = project({
        ...extraFiles,
        ...files,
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

    it("maps a stack trace to a path that holds a space and %41", () => {
      const crash = SAMPLE["src/crash.ts"].replace("./gyro", "./%41 b/src/gyro");
      const moved = Object.entries(SAMPLE).map(([name, text]) => [`src/%41 b/${name}`, text]);
      const ran = run({ ...Object.fromEntries(moved), "src/crash.ts": crash }, "crash");
      expectCrashPosition(ran, SAMPLE);
    });

    it("takes locations: false", () => {
      expect(succeeded(run(SAMPLE, "main", { locations: false }))).to.equal(UNLOCATED);
    });

    it("reads the options of a solution-style tsconfig", () => {
      expect(succeeded(run({ ...SAMPLE, ...solution({ locations: false }) }, "main"))).to.equal(UNLOCATED);
    });

    it("fails on a mistake, at its place", () => {
      const { status, output } = bundle(BROKEN, "main").build;
      expect(output).to.include(BROKEN_ERROR);
      expect(status).not.to.equal(0);
    });
  });
