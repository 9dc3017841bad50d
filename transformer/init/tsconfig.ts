// Gives each tsconfig the plugin's entry, and lets it have enums.
import path from "node:path";
import type { Config } from "../project/config/summarize.js";
import { TRANSFORMER, pluginEntry, pluginsOf } from "../project/plugin-entry.js";
import { anyTakesIn } from "../project/workspaces/sources.js";
import { isFile, slashed, upwardsFrom } from "../system/paths.js";
import { refusal } from "./files.js";
import { JSON_WITH_COMMENTS, asObject, isObject, readJson, setJson, type JsonObject } from "./json-file.js";
import { newTsconfig } from "./new-tsconfig.js";
import { DENO_CONFIGS, type Project } from "./project.js";
import { TSCONFIG, findConfigs, optionsOf } from "./tsconfig-files.js";

const ENTRY = { transform: TRANSFORMER, transformProgram: true, name: "errchain", strict: 2 };
const GENERATED = /(?:^|\/)\.(?:nuxt|svelte-kit|astro)\//;
const PLUGINS = ["compilerOptions", "plugins"];
const ADDED = `has errchain's entry, with the strict checks at level ${ENTRY.strict}`;

function ownOptions({ files }: Project, name: string): JsonObject {
  const options = readJson(files, name, JSON_WITH_COMMENTS).compilerOptions ?? {};
  if (isObject(options)) return options;
  throw refusal(
    `"compilerOptions" in ${files.nameOf(name)} must be an object. Correct it, and run this again.`,
  );
}

function indexOfEntry(plugins: readonly JsonObject[]): number {
  const index = plugins.findIndex(({ transform }) => transform === ENTRY.transform);
  return index >= 0 ? index : plugins.findIndex(({ name }) => name === ENTRY.name);
}

/** What errchain's entry lacks. A `strict` that the user has set stays. */
function missingFrom(plugins: readonly JsonObject[], entry: JsonObject): JsonObject {
  const has: Readonly<Record<string, boolean>> = {
    transform: entry.transform === ENTRY.transform,
    transformProgram: entry.transformProgram === true,
    name: plugins.some(({ name }) => name === ENTRY.name),
    strict: entry.strict !== undefined,
  };
  return Object.fromEntries(Object.entries(ENTRY).filter(([key]) => !has[key]));
}

function addEntry(project: Project, name: string): void {
  const { files } = project;
  const own = ownOptions(project, name).plugins;
  const plugins = (Array.isArray(own) ? own : pluginsOf(optionsOf(project, name).options)).map(asObject);
  const index = indexOfEntry(plugins);
  const missing = missingFrom(plugins, plugins[index] ?? {});
  if (Object.keys(missing).length === 0) return;

  if (!Array.isArray(own)) {
    // A config's own list replaces the one that it inherits.
    const all = index < 0 ? [...plugins, ENTRY] : plugins.with(index, { ...plugins[index], ...missing });
    const inherited = plugins.length > 0 ? `, in a copy of the "plugins" that it extends` : "";
    const added = "strict" in missing ? ADDED : "has errchain's entry";
    setJson(files, name, PLUGINS, all, added + inherited);
  } else if (index < 0) {
    setJson(files, name, [...PLUGINS, own.length], ENTRY, ADDED);
  } else {
    for (const [key, value] of Object.entries(missing))
      setJson(
        files,
        name,
        [...PLUGINS, index, key],
        value,
        `errchain's entry has "${key}": ${JSON.stringify(value)}`,
      );
  }
}

function allowEnums(project: Project, name: string): void {
  const option = "erasableSyntaxOnly";
  const isOn = ownOptions(project, name)[option] ?? optionsOf(project, name).options[option];
  if (isOn !== true) return;
  const reason = `turns off ${option}: it forbids enums, and an error category is an enum`;
  setJson(project.files, name, ["compilerOptions", option], false, reason);
}

function createConfig(project: Project, isBundled: boolean): void {
  const { files, sources } = project;
  // Deno's own config holds the options, and a tsconfig would hide them.
  if (project.onlyHoldsPackages || DENO_CONFIGS.some((name) => files.has(name))) return;
  const above = upwardsFrom(files.root)
    .map((folder) => path.join(folder, TSCONFIG))
    .find(isFile);
  const isCovered = above !== undefined && (sources.length === 0 || anyTakesIn([above], files.root, sources));
  // The root of a workspace has been set up already.
  if (isCovered) return project.isMember ? undefined : adviseElsewhere(project, above);
  const { config, purpose } = newTsconfig(project, isBundled, ENTRY);
  files.write(TSCONFIG, `${JSON.stringify(config, null, 2)}\n`, `${purpose}, and ${ADDED}`);
}

export function mentionSecondLevel(project: Project, configPaths: readonly string[]): void {
  const isAtFirstLevel = (name: string): boolean =>
    pluginEntry(optionsOf(project, name).options).strict === true;
  const names = [...new Set(configPaths)].filter(isAtFirstLevel).map((name) => project.files.nameOf(name));
  if (names.length === 0) return;
  project.note(
    "Strict checks",
    `In ${names.join(", ")}, errchain's entry has "strict": true. With "strict": 2 it finds more, such as a failure that is lost in a library. See:`,
    [project.docs("strict.md")],
  );
}

function adviseElsewhere(project: Project, configPath: string): void {
  if (indexOfEntry(pluginsOf(optionsOf(project, configPath).options).map(asObject)) >= 0) return;
  project.advise(project.files.nameOf(configPath), "It is outside this project. In its folder, run:", [
    "npx errchain init",
  ]);
}

/** It only lists other projects, so its options apply to no file. */
const isSolution = ({ files, include, references }: Config): boolean =>
  files.length + include.length === 0 && references.length > 0;

/** Gives the configs that were there and are the user's to edit. */
export function setUpTsconfigs(project: Project, isBundled: boolean): string[] {
  const configs = findConfigs(project);
  if (configs.length === 0) createConfig(project, isBundled);

  // One that another extends goes first, so that the other inherits its entry.
  const ordered = configs
    .filter((config) => !isSolution(config))
    .map(({ configPath }) => ({ configPath, ...optionsOf(project, configPath) }))
    .sort((a, b) => a.fileCount - b.fileCount);
  const own: string[] = [];
  for (const { configPath } of ordered) {
    const name = slashed(path.relative(project.run.root, configPath));
    if (/^\.\.\/|(?:^|\/)node_modules\//.test(name)) {
      adviseElsewhere(project, configPath);
    } else if (GENERATED.test(name)) {
      project.note(project.files.nameOf(configPath), "A framework writes it, so it was not edited.");
    } else {
      addEntry(project, configPath);
      allowEnums(project, configPath);
      own.push(configPath);
    }
  }
  return own;
}
