// `errchain build -b` beside `tsc -b`, on generated solutions. ERRCHAIN_SOLUTIONS=100 runs more, from ERRCHAIN_SEED.
import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { expect } from "chai";
import ts from "typescript";
import { expand } from "../../../dist/cjs/transformer/expander/index.js";
import { filesUnder } from "./files.mjs";
import { filesOf, statesOf } from "./solution-generator.mjs";

const FIRST_SEED = Number(process.env.ERRCHAIN_SEED ?? 1);
const BUILD_INFO = /\.tsbuildinfo$|\/state\.json$/;
/** Ours point at the annotated text, which the stock compiler never sees. */
const MAP_OF_CATEGORY = /\/fault\.[\w.]+\.map$/;

const isCategory = (name) => name.endsWith("/fault.ts");
const expanded = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, text]) => [
      name,
      isCategory(name) ? expand(ts, text, name, {}).text : text,
    ]),
  );

function workspace({ project }, size) {
  const folder = project({}, { types: [] });
  for (let from = 0; from < size; from++) {
    mkdirSync(folder.path(`p${from}/node_modules/@app`), { recursive: true });
    for (let to = 0; to < from; to++)
      symlinkSync(folder.path(`p${to}`), folder.path(`p${from}/node_modules/@app/p${to}`), "junction");
  }
  return folder;
}

/** Leaves alone the files that stay the same. */
function update(folder, before, after) {
  for (const name of Object.keys(before)) if (!(name in after)) rmSync(folder.path(name));
  const isChanged = ([name, content]) => JSON.stringify(content) !== JSON.stringify(before[name]);
  folder.write(Object.fromEntries(Object.entries(after).filter(isChanged)));
}

function outputsOf(folder) {
  const names = filesUnder(folder).filter((name) => !isCategory(name) && !MAP_OF_CATEGORY.test(name));
  return Object.fromEntries(names.map((name) => [name, BUILD_INFO.test(name) ? "" : folder.read(name)]));
}

/** Which files a later build writes again is each builder's own affair. */
function reportOf(folder, { status, stdout }, listsFiles) {
  const lines = stdout.replaceAll(folder.dir, "").split("\n");
  const isListed = (line) => line.startsWith("TSFILE:");
  return {
    status,
    diagnostics: lines.filter((line) => !isListed(line)),
    listed: listsFiles ? lines.filter(isListed).sort() : [],
  };
}

export const describeSolutions = (toolchain, defaultCount) =>
  describe("errchain build -b gives the diagnostics, exit codes and outputs of tsc -b", () => {
    const count = Number(process.env.ERRCHAIN_SOLUTIONS ?? defaultCount);
    for (let seed = FIRST_SEED; seed < FIRST_SEED + count; seed++) {
      it(`with seed ${seed}`, () => {
        const states = statesOf(seed);
        const [ours, stock] = [0, 1].map(() => workspace(toolchain, states[0].length));
        let before = {};
        for (const [step, files] of states.map(filesOf).entries()) {
          update(ours, before, files);
          update(stock, expanded(before), expanded(files));
          before = files;
          const when = `build ${step} of ${JSON.stringify(states[step])}`;
          const report = reportOf(ours, ours.errchain("build", "-b"), step === 0);
          expect(report, when).to.deep.equal(reportOf(stock, stock.tsc("-b"), step === 0));
          expect(outputsOf(ours), when).to.deep.equal(outputsOf(stock));
        }
      });
    }
  });
