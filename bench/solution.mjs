// `errchain build -b` on a solution of ten projects, against `tsc -b` on the same code written out by hand.
import { readFileSync, rmSync } from "node:fs";
import { generateProject } from "./codebase.mjs";
import { expectSameOutput } from "./build.mjs";
import {
  ERRCHAIN,
  TSC_7,
  here,
  inTurns,
  millisecondsOf,
  node,
  printTable,
  ratio,
  useTypeScript7,
  withSpread,
  write,
} from "./support.mjs";

const PROJECTS = 10;
const FILES = 100;
const LEAF = PROJECTS - 1;

const projectIn = (solution, index) => `${solution}/p${index}`;
const read = (name) => readFileSync(here(name), "utf8");

/** A binary tree: each project imports from its parent, and the last is a leaf. */
function generateSolution(solution, isByHand) {
  const indices = [...Array(PROJECTS).keys()];
  for (const index of indices) {
    const folder = projectIn(solution, index);
    const parent = index === 0 ? undefined : `p${Math.floor((index - 1) / 2)}`;
    generateProject(folder, { files: FILES, isByHand, compilerOptions: { composite: true } });
    const config = { ...JSON.parse(read(`${folder}/tsconfig.json`)), extends: "../../../tsconfig.json" };
    write(
      `${folder}/tsconfig.json`,
      JSON.stringify({ ...config, references: parent && [{ path: `../${parent}` }] }),
    );
    if (parent)
      write(
        `${folder}/src/upstream.ts`,
        `import { check40 } from "../../${parent}/dist/file40.js";\nexport const checked = check40(1);\n`,
      );
  }
  const references = indices.map((index) => ({ path: `p${index}` }));
  write(`${solution}/tsconfig.json`, JSON.stringify({ files: [], references }));
  useTypeScript7(solution);
}

function clean(solution) {
  for (let index = 0; index < PROJECTS; index++)
    for (const name of ["dist", "tsconfig.tsbuildinfo"])
      rmSync(here(`${projectIn(solution, index)}/${name}`), { recursive: true, force: true });
}

let serial = 1000;

/** Gives text that was never built before, so no cache can hold it. */
const editLeaf = (file, pattern) => (solution) => {
  const name = `${projectIn(solution, LEAF)}/src/${file}.ts`;
  write(name, read(name).replace(pattern, String(serial++)));
};

const SITUATIONS = [
  ["a full build", clean],
  ["nothing changed", () => {}],
  ["an edit in a plain file of a leaf", editLeaf("file55", /(?<=\{ id: )\d+/)],
  ["an edit in an annotated file of a leaf", editLeaf("file50", /(?<=value \+ )\d+/)],
];

export function measureSolution() {
  const [byHand, annotated] = ["generated/solution-by-hand", "generated/solution-annotated"];
  const cases = [
    { solution: byHand, command: [TSC_7] },
    { solution: annotated, command: [ERRCHAIN, "build"] },
  ];
  const build = ({ solution, command }) => millisecondsOf(() => node(...command, "-b", here(solution)));
  for (const each of cases) {
    generateSolution(each.solution, each.solution === byHand);
    build(each);
  }
  expectSameOutput({ byHand: projectIn(byHand, LEAF), annotated: projectIn(annotated, LEAF) });
  const results = SITUATIONS.map(([, prepare]) =>
    inTurns(cases, (each) => {
      prepare(each.solution);
      return build(each);
    }),
  );
  const [[, fullBuild]] = results;
  printTable(
    "A solution of ten projects",
    ["After", "tsc -b, ms", "errchain build -b, ms", "Ratio", "Share of the full build"],
    results.map(([stock, ours], index) => [
      SITUATIONS[index][0],
      withSpread(stock),
      withSpread(ours),
      ratio(ours, stock),
      ratio(ours, fullBuild),
    ]),
  );
}
