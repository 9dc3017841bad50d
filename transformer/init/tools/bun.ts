import { isDeepStrictEqual } from "node:util";
import { parse } from "smol-toml";
import { asObject, type JsonObject } from "../json-file.js";
import type { Project } from "../project.js";
import { lineBreakOf } from "../files.js";
import { parseToml } from "../toml-file.js";
import type { Tool } from "./tool.js";

const BUNFIG = "bunfig.toml";
const ENTRY = "errchain/bun";
const PRELOAD = `preload = ["${ENTRY}"]`;
const TEST_HEADER = /^[ \t]*\[test\].*/m;
const PRELOAD_LIST = /^[ \t]*preload[ \t]*=[ \t]*\[/gm;

const preloadsOf = (table: unknown): unknown[] => [asObject(table).preload ?? []].flat();
const withEntry = (table: unknown): JsonObject => ({
  ...asObject(table),
  preload: [ENTRY, ...preloadsOf(table)],
});
const asData = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

/** Ways to add the entry, of which some break the file or hit the wrong table. */
function* attempts(text: string): Generator<string> {
  const lineBreak = lineBreakOf(text);
  for (const { 0: opening, index } of text.matchAll(PRELOAD_LIST)) {
    const at = index + opening.length;
    const separator = /^[\r\n\]]/.test(text.slice(at)) ? "," : ", ";
    yield `${text.slice(0, at)}"${ENTRY}"${separator}${text.slice(at)}`;
  }
  yield PRELOAD + lineBreak + (text === "" ? "" : lineBreak) + text;
  yield text.replace(TEST_HEADER, `$&${lineBreak}${PRELOAD}`);
  yield [text + (text.endsWith("\n") ? "" : lineBreak), "[test]", PRELOAD, ""].join(lineBreak);
}

function parsesAs(text: string, wanted: JsonObject): boolean {
  try {
    return isDeepStrictEqual(asData(parse(text)), asData(wanted));
  } catch {
    return false;
  }
}

function addPreload(project: Project, command: "run" | "test"): void {
  const text = project.files.read(BUNFIG) ?? "";
  const config = parseToml(BUNFIG, text);
  const isTest = command === "test";
  if (preloadsOf(isTest ? config.test : config).includes(ENTRY)) return;
  const wanted = isTest ? { ...config, test: withEntry(config.test) } : withEntry(config);
  const edited = [...attempts(text)].find((attempt) => parsesAs(attempt, wanted));
  if (edited !== undefined) return project.files.write(BUNFIG, edited, `"bun ${command}" preloads ${ENTRY}`);
  project.advise(
    "Bun",
    `In ${BUNFIG}, ${isTest ? "under [test]" : "at the top"}, put this first among the preloads:`,
    [PRELOAD],
  );
}

/** A lock file alone shows Bun as a package manager, not as what runs the code. */
function runsCode(project: Project): boolean {
  const words = project.callsOf("bun").flatMap(({ args }) => args.map(({ text }) => text));
  return words.some((word) => word === "test" || /\.[cm]?[jt]sx?$/.test(word));
}

export const bun: Tool = {
  name: "Bun",
  emits: true,
  isUsed: (project) =>
    project.files.has(BUNFIG) ||
    ["bun", "@types/bun", "bun-types"].some((name) => project.dependsOn(name)) ||
    runsCode(project),
  setUp(project) {
    addPreload(project, "run");
    addPreload(project, "test");
  },
};
