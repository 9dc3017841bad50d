import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import path from "node:path";

export const TSPC = path.join(import.meta.dirname, "../node_modules/ts-patch/bin/tspc.js");
export const ERRCHAIN = path.join(import.meta.dirname, "../dist/cjs/transformer/cli/main.js");
export const TSC_7 = path.join(import.meta.dirname, "node_modules/typescript7/bin/tsc");
export const TSX = path.join(import.meta.dirname, "node_modules/tsx/dist/cli.mjs");
/** How many processes measure each case. */
export const ROUNDS = Number(process.env.ROUNDS ?? 7);

export const here = (name) => path.join(import.meta.dirname, name);

/** What a program prints. `options` may hold `cwd`, and `env` to add to this process's. */
export function nodeWith({ cwd, env }, ...args) {
  try {
    return execFileSync(process.execPath, args, { encoding: "utf8", cwd, env: { ...process.env, ...env } });
  } catch (error) {
    throw new Error(`node ${args.join(" ")} failed:\n${error.stdout}`, { cause: error });
  }
}

export const node = (...args) => nodeWith({}, ...args);

export function millisecondsOf(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** An environment in which errchain's disk cache is empty. */
export function coldCache() {
  rmSync(here("generated/cache/cold"), { recursive: true, force: true });
  return { XDG_CACHE_HOME: here("generated/cache/cold") };
}

/** An environment in which errchain's disk cache keeps what earlier runs left. */
export const warmCache = () => ({ XDG_CACHE_HOME: here("generated/cache/warm") });

/** Makes TypeScript 7 the `typescript` of the project in `folder`. Others get the checkout's 5.9. */
export function useTypeScript7(folder) {
  const link = here(`${folder}/node_modules/typescript`);
  mkdirSync(path.dirname(link), { recursive: true });
  rmSync(link, { force: true });
  symlinkSync(here("node_modules/typescript7"), link, "junction");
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

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
/** Noise only adds time, and adds most to code that allocates, so the best measurement is the fairest. */
export const best = (values) => Math.min(...values);
export const figure = (value) => value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
export const withSpread = (values) => `${figure(best(values))} (${figure(median(values))})`;
export const ratio = (values, base) => figure(best(values) / best(base));

export function printTable(title, head, rows) {
  console.log(
    `\n### ${title}\n\n${[head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`,
  );
}
