import path from "node:path";
import { planSetUp, type SetUp } from "../../hosts/init/index.js";
import type { Command } from "../command.js";

function findings({ root, typescript, tools }: SetUp): string {
  const isDeclaredOnly = typescript?.isInstalled === false;
  const compiler = typescript ? `TypeScript ${typescript.text}` : "no TypeScript";
  const found = [isDeclaredOnly ? `${compiler} (not installed)` : compiler, ...tools].join(", ");
  const folder = path.relative(process.cwd(), root);
  return folder === "" ? `Found ${found}.` : `Found ${found} in ${folder}`;
}

function changeList({ changes }: SetUp, isDryRun: boolean): string {
  if (changes.length === 0) return "Nothing to change.";
  const [created, changed] = isDryRun ? ["Would create", "Would change"] : ["Created", "Changed"];
  const lines = changes.flatMap(({ name, isNew, reasons }) => [
    `${isNew ? created : changed} ${name}`,
    ...reasons.map((reason) => `  - ${reason}`),
  ]);
  return lines.join("\n");
}

function adviceList({ advice }: SetUp): string[] {
  const steps = advice.map(({ topic, text, lines }) =>
    [`${topic}: ${text}`, ...lines.map((line) => `    ${line}`)].join("\n"),
  );
  return steps.length === 0 ? [] : ["Left for you to do:", ...steps];
}

export const command: Command<{ readonly "dry-run"?: boolean }> = {
  help: `
  init                     set up this project and its tools for errchain
      --dry-run            say what would change, and write nothing`,
  options: { "dry-run": { type: "boolean" } },
  operands: { most: 0 },
  run({ "dry-run": isDryRun = false }) {
    const setUp = planSetUp(process.cwd());
    if (!isDryRun) setUp.save();
    console.log([findings(setUp), changeList(setUp, isDryRun), ...adviceList(setUp)].join("\n\n"));
    return 0;
  },
};
