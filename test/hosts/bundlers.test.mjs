import { tsconfig } from "../support/project.mjs";
import { describeBundler } from "./bundler-suite.mjs";
import { PACKAGES, installed } from "./install.mjs";

const rollupWith = (stripper, plugin) => `import errchain from "errchain/rollup";
  import { rollup } from "rollup";
  import stripper from "${stripper}";
  const bundle = await rollup({ input: "src/" + ENTRY + ".ts", external: /^errchain/, plugins: [errchain(OPTIONS), ${plugin}] });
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
const FOR_BUNDLERS = { "tsconfig.json": tsconfig({ module: "esnext", moduleResolution: "bundler", sourceMap: true, plugins: undefined }) };

describe("a project with no TypeScript", () => {
  const toolchain = installed(PACKAGES.bundlers);

  describeBundler("under esbuild", toolchain, `import errchain from "errchain/esbuild";
    import { build } from "esbuild";
    await build({ entryPoints: ["src/" + ENTRY + ".ts"], bundle: true, format: "esm", outdir: "dist", sourcemap: true, plugins: [errchain(OPTIONS)] });`);
  describeBundler("under Rollup", toolchain, rollupWith("rollup-plugin-esbuild", "stripper()"));
  describeBundler("under webpack", toolchain, webpackWith({ loader: "esbuild-loader" }), COMMONJS_OUTPUT);
});

describe("a project that strips types with TypeScript", () => {
  const toolchain = installed([...PACKAGES.bundlers, ...PACKAGES.typescript59, ...PACKAGES.typeCheckingBundlers, "tslib@2"]);

  describeBundler("under Rollup", toolchain, rollupWith("@rollup/plugin-typescript", "stripper()"), FOR_BUNDLERS);
  describeBundler("under webpack", toolchain, webpackWith({ loader: "ts-loader", options: { transpileOnly: true } }), { ...FOR_BUNDLERS, ...COMMONJS_OUTPUT });
});
