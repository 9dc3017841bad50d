// wrangler's own esbuild takes no plugins, so a custom build hands it JavaScript.
import { JSON_WITH_COMMENTS, asObject, readJson, type JsonObject } from "../json-file.js";
import type { Project } from "../project.js";
import { wordsOf } from "../shell.js";
import { parseToml } from "../toml-file.js";
import { configsOf, mentions, usesProgram, type Tool } from "./tool.js";

export const WORKER_BUILD = "build-worker.mjs";
const CONFIGS = ["wrangler.json", "wrangler.jsonc", "wrangler.toml"];
const OUTPUT = "dist/worker.js";
const COMMAND = `node ${WORKER_BUILD}`;

const isTypeScript = (name: unknown): name is string => typeof name === "string" && /\.[cm]?tsx?$/.test(name);

const readConfig = ({ files }: Project, name: string): JsonObject =>
  name.endsWith(".toml")
    ? parseToml(name, files.read(name) ?? "")
    : readJson(files, name, JSON_WITH_COMMENTS);

/** Packages, and the kinds of file that wrangler has rules for, are left for it to bundle. */
const buildScript = (entry: string): string[] => [
  'import errchain from "errchain/esbuild";',
  'import { build } from "esbuild";',
  "await build({",
  `  entryPoints: [${JSON.stringify(entry)}], outfile: "${OUTPUT}", plugins: [errchain()],`,
  '  bundle: true, packages: "external", format: "esm", sourcemap: true,',
  '  loader: { ".wasm": "copy", ".bin": "copy", ".html": "copy", ".sql": "copy" },',
  "});",
];

function adviseCustomBuild(project: Project, name: string, config: JsonObject, entry: string): void {
  if (!project.dependsOn("esbuild"))
    project.advise("esbuild", "The build for wrangler needs it:", [project.installCommand("esbuild")]);
  if (!mentions(project, WORKER_BUILD, "errchain/esbuild"))
    project.advise("wrangler", `Its bundler takes no plugins. Create ${WORKER_BUILD}:`, buildScript(entry));
  const { command: before } = asObject(config.build);
  const isCommandSet = typeof before === "string" && before.includes(WORKER_BUILD);
  const command = JSON.stringify(isCommandSet ? before : [before, COMMAND].filter(Boolean).join(" && "));
  const lines = name.endsWith(".toml")
    ? [`main = "${OUTPUT}"`, `build.command = ${command}`]
    : [`"main": "${OUTPUT}",`, `"build": { "command": ${command} },`];
  if (config.main !== OUTPUT || !isCommandSet)
    project.advise(name, "Have wrangler run that build, and take its output:", lines);
}

export const wrangler: Tool = {
  name: "wrangler",
  emits: true,
  isUsed: (project) => usesProgram(project, "wrangler", CONFIGS),
  setUp(project) {
    // There Vite builds the worker.
    if (project.dependsOn("@cloudflare/vite-plugin")) return;
    const words = project.callsOf("wrangler").flatMap(wordsOf);
    const given = words.find((word) => isTypeScript(word) && !word.endsWith(".d.ts"));
    const configs = configsOf(project, "wrangler", CONFIGS);
    for (const name of configs.length > 0 ? configs : ["wrangler.jsonc"]) {
      const config = readConfig(project, name);
      const entry = given ?? config.main;
      if (isTypeScript(entry)) adviseCustomBuild(project, name, config, entry);
    }
    if (given !== undefined)
      project.advise("The scripts", `Take ${given} out of each wrangler command, where it overrides "main".`);
    if (project.sources.some((name) => name.startsWith("functions/")) && words.includes("pages"))
      project.advise(
        "Cloudflare Pages",
        "It is not served: what wrangler builds from functions/ is not expanded.",
      );
  },
};
