import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";

export const TSPC = path.join(import.meta.dirname, "../node_modules/ts-patch/bin/tspc.js");
/** How many processes measure each case. */
export const ROUNDS = Number(process.env.ROUNDS ?? 7);

export const here = (name) => path.join(import.meta.dirname, name);

export function node(...args) {
  try {
    return execFileSync(process.execPath, args, { encoding: "utf8" });
  } catch (error) {
    throw new Error(`node ${args.join(" ")} failed:\n${error.stdout}`, { cause: error });
  }
}

export function write(name, text) {
  mkdirSync(path.dirname(here(name)), { recursive: true });
  writeFileSync(here(name), text);
}

/** For each case, its result in every round. Cases take turns, so that a slow spell falls on all alike. */
export function inTurns(cases, measure) {
  const rounds = Array.from({ length: ROUNDS }, () => cases.map(measure));
  return cases.map((_, index) => rounds.map((round) => round[index]));
}

const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * share)];
export const median = (values) => quantile(values, 0.5);
export const figure = (value) => value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
/** The median, with the quartiles. */
export const withSpread = (values) =>
  `${figure(median(values))} (${figure(quantile(values, 0.25))}–${figure(quantile(values, 0.75))})`;
/** The median of the ratios within each turn. */
export const ratio = (values, base) => figure(median(values.map((value, turn) => value / base[turn])));

export function printTable(title, head, rows) {
  console.log(
    `\n### ${title}\n\n${[head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`,
  );
}
