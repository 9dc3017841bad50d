// How expansion time grows. Given a case and a size, this file measures that one and prints its milliseconds.
import { createRequire } from "node:module";
import { measure } from "mitata";
import { categoryWithCalls, errchainImport, fileOf } from "./codebase.mjs";
import { figure, inTurns, node, printTable, ratio, withSpread } from "./support.mjs";

const times = (count, make) => Array.from({ length: count }, (_, id) => make(id));
const CASES = {
  files: { small: 1000, sources: (count) => times(count, (id) => fileOf(id)) },
  "categories, with their calls, in one file": {
    small: 100,
    sources: (count) => [
      errchainImport() + times(count, (id) => categoryWithCalls(id, id ? id - 1 : undefined)).join(""),
    ],
  },
};

export function measureExpansion() {
  printTable(
    "Expansion time",
    ["Of", "Count", "ms", "ms at ten times the count", "Ratio"],
    Object.entries(CASES).map(([name, { small }]) => {
      const [few, many] = inTurns([small, small * 10], (count) =>
        Number(node("--expose-gc", import.meta.filename, name, count)),
      );
      return [name, figure(small), withSpread(few), withSpread(many), ratio(many, few)];
    }),
  );
}

if (process.argv[1] === import.meta.filename) {
  const require = createRequire(import.meta.url);
  const [ts, { expand }] = [require("typescript"), require("../dist/cjs/transformer/expander/index.js")];
  const sources = CASES[process.argv[2]].sources(Number(process.argv[3]));
  const expandAll = () =>
    sources.flatMap((source) => expand(ts, source, "file.ts", { locationName: "file.ts" }) ?? []);
  const expansions = expandAll();
  if (expansions.length === 0 || expansions.some(({ diagnostics }) => diagnostics.length > 0))
    throw new Error("the sources did not expand");
  console.log((await measure(expandAll, { min_cpu_time: 1.5e9 })).p50 / 1e6);
}
