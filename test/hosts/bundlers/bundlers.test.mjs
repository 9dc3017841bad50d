import { expect } from "chai";
import { succeeded, tsconfig } from "../../support/project.mjs";
import { describeBundler } from "./bundler-suite.mjs";
import { PACKAGES, installed } from "../support/install.mjs";
import { PRINTED, SAMPLE, itInBothSpellings } from "../support/sample.mjs";

const rollupWith = (stripper, plugins) => `import errchain from "errchain/rollup";
  import { rollup } from "rollup";
  import stripper from "${stripper}";
  const bundle = await rollup({ input: "src/" + ENTRY + ".ts", external: /^errchain/, plugins: [${plugins}] });
  await bundle.write({ dir: "dist", sourcemap: true });
  await bundle.close();`;

const webpackWith = (loader) => `import errchain from "errchain/webpack";
  import webpack from "webpack";
  webpack({
    mode: "development", target: "node", devtool: "source-map", entry: { [ENTRY]: "./src/" + ENTRY + ".ts" },
    resolve: { extensionAlias: { ".js": [".ts", ".js"] } },
    module: { rules: [{ test: /\\.ts$/, ...${JSON.stringify(loader)} }] },
    plugins: [errchain(OPTIONS)],
  }, (error, stats) => {
    if (error) throw error;
    console.log(stats.toString("errors-warnings"));
    process.exitCode = Number(stats.hasErrors() || stats.hasWarnings());
  });`;

const COMMONJS_OUTPUT = { "dist/package.json": { type: "commonjs" } };
const FOR_BUNDLERS = {
  "tsconfig.json": tsconfig({
    module: "esnext",
    moduleResolution: "bundler",
    sourceMap: true,
    plugins: undefined,
  }),
};

describe("a project with no TypeScript", () => {
  const toolchain = installed(PACKAGES.bundlers);

  describeBundler(
    "under esbuild",
    toolchain,
    `import errchain from "errchain/esbuild";
    import { build } from "esbuild";
    await build({ entryPoints: ["src/" + ENTRY + ".ts"], bundle: true, format: "esm", outdir: "dist", sourcemap: true, plugins: [errchain(OPTIONS)] });`,
  );
  describeBundler(
    "under Rollup",
    toolchain,
    rollupWith("rollup-plugin-esbuild", "errchain(OPTIONS), stripper()"),
  );
  describeBundler("under webpack", toolchain, webpackWith({ loader: "esbuild-loader" }), COMMONJS_OUTPUT);
});

describe("a project that strips types with TypeScript", () => {
  const toolchain = installed([
    ...PACKAGES.bundlers,
    ...PACKAGES.typescript59,
    ...PACKAGES.typeCheckingBundlers,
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

    itInBothSpellings("prints the sample's text through ts-patch's compiler", (files) => {
      const { app, status, output } = build(
        files,
        rollupWith(
          "@rollup/plugin-typescript",
          'stripper({ typescript: (await import("node:module")).createRequire(import.meta.url)("ts-patch/compiler") })',
        ),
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
