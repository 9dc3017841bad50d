// `npm run bench [-- PATTERN]` prints the tables of docs/benchmarks.md, or those whose title matches.
import { readFileSync, rmSync } from "node:fs";
import { cpus } from "node:os";
import { measureBuild, measureNativeBuild } from "./build.mjs";
import { measureBundle } from "./bundle.mjs";
import { measureEsbuild } from "./esbuild.mjs";
import { measureExpansion } from "./expansion.mjs";
import { measureRegister } from "./register.mjs";
import { generateApplications, measureRuntime } from "./runtime.mjs";
import { measureSolution } from "./solution.mjs";
import { measureStrict } from "./strict.mjs";
import { ROUNDS, TSPC, here, node, warmCache } from "./support.mjs";
import { measureWatch } from "./watch.mjs";

const pattern = new RegExp(process.argv[2] ?? "", "i");
const isWanted = (title) => pattern.test(title);

// The user's own cache is neither read nor filled.
Object.assign(process.env, warmCache());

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
if (isWanted("errchain/register against tsx")) measureRegister();
if (isWanted("tspc on 1,000 files")) measureBuild();
if (isWanted("errchain build on 1,000 files")) measureNativeBuild();
if (isWanted("A solution of ten projects")) measureSolution();
if (isWanted("A rebuild among 1,000 files")) await measureWatch();
if (isWanted("esbuild on 1,000 files")) measureEsbuild();
if (isWanted("The strict checks on 1,000 files")) measureStrict();
if (isWanted("Expansion time")) measureExpansion();
