// What the strict checks add to a check.
import { generateProject } from "./codebase.mjs";
import {
  ERRCHAIN,
  here,
  inTurns,
  millisecondsOf,
  nodeWith,
  printTable,
  ratio,
  useTypeScript7,
  warmCache,
  withSpread,
  write,
} from "./support.mjs";

const FILES = 1000;
const COMPILERS = [
  { title: "5.9", folder: "generated/strict-5" },
  { title: "7.1", folder: "generated/strict-7", setUp: useTypeScript7 },
];
const WITHOUT = ["build", "--noEmit"];
const WITH = ["check"];

const run = (folder, command) => nodeWith({ cwd: here(folder), env: warmCache() }, ERRCHAIN, ...command);

/** A check that finds nothing could be one that does nothing. */
function confirmItChecks(folder) {
  const last = `${folder}/src/last.ts`;
  write(last, `import { check${FILES - 10} } from "./file${FILES - 10}.js";\ncheck${FILES - 10}(1);\n`);
  run(folder, WITHOUT);
  let output = "";
  try {
    run(folder, WITH);
  } catch (error) {
    output = error.message;
  }
  write(last, "export {};\n");
  if (!output.includes("TS77100"))
    throw new Error(`errchain check missed a dropped result in ${folder}:\n${output}`);
}

function measure({ title, folder, setUp }) {
  generateProject(folder, { files: FILES });
  setUp?.(folder);
  confirmItChecks(folder);
  const [plain, strict] = inTurns(
    [WITHOUT, WITH],
    (command) => millisecondsOf(() => run(folder, command)) / 1000,
  );
  return [title, withSpread(plain), withSpread(strict), ratio(strict, plain)];
}

export function measureStrict() {
  printTable(
    "The strict checks on 1,000 files",
    ["TypeScript", "Seconds without", "Seconds with", "Ratio"],
    COMPILERS.map(measure),
  );
}
