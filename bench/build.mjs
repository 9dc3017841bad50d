// What the plugin adds to a build.
import { fileOf } from "./codebase.mjs";
import { TSPC, here, inTurns, node, printTable, ratio, withSpread, write } from "./support.mjs";

const FILES = 1000;
const PROJECTS = [
  { title: "by hand, no plugin", folder: "generated/by-hand", isByHand: true },
  { title: "annotated", folder: "generated/annotated", isByHand: false },
];

function generate({ folder, isByHand }) {
  for (let id = 0; id < FILES; id++) write(`${folder}/src/file${id}.ts`, fileOf(id, isByHand));
  const compilerOptions = { rootDir: "src", outDir: "dist", ...(isByHand && { plugins: [] }) };
  write(
    `${folder}/tsconfig.json`,
    JSON.stringify({ extends: "../../tsconfig.json", compilerOptions, include: ["src"] }),
  );
}

function build({ folder }) {
  const start = performance.now();
  const peakKilobytes = Number(
    node("--require", here("generated/peak-memory.cjs"), TSPC, "-p", here(folder)),
  );
  return { seconds: (performance.now() - start) / 1000, megabytes: peakKilobytes / 1024 };
}

export function measureBuild() {
  write(
    "generated/peak-memory.cjs",
    'process.on("exit", () => console.log(process.resourceUsage().maxRSS));',
  );
  PROJECTS.forEach(generate);
  const results = inTurns(PROJECTS, build);
  const answers = PROJECTS.map(({ folder }) =>
    node(
      "-p",
      `const { check40 } = require(${JSON.stringify(here(`${folder}/dist/file40.js`))}); [check40(1), check40(10)].join()`,
    ),
  );
  if (answers[0] !== answers[1]) throw new Error(`the two projects differ:\n${answers.join("")}`);
  const columns = (index, key) => {
    const [values, base] = [index, 0].map((project) => results[project].map((result) => result[key]));
    return [withSpread(values), ratio(values, base)];
  };
  printTable(
    "tspc on 1,000 files",
    ["Project", "Seconds", "Ratio", "Peak MB", "Ratio"],
    PROJECTS.map(({ title }, index) => [title, ...columns(index, "seconds"), ...columns(index, "megabytes")]),
  );
}
