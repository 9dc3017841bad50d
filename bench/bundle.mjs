// The size of a small program's bundle.
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { here, node, printTable, write } from "./support.mjs";

export function measureBundle() {
  const [{ contents }] = buildSync({
    entryPoints: [here("dist/src/small-bundle.js")],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  }).outputFiles;
  write("dist/small-bundle.min.js", contents);
  const printed = node(here("dist/small-bundle.min.js"));
  if (printed !== "GyroError(0): The gyro did not start\n- SpiError(1): Timeout\n")
    throw new Error(`the bundle printed ${printed}`);
  printTable(
    "Bundle size",
    ["Program", "Minified bytes", "Gzipped bytes"],
    [["two categories, `fail`, `chain`, `isErr`", contents.length, gzipSync(contents, { level: 9 }).length]],
  );
}
