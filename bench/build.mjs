// What errchain adds to a build, against the same code written out by hand.
import { rmSync } from "node:fs";
import { generateProject } from "./codebase.mjs";
import {
  ERRCHAIN,
  TSC_7,
  TSPC,
  coldCache,
  here,
  inTurns,
  millisecondsOf,
  node,
  nodeWith,
  printTable,
  ratio,
  useTypeScript7,
  warmCache,
  withSpread,
  write,
} from "./support.mjs";

const FILES = 1000;

/** Both kinds of project, in folders whose names start with `prefix`. */
export function generateBoth(prefix, { isNative }) {
  const [byHand, annotated] = [`generated/${prefix}-by-hand`, `generated/${prefix}-annotated`];
  for (const folder of [byHand, annotated]) {
    generateProject(folder, { files: FILES, isByHand: folder === byHand });
    if (isNative) useTypeScript7(folder);
  }
  return { byHand, annotated };
}

export function expectSameOutput({ byHand, annotated }) {
  const answers = [byHand, annotated].map((folder) => node(here(`${folder}/dist/main.js`)));
  if (answers[0] !== answers[1]) throw new Error(`the two projects differ:\n${answers.join("")}`);
}

function build({ folder, command, cache }) {
  rmSync(here(`${folder}/dist`), { recursive: true, force: true });
  const env = cache();
  let printed;
  const milliseconds = millisecondsOf(() => (printed = nodeWith({ env }, ...command, "-p", here(folder))));
  return { seconds: milliseconds / 1000, megabytes: Number(printed) / 1024 };
}

function compare(title, folders, stock, ours, columns) {
  const cases = [
    { ...stock, folder: folders.byHand, cache: warmCache },
    { title: "annotated, cold cache", command: ours, folder: folders.annotated, cache: coldCache },
    { title: "annotated, warm cache", command: ours, folder: folders.annotated, cache: warmCache },
  ];
  for (const warmed of [cases[0], cases[2]]) build(warmed);
  const results = inTurns(cases, build);
  expectSameOutput(folders);
  const cells = (index, key) => {
    const [values, base] = [index, 0].map((each) => results[each].map((result) => result[key]));
    return [withSpread(values), ratio(values, base)];
  };
  printTable(
    title,
    ["Project", ...Object.values(columns).flatMap((heading) => [heading, "Ratio"])],
    cases.map((each, index) => [each.title, ...Object.keys(columns).flatMap((key) => cells(index, key))]),
  );
}

export function measureBuild() {
  write(
    "generated/peak-memory.cjs",
    'process.on("exit", () => console.log(process.resourceUsage().maxRSS));',
  );
  const command = ["--require", here("generated/peak-memory.cjs"), TSPC];
  const stock = { title: "by hand, no plugin", command };
  const columns = { seconds: "Seconds", megabytes: "Peak MB" };
  compare("tspc on 1,000 files", generateBoth("tspc", { isNative: false }), stock, command, columns);
}

export function measureNativeBuild() {
  const stock = { title: "by hand, TypeScript 7's tsc", command: [TSC_7] };
  const folders = generateBoth("native", { isNative: true });
  compare("errchain build on 1,000 files", folders, stock, [ERRCHAIN, "build"], { seconds: "Seconds" });
}
