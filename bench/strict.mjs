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
const LEVELS = [
  { command: ["check"], codes: ["TS77100"] },
  { command: ["check", "-p", "tsconfig.level2.json"], codes: ["TS77100", "TS77115"] },
];
const AT_LEVEL_2 = {
  extends: "./tsconfig.json",
  compilerOptions: { plugins: [{ transform: "errchain/transformer", transformProgram: true, strict: 2 }] },
};

const run = (folder, command) => nodeWith({ cwd: here(folder), env: warmCache() }, ERRCHAIN, ...command);

function errorsOf(folder, command) {
  try {
    run(folder, command);
    return [];
  } catch (error) {
    return error.message.match(/TS\d+/g);
  }
}

/** A check that finds nothing could be one that does nothing. */
function confirmItChecks(folder) {
  const last = `${folder}/src/last.ts`;
  const check = `check${FILES - 10}`;
  write(last, `import { ${check} } from "./file${FILES - 10}.js";\n${check}(1);\nthrow ${check}(2);\n`);
  run(folder, WITHOUT);
  const found = LEVELS.map(({ command }) => String(errorsOf(folder, command)));
  write(last, "export {};\n");
  if (LEVELS.some(({ codes }, index) => found[index] !== String(codes)))
    throw new Error(`errchain check did not find the planted mistakes in ${folder}: ${found.join("; ")}`);
}

function measure({ title, folder, setUp }) {
  generateProject(folder, { files: FILES });
  write(`${folder}/tsconfig.level2.json`, JSON.stringify(AT_LEVEL_2));
  setUp?.(folder);
  confirmItChecks(folder);
  const [plain, ...levels] = inTurns(
    [WITHOUT, ...LEVELS.map(({ command }) => command)],
    (command) => millisecondsOf(() => run(folder, command)) / 1000,
  );
  return [title, withSpread(plain), ...levels.flatMap((level) => [withSpread(level), ratio(level, plain)])];
}

export function measureStrict() {
  printTable(
    "The strict checks on 1,000 files",
    ["TypeScript", "Seconds without", "At level 1", "Ratio", "At level 2", "Ratio"],
    COMPILERS.map(measure),
  );
}
