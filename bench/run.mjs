// `npm run bench [-- PATTERN]` prints the tables of docs/benchmarks.md, or those whose title matches.
import { readFileSync, rmSync } from "node:fs";
import { cpus } from "node:os";
import { measureBuild } from "./build.mjs";
import { measureBundle } from "./bundle.mjs";
import { measureExpansion } from "./expansion.mjs";
import { generateApplications, measureRuntime } from "./runtime.mjs";
import { ROUNDS, TSPC, here, node } from "./support.mjs";

const pattern = new RegExp(process.argv[2] ?? "", "i");
const isWanted = (title) => pattern.test(title);

for (const folder of ["generated", "dist"]) rmSync(here(folder), { recursive: true, force: true });
generateApplications();
node(TSPC, "-p", here("."));

const versions = Object.entries(JSON.parse(readFileSync(here("package.json"), "utf8")).dependencies).map(
  (entry) => entry.join(" "),
);
console.log(
  `Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}; ${versions.join(", ")}; ${ROUNDS} rounds`,
);

await measureRuntime(isWanted);
if (isWanted("Bundle size")) measureBundle();
if (isWanted("tspc on 1,000 files")) measureBuild();
if (isWanted("Expansion time")) measureExpansion();
