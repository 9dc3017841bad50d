import { expect } from "chai";
import { succeeded, tsconfig } from "../../support/project.mjs";
import { describeBundler } from "./bundler-suite.mjs";
import { PACKAGES, installed } from "../support/install.mjs";
import { PRINTED, SAMPLE, itInBothSpellings } from "../support/sample.mjs";
import { PACKAGES as OWN } from "./packages.mjs";
import { COMMONJS_OUTPUT, ESBUILD, ROLLDOWN, rollupWith, rspackWith, webpackWith } from "./scripts.mjs";

const PATCHED_COMPILER = '(await import("node:module")).createRequire(import.meta.url)("ts-patch/compiler")';

const viteWith = (plugins) => `import errchain from "errchain/vite";
  import typescript from "@rollup/plugin-typescript";
  import { build } from "vite";
  await build({ plugins: [${plugins}], build: { ssr: "src/main.ts", sourcemap: true } });`;

const FOR_BUNDLERS = {
  "tsconfig.json": tsconfig({
    module: "esnext",
    moduleResolution: "bundler",
    sourceMap: true,
    plugins: undefined,
  }),
};

describe("a project with no TypeScript", () => {
  const toolchain = installed([...PACKAGES.bundlers, ...OWN.rspack, ...OWN.rolldown]);

  describeBundler("under esbuild", toolchain, ESBUILD);
  describeBundler(
    "under Rollup",
    toolchain,
    rollupWith("rollup-plugin-esbuild", "errchain(OPTIONS), stripper()"),
  );
  describeBundler("under webpack", toolchain, webpackWith({ loader: "esbuild-loader" }), COMMONJS_OUTPUT);
  describeBundler("under Rolldown", toolchain, ROLLDOWN);
  describeBundler("under Rspack, with the plugin", toolchain, rspackWith("plugin"), COMMONJS_OUTPUT);
  describeBundler("under Rspack, with the loader", toolchain, rspackWith("loader"), COMMONJS_OUTPUT);
});

describe("a project that strips types with TypeScript", () => {
  const toolchain = installed([
    ...PACKAGES.bundlers,
    ...PACKAGES.typescript59,
    ...PACKAGES.typeCheckingBundlers,
    PACKAGES.vite[0],
    "tslib@2",
  ]);

  describe("under Rollup", () => {
    const build = (files, script) => {
      const app = toolchain.project(
        { ...files, "build.mjs": `const ENTRY = "main", OPTIONS = {};\n${script}` },
        { module: "esnext", moduleResolution: "bundler", sourceMap: true },
      );
      return { app, ...app.node("build.mjs") };
    };

    it("is told that errchain/rollup cannot run before @rollup/plugin-typescript", () => {
      expect(build(SAMPLE, rollupWith("@rollup/plugin-typescript", "errchain(), stripper()")))
        .to.include({ status: 1 })
        .and.have.property("stderr")
        .that.includes('require("ts-patch/compiler")');
    });

    itInBothSpellings("is told the same inside Vite", (files) => {
      const { status, stderr } = build(files, viteWith("errchain(), typescript()"));
      expect(stderr).to.include("errchain/vite cannot run before @rollup/plugin-typescript");
      expect(status).to.equal(1);
    });

    itInBothSpellings("prints the sample's text inside Vite through ts-patch's compiler", (files) => {
      const built = build(files, viteWith(`errchain(), typescript({ typescript: ${PATCHED_COMPILER} })`));
      succeeded(built);
      expect(succeeded(built.app.node("dist/main.js"))).to.equal(PRINTED);
    });

    itInBothSpellings("prints the sample's text through ts-patch's compiler", (files) => {
      const { app, status, output } = build(
        files,
        rollupWith("@rollup/plugin-typescript", `stripper({ typescript: ${PATCHED_COMPILER} })`),
      );
      expect([status, output]).to.deep.equal([0, ""]);
      expect(succeeded(app.node("dist/main.js"))).to.equal(PRINTED);
    });
  });
  describeBundler(
    "under webpack",
    toolchain,
    webpackWith({ loader: "ts-loader", options: { transpileOnly: true } }),
    { ...FOR_BUNDLERS, ...COMMONJS_OUTPUT },
  );
});
