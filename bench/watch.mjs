// The time from saving a file to the end of the rebuild, on TypeScript 7.
import { spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { expectSameOutput, generateBoth } from "./build.mjs";
import { ERRCHAIN, ROUNDS, TSC_7, coldCache, here, printTable, ratio, withSpread } from "./support.mjs";

/** Lets a watcher come to rest, so that one edit's work is not charged to the next. */
const PAUSE_MS = 700;

/** Each gives text that was never built before, so no cache can hold it. */
const EDITS = [
  ["a function body in a plain file", "file505", (text, n) => text.replace(/\{ id: \d+/, `{ id: ${n}`)],
  [
    "a function body in an annotated file",
    "file510",
    (text, n) => text.replace(/value \+ \d+/, `value + ${n}`),
  ],
  ["a new export in an annotated file", "file500", (text, n) => `${text}export const added${n} = 1;\n`],
];

function startWatcher(folder, command) {
  // Node 20 runs TypeScript 7 as a child of its launcher, so each watcher gets a process group to stop.
  const child = spawn(process.execPath, [...command, "-w", "-p", here(folder)], {
    env: { ...process.env, ...coldCache() },
    stdio: ["ignore", "pipe", "inherit"],
    detached: true,
  });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  async function built() {
    const { value, done } = await lines.next();
    if (done || /error TS/.test(value)) throw new Error(`the watcher of ${folder} failed: ${value}`);
    if (!value.includes("Watching for file changes")) await built();
  }
  return { folder, built, stop: () => process.kill(-child.pid) };
}

async function timeEdit({ folder, built }, file, edit, serial) {
  const name = `${folder}/src/${file}.ts`;
  const output = () => readFileSync(here(`${folder}/dist/${file}.js`), "utf8");
  const [text, before] = [edit(readFileSync(here(name), "utf8"), serial), output()];
  await sleep(PAUSE_MS);
  const start = performance.now();
  // Emptying the file first would be a second change. No edit makes it shorter.
  writeFileSync(here(name), text, { flag: "r+" });
  await built();
  const milliseconds = performance.now() - start;
  if (output() === before) throw new Error(`the edit of ${name} was not built`);
  return milliseconds;
}

export async function measureWatch() {
  const folders = generateBoth("watch", { isNative: true });
  const watchers = [
    startWatcher(folders.byHand, [TSC_7]),
    startWatcher(folders.annotated, [ERRCHAIN, "build"]),
  ];
  const rows = [];
  try {
    for (const { built } of watchers) await built();
    for (const [title, file, edit] of EDITS) {
      const [stock, ours] = [[], []];
      for (let round = 0; round <= ROUNDS; round++) {
        stock.push(await timeEdit(watchers[0], file, edit, 2000 + round));
        ours.push(await timeEdit(watchers[1], file, edit, 2000 + round));
      }
      const row = (when, from, to) => {
        const [base, values] = [stock.slice(from, to), ours.slice(from, to)];
        return [title, when, withSpread(base), withSpread(values), ratio(values, base)];
      };
      rows.push(row("first", 0, 1), row("later", 1));
    }
    expectSameOutput(folders);
  } finally {
    for (const { stop } of watchers) stop();
  }
  printTable(
    "A rebuild among 1,000 files",
    ["Edit", "Time", "tsc -w, ms", "errchain build -w, ms", "Ratio"],
    rows,
  );
}
