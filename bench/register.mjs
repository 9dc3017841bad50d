// How long a program takes to start from source: errchain/register, against tsx on the same code written by hand.
import { mkdirSync, rmSync } from "node:fs";
import { generateProject } from "./codebase.mjs";
import { here, inTurns, millisecondsOf, nodeWith, printTable, ratio, withSpread } from "./support.mjs";

const SIZES = [200, 2];
/** Both go by `--import`. The `tsx` command starts a second process, which would flatter us. */
const RUNNERS = [
  { title: "tsx, by hand", hook: "tsx", isByHand: true },
  { title: "errchain/register, annotated", hook: "errchain/register", isByHand: false },
];

const folderOf = ({ files, isByHand }) => `generated/register-${files}-${isByHand ? "by-hand" : "annotated"}`;

/** Each case has a cache of its own. tsx keeps its cache in the folder for temporary files. */
function cacheOf(each) {
  const cache = here(`${folderOf(each)}/${each.cache}`);
  if (each.cache === "cold") rmSync(cache, { recursive: true, force: true });
  mkdirSync(cache, { recursive: true });
  return { XDG_CACHE_HOME: cache, TMPDIR: cache, TEMP: cache, TSX_DISABLE_CACHE: undefined };
}

function run(each) {
  const options = { cwd: here(folderOf(each)), env: cacheOf(each) };
  let printed;
  const milliseconds = millisecondsOf(
    () => (printed = nodeWith(options, "--import", each.hook, "src/main.ts")),
  );
  return { milliseconds, printed };
}

function rowsFor(files, cache) {
  const cases = RUNNERS.map((runner) => ({ ...runner, files, cache }));
  if (cache === "warm") cases.forEach(run);
  const results = inTurns(cases, run);
  const answers = new Set(results.flat().map(({ printed }) => printed));
  if (answers.size !== 1) throw new Error(`the two projects differ:\n${[...answers].join("")}`);
  const times = results.map((rounds) => rounds.map(({ milliseconds }) => milliseconds));
  return [files, cache, ...times.map(withSpread), ratio(times[1], times[0])];
}

export function measureRegister() {
  for (const files of SIZES) {
    // main.ts is one of them.
    for (const { isByHand } of RUNNERS)
      generateProject(folderOf({ files, isByHand }), { files: files - 1, isByHand });
  }
  printTable(
    "errchain/register against tsx",
    ["Files", "Cache", ...RUNNERS.map(({ title }) => `${title}, ms`), "Ratio"],
    SIZES.flatMap((files) => ["cold", "warm"].map((cache) => rowsFor(files, cache))),
  );
}
