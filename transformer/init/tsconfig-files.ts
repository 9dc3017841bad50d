// Which tsconfig files a project builds with, and what each comes to with all that it extends.
import path from "node:path";
import type ts from "typescript";
import { parseConfig } from "../project/config/read.js";
import { summarizeConfig, type Config } from "../project/config/summarize.js";
import { classicCompiler } from "../project/find-typescript.js";
import { checkPluginOptions, pluginEntry } from "../project/plugin-entry.js";
import { isDirectory } from "../system/paths.js";
import { refusal } from "./files.js";
import type { Project } from "./project.js";
import { valuesOf } from "./shell.js";

export const TSCONFIG = "tsconfig.json";
/** The Nest CLI prefers it, unasked. */
const BUILD_TSCONFIG = "tsconfig.build.json";

/** A new SvelteKit project extends a file that its first `svelte-kit sync` writes. */
const NOT_YET_GENERATED = /TS5083: .*\/\.svelte-kit\/tsconfig\.json/;

function namedInScripts(project: Project): string[] {
  const names = project.callsOf("tsc", "tspc", "errchain", "vue-tsc", "svelte-check").flatMap((command) => {
    const words = command.args.map(({ text }) => text);
    const buildFlag = words.findIndex((word) => word === "-b" || word === "--build");
    return buildFlag < 0 ? valuesOf(command, "-p", "--project", "--tsconfig") : words.slice(buildFlag + 1);
  });
  return names.map((name) => (isDirectory(project.files.pathOf(name)) ? path.join(name, TSCONFIG) : name));
}

function checked({ files }: Project, configPath: string): Config {
  const config = summarizeConfig(classicCompiler(files.root), configPath);
  const optionFaults = checkPluginOptions(pluginEntry(config.options)).map(({ message }) => message);
  const configFaults = config.faults.filter((fault) => !NOT_YET_GENERATED.test(fault));
  const faults = [...configFaults, ...optionFaults].map((fault) => fault.replace(files.root + path.sep, ""));
  if (faults.length === 0) return config;
  throw refusal(
    [`${files.nameOf(configPath)} is broken. Correct this, and run again:`, ...faults].join("\n  "),
  );
}

/** The project's own configs and all that they refer to. It refuses a broken one. */
export function findConfigs(project: Project): Config[] {
  const { files } = project;
  const starts = [TSCONFIG, BUILD_TSCONFIG, ...namedInScripts(project)].filter((name) => files.has(name));
  const paths = new Set(starts.map((name) => files.pathOf(name)));
  const configs: Config[] = [];
  for (const configPath of paths) {
    const config = checked(project, configPath);
    configs.push(config);
    for (const reference of config.references) paths.add(reference);
  }
  return configs;
}

/** A config's options after the edits so far, and how many files they come from. */
export function optionsOf(
  { files }: Project,
  name: string,
): { options: ts.CompilerOptions; fileCount: number } {
  let fileCount = 0;
  const { options } = parseConfig(classicCompiler(files.root), files.pathOf(name), {
    readFile(file) {
      fileCount++;
      return files.read(file);
    },
    fileExists: (file) => files.has(file),
    directoryExists: isDirectory,
    readDirectory: () => [],
  });
  return { options, fileCount };
}
