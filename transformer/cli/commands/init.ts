import path from "node:path";
import { planSetUp, type Found, type SetUp } from "../../init/index.js";
import type { Advice } from "../../init/project.js";
import { slashed } from "../../system/paths.js";
import type { Command } from "../command.js";

const placeOf = (folder: string): string => slashed(path.relative(process.cwd(), folder));

function foundLine({ root, typescript, tools }: Found, kind: readonly string[] = []): string {
  const version =
    typescript && `TypeScript ${typescript.text}${typescript.isInstalled ? "" : " (not installed)"}`;
  const compiler = version ?? (kind.length === 0 ? "no TypeScript" : []);
  const found = [...kind, compiler, ...tools].flat().join(", ");
  return placeOf(root) === "" ? `Found ${found}.` : `Found ${found} in ${placeOf(root)}`;
}

function findings(setUp: SetUp): string {
  const { members, skipped } = setUp;
  return [
    foundLine(setUp, members.length + skipped.length > 0 ? ["a workspace"] : []),
    ...members.map((member) => foundLine(member)),
    ...skipped.map((folder) => `Skipped ${placeOf(folder)}, which has no TypeScript source.`),
  ].join("\n");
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

function section(heading: string, items: readonly Advice[]): string[] {
  const paragraphs = items.map(({ topic, text, lines }) =>
    [`${topic}: ${text}`, ...lines.map((line) => `    ${line}`)].join("\n"),
  );
  return paragraphs.length === 0 ? [] : [heading, ...paragraphs];
}

export const command: Command<{ readonly "dry-run"?: boolean }> = {
  help: `
  init                     set up this project or workspace, and its tools for errchain
      --dry-run            say what would change, and write nothing`,
  options: { "dry-run": { type: "boolean" } },
  operands: { most: 0 },
  run({ "dry-run": isDryRun = false }) {
    const setUp = planSetUp(process.cwd());
    if (!isDryRun) setUp.save();
    const advice = [
      ...section("Left for you to do:", setUp.advice),
      ...section("Good to know:", setUp.notes),
    ];
    console.log([findings(setUp), changeList(setUp, isDryRun), ...advice].join("\n\n"));
    return 0;
  },
};
