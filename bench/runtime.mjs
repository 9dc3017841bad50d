// Time and memory per operation, beside the peers.
import { fork } from "node:child_process";
import { once } from "node:events";
import { application, manySteps } from "./application.mjs";
import { DATA_WORK, generateDataApplications } from "./data.mjs";
import { PEERS } from "./peers.mjs";
import { ROUNDS, here, median, printTable, ratio, withSpread, write } from "./support.mjs";

const TURNS = 9;
const SMALL = { width: 1, fanOut: 1 };
const APPLICATIONS = {
  5: (dialect) => application(dialect, SMALL),
  50: (dialect) => application(dialect, { width: 10, fanOut: 3 }),
  many: manySteps,
};
const CLOSEST_PEERS = ["errchain", "plain objects", "neverthrow, isErr", "neverthrow, mapErr"];
/** A generator only passes a success on. Its failures are those of the peer's other style. */
const CHAINING_PEERS = Object.keys(PEERS).filter((peer) => !peer.endsWith("generator"));
const nameOf = (peer, size) => `generated/${peer.replace(/\W+/g, "-")}-${size}`;

/** Most programs keep their enums in a module of their own, where the expander cannot make them constants. */
function writeWithImportedEnums(name, dialect, generate) {
  const enums = new Map();
  function define(category, links, members) {
    enums.set(category, dialect.define(category, links, members));
    return dialect.register?.(category, links);
  }
  const calls = generate({ ...dialect, define });
  const names = [...enums.keys()];
  write(`${name}-enums.ts`, `${[...enums.values()].join("\n")}\nexport { ${names} };`);
  write(`${name}.ts`, `import { ${names} } from "../${name}-enums.js";\n${calls}`);
}

export function generateApplications() {
  generateDataApplications();
  for (const [peer, dialect] of Object.entries(PEERS))
    for (const [size, generate] of Object.entries(APPLICATIONS))
      writeWithImportedEnums(nameOf(peer, size), dialect, generate);
  for (const peer of CLOSEST_PEERS) write(`${nameOf(peer, "one-file")}.ts`, application(PEERS[peer], SMALL));
}

const casesOf = (size, work, peers) =>
  peers.map((peer) => ({ peer, file: `./dist/${nameOf(peer, size)}.js`, ...work }));
const chains = (size, peers = CLOSEST_PEERS) => casesOf(size, { run: "wrap", read: "read" }, peers);
const question = (size, run) => casesOf(size, { run, prepare: "wrap" }, ["errchain", "plain objects"]);
const reportCase = (peer, run) => ({ peer, file: "./dist/src/reports.js", run, read: "levels" });

const WORK = {
  ...DATA_WORK,
  "A five-deep chain": chains(5, CHAINING_PEERS),
  "Success through five calls": casesOf(
    5,
    { run: "propagate", read: "read", succeeds: true },
    Object.keys(PEERS),
  ),
  "A five-deep chain among 50 categories": chains(50),
  "A five-deep chain, the enums in the same file": chains("one-file"),
  "A two-deep chain, one cause under 64 codes": chains("many"),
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
      ["Case", "ns", "Ratio", "Bytes"],
      results.map(({ nanoseconds, bytes }, index) => [
        cases[index].peer,
        withSpread(nanoseconds),
        ratio(nanoseconds, results[0].nanoseconds),
        median(bytes).toFixed(1),
      ]),
    );
  }
}
