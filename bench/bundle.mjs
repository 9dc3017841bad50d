// The size of a small program's bundle.
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { here, node, printTable, write } from "./support.mjs";

/** A server's bundle also holds the support for its loggers and crash reports. */
const PLATFORMS = ["browser", "node"];

function sizesFor(platform) {
  const [{ contents }] = buildSync({
    entryPoints: [here("dist/src/small-bundle.js")],
    bundle: true,
    minify: true,
    format: "esm",
    platform,
    write: false,
  }).outputFiles;
  write("dist/small-bundle.min.js", contents);
  const printed = node(here("dist/small-bundle.min.js"));
  if (printed !== "GyroError(0): The gyro did not start\n- SpiError(1): Timeout\n")
    throw new Error(`the bundle printed ${printed}`);
  return [contents.length, gzipSync(contents, { level: 9 }).length];
}

export function measureBundle() {
  printTable(
    "Bundle size",
    ["Program", "Platform", "Minified bytes", "Gzipped bytes"],
    PLATFORMS.map((platform) => [
      "two categories, `fail`, `chain`, `isErr`",
      platform,
      ...sizesFor(platform),
    ]),
  );
}
