// What the plugin adds to a bundle by esbuild, as a whole process.
import { generateProject } from "./codebase.mjs";
import {
  coldCache,
  here,
  inTurns,
  millisecondsOf,
  node,
  nodeWith,
  printTable,
  ratio,
  warmCache,
  withSpread,
  write,
} from "./support.mjs";

const FILES = 1000;
const BY_HAND = "generated/esbuild-by-hand";
const ANNOTATED = "generated/esbuild-annotated";

const CASES = [
  { title: "by hand, no plugin", folder: BY_HAND, script: "none.mjs", cache: warmCache },
  { title: "by hand, a plugin that does nothing", folder: BY_HAND, script: "idle.mjs", cache: warmCache },
  { title: "annotated, cold cache", folder: ANNOTATED, script: "errchain.mjs", cache: coldCache },
  { title: "annotated, warm cache", folder: ANNOTATED, script: "errchain.mjs", cache: warmCache },
];

const IDLE_PLUGIN = String.raw`{ name: "idle", setup: (build) => build.onLoad({ filter: /\.ts$/ }, () => undefined) }`;

const scriptOf = (plugin, imports = "") => `${imports}import { build } from "esbuild";
await build({ entryPoints: ["src/main.ts"], bundle: true, platform: "node", outfile: "dist/main.cjs", plugins: [${plugin}] });\n`;

function generate() {
  generateProject(BY_HAND, { files: FILES, isByHand: true });
  generateProject(ANNOTATED, { files: FILES });
  write(`${BY_HAND}/none.mjs`, scriptOf(""));
  write(`${BY_HAND}/idle.mjs`, scriptOf(IDLE_PLUGIN));
  write(`${ANNOTATED}/errchain.mjs`, scriptOf("errchain()", 'import errchain from "errchain/esbuild";\n'));
}

function bundle({ folder, script, cache }) {
  const env = cache();
  return millisecondsOf(() => nodeWith({ cwd: here(folder), env }, script));
}

export function measureEsbuild() {
  generate();
  CASES.forEach(bundle);
  const times = inTurns(CASES, bundle);
  const answers = [BY_HAND, ANNOTATED].map((folder) => node(here(`${folder}/dist/main.cjs`)));
  if (answers[0] !== answers[1]) throw new Error(`the two bundles differ:\n${answers.join("")}`);
  printTable(
    "esbuild on 1,000 files",
    ["Project", "Milliseconds", "Ratio"],
    CASES.map(({ title }, index) => [title, withSpread(times[index]), ratio(times[index], times[0])]),
  );
}
