// Scripts for `describeBundler`.

export const COMMONJS_OUTPUT = { "dist/package.json": { type: "commonjs" } };

export const ESBUILD = `import errchain from "errchain/esbuild";
  import { build } from "esbuild";
  await build({ entryPoints: ["src/" + ENTRY + ".ts"], bundle: true, format: "esm", outdir: "dist", sourcemap: true, plugins: [errchain(OPTIONS)] });`;

export const ROLLDOWN = `import errchain from "errchain/rollup";
  import { build } from "rolldown";
  await build({ input: "src/" + ENTRY + ".ts", output: { dir: "dist", sourcemap: true }, plugins: [errchain(OPTIONS)] });`;

export const rollupWith = (stripper, plugins) => `import errchain from "errchain/rollup";
  import { rollup } from "rollup";
  import stripper from "${stripper}";
  const bundle = await rollup({ input: "src/" + ENTRY + ".ts", external: /^errchain/, plugins: [${plugins}] });
  await bundle.write({ dir: "dist", sourcemap: true });
  await bundle.close();`;

const packWith = (bundler, stripper, { rules = "", rest = "plugins: [errchain(OPTIONS)]" } = {}) => `
  import errchain from "errchain/webpack";
  import pack from "${bundler}";
  pack({
    mode: "development", target: "node", devtool: "source-map", entry: { [ENTRY]: "./src/" + ENTRY + ".ts" },
    resolve: { extensionAlias: { ".js": [".ts", ".js"] } },
    module: { rules: [{ test: /\\.ts$/, ...${JSON.stringify(stripper)} }, ${rules}] },
    ${rest}
  }, (error, stats) => {
    if (error) throw error;
    console.log(stats.toString("errors-warnings"));
    process.exitCode = Number(stats.hasErrors() || stats.hasWarnings());
  });`;

export const webpackWith = (stripper, settings) => packWith("webpack", stripper, settings);

const SWC = {
  loader: "builtin:swc-loader",
  options: { jsc: { parser: { syntax: "typescript" }, target: "es2022" } },
};
const LOADER_RULE = '{ test: /\\.[cm]?tsx?$/, enforce: "pre", loader: "errchain/loader", options: OPTIONS }';

export const rspackWith = (entryPoint) =>
  packWith("@rspack/core", SWC, entryPoint === "loader" ? { rules: LOADER_RULE, rest: "" } : {});
