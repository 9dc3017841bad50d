// Time and memory per operation, beside the peers.
import { fork } from "node:child_process";
import { once } from "node:events";
import { application, manySteps } from "./application.mjs";
import { PEERS } from "./peers.mjs";
import { ROUNDS, here, median, printTable, ratio, withSpread, write } from "./support.mjs";

const TURNS = 9;
const SIZES = {
  fixed: { width: 1, fanOut: 1, hasFixedCodes: true },
  5: { width: 1, fanOut: 1 },
  50: { width: 10, fanOut: 3 },
};
const CLOSEST_PEERS = ["errchain", "plain objects", "neverthrow"];
const nameOf = (peer, size) => `generated/${peer.replaceAll(" ", "-")}-${size}`;

/** Most programs keep their enums in a module of their own, where the expander cannot make them constants. */
function generateWithImportedEnums() {
  for (const peer of CLOSEST_PEERS) {
    const dialect = PEERS[peer];
    const enums = new Map();
    const define = (name, links) => void enums.set(name, dialect.define(name, links));
    const calls = application({ ...dialect, define }, SIZES[5]);
    const module = `${nameOf(peer, "enums")}`;
    write(`${module}.ts`, `${[...enums.values()].join("\n")}\nexport { ${[...enums.keys()]} };`);
    write(
      `${nameOf(peer, "imported")}.ts`,
      `import { ${[...enums.keys()]} } from "../${module}.js";\n${calls}`,
    );
  }
}

export function generateApplications() {
  for (const [peer, dialect] of Object.entries(PEERS)) {
    for (const [size, shape] of Object.entries(SIZES))
      write(`${nameOf(peer, size)}.ts`, application(dialect, shape));
    write(`${nameOf(peer, "many")}.ts`, manySteps(dialect));
  }
  generateWithImportedEnums();
}

const casesOf = (size, work, peers = Object.keys(PEERS)) =>
  peers.map((peer) => ({ peer, file: `./dist/${nameOf(peer, size)}.js`, ...work }));
const question = (size, run) => casesOf(size, { run, prepare: "wrap" }, ["errchain", "plain objects"]);
const reportCase = (peer, run) => ({ peer, file: "./dist/src/reports.js", run, read: "levels" });

const WORK = {
  "A five-deep chain, one code at each call": casesOf("fixed", { run: "wrap", read: "read" }),
  "A five-deep chain, every code varying": casesOf(5, { run: "wrap", read: "read" }),
  "A five-deep chain, every code varying, the enums imported": casesOf(
    "imported",
    { run: "wrap", read: "read" },
    CLOSEST_PEERS,
  ),
  "A five-deep chain among 50 categories": casesOf(50, { run: "wrap", read: "read" }),
  "A two-deep chain, one cause under 64 codes": casesOf("many", { run: "wrap", read: "read" }),
  "Success through five calls": casesOf(5, { run: "propagate", read: "read", succeeds: true }),
  "Five causedBy questions": question(5, "causes"),
  "Five causedBy questions among 50 categories": question(50, "causes"),
  "Five codeOfCategory questions": question(5, "codes"),
  "Five codeOfCategory questions among 50 categories": question(50, "codes"),
  "Five levels of context with locations": [
    reportCase("errchain", "withReports"),
    reportCase("native Error", "withErrors"),
  ],
};

/** Starts a case's process, and gives the function that asks it for a figure. */
async function start(each, children) {
  const child = fork(here("measure.mjs"), [JSON.stringify(each)]);
  children.push(child);
  child.on("exit", (code) => code && process.exit(code));
  await once(child, "message");
  return async (request) => {
    child.send(request);
    return (await once(child, "message"))[0];
  };
}

/** A fresh process for each case. They run one at a time, in short turns, so that each meets the same load on the machine. */
async function measureRound(cases, results) {
  const children = [];
  const askers = [];
  for (const each of cases) askers.push(await start(each, children));
  for (const request of [...Array(TURNS).fill("nanoseconds"), "bytes", "answer"]) {
    for (const [index, ask] of askers.entries()) results[index][request].push(await ask(request));
  }
  for (const child of children) child.disconnect();
}

export async function measureRuntime(isWanted) {
  for (const [title, all] of Object.entries(WORK)) {
    const cases = all.filter(({ peer }) => isWanted(`${title}: ${peer}`));
    if (cases.length === 0) continue;
    const results = cases.map(() => ({ nanoseconds: [], bytes: [], answer: [] }));
    for (let round = 0; round < ROUNDS; round++) await measureRound(cases, results);
    const odd = results.findIndex(({ answer }) => answer.some((each) => each !== results[0].answer[0]));
    if (odd >= 0)
      throw new Error(`${title}: ${cases[odd].peer} and ${cases[0].peer} computed different answers`);
    printTable(
      title,
      ["Case", "ns", `Time, ${cases[0].peer} = 1`, "Bytes"],
      results.map(({ nanoseconds, bytes }, index) => [
        cases[index].peer,
        withSpread(nanoseconds),
        ratio(nanoseconds, results[0].nanoseconds),
        median(bytes).toFixed(1),
      ]),
    );
  }
}
