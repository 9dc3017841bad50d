// Builds dist/: the runtime as ESM and CommonJS, the transformer as CommonJS, the editor's extension, and a parser
// for hosts that have none.
import { fork } from "node:child_process";
import { chmodSync, copyFileSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { buildSync } from "esbuild";

const root = path.dirname(import.meta.dirname);
const typescript = path.dirname(createRequire(import.meta.url).resolve("typescript/package.json"));
process.chdir(root);

rmSync("dist", { recursive: true, force: true });
const compile = (...args) =>
  new Promise((resolve) => fork(path.join(typescript, "bin/tsc"), args).on("exit", resolve));
const exitCodes = await Promise.all([compile("-p", "tsconfig.json"), compile("-p", "tsconfig.esm.json")]);
if (exitCodes.some((code) => code !== 0)) process.exit(1);
writeFileSync(
  "dist/esm/package.json",
  `${JSON.stringify({ type: "module", sideEffects: ["./runtime/reflect.js"] })}\n`,
);
chmodSync("dist/cjs/transformer/cli/main.js", 0o755);

await import("./pack-extension.mjs");

buildSync({
  entryPoints: [path.join(typescript, "lib/typescript.js")],
  outfile: "dist/vendor/typescript.js",
  platform: "node",
  minify: true,
  legalComments: "inline",
  logLevel: "error",
});
for (const notice of ["LICENSE.txt", "ThirdPartyNoticeText.txt"])
  copyFileSync(path.join(typescript, notice), path.join("dist/vendor", notice));

// The samples, tests and benchmarks import errchain by name, as users do.
mkdirSync("node_modules", { recursive: true });
rmSync("node_modules/errchain", { force: true });
symlinkSync(process.platform === "win32" ? root : "..", "node_modules/errchain", "junction");
