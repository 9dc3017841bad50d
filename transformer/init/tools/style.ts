// Linters and formatters.
import path from "node:path";
import { parse, type ParseError } from "jsonc-parser";
import { upwardsFrom } from "../../system/paths.js";
import { JSON_WITH_COMMENTS, isObject, readJson, setJson } from "../json-file.js";
import { MANIFEST, type Project } from "../project.js";
import { advisePlugin, codeFiles, configAbove, configsOf, mentions, usesProgram, type Tool } from "./tool.js";

const ESLINT_CONFIGS = codeFiles("eslint.config");
const OLD_ESLINT_CONFIGS = ["", ".js", ".cjs", ".json", ".yaml", ".yml"].map((end) => `.eslintrc${end}`);

const eslint: Tool = {
  name: "ESLint",
  isUsed: (project) => usesProgram(project, "eslint", ESLINT_CONFIGS),
  setUp(project) {
    const configs = configsOf(project, "eslint", ESLINT_CONFIGS);
    const old = OLD_ESLINT_CONFIGS.find((name) => project.files.has(name));
    if (configs.length === 0 && old !== undefined)
      return project.advise(
        "ESLint",
        `errchain/eslint needs an eslint.config.js. With ${old}, use the JSDoc spelling.`,
      );
    const recipe = {
      entry: "errchain/eslint",
      how: "put this after typescript-eslint's configs",
      lines: ["errchain.configs.recommended,"],
    };
    const above = configs.length === 0 ? configAbove(project, ESLINT_CONFIGS) : undefined;
    if (above !== undefined && project.isMember) return;
    for (const name of configs.length > 0 ? configs : [above ?? "its config"])
      advisePlugin(project, "ESLint", name, recipe);
  },
};

const PLUGIN = "errchain/prettier";
const PRETTIER_CONFIGS = [
  ...["", ".json", ".yaml", ".yml", ".json5", ".toml"].map((end) => `.prettierrc${end}`),
  ...codeFiles(".prettierrc"),
  ...codeFiles("prettier.config"),
];

/** Only where the config is JSON. `.prettierrc` may be YAML too, of which JSON is a part. */
function tryToEdit(project: Project, name: string): boolean {
  const { files } = project;
  const isJson = name.endsWith(".json") || (name === ".prettierrc" && holdsJson(files.read(name)!));
  if (!isJson || files.nameOf(name).startsWith("../")) return false;
  const isManifest = name === MANIFEST;
  const namesSharedConfig = /^\s*"/.test(files.read(name)!);
  if (namesSharedConfig) return false;
  const config = isManifest ? project.manifest.prettier : readJson(files, name, JSON_WITH_COMMENTS);
  if (!isObject(config)) return false;
  const { plugins = [] } = config;
  if (!Array.isArray(plugins)) return false;
  const keys = [...(isManifest ? ["prettier"] : []), "plugins", plugins.length];
  setJson(files, name, keys, PLUGIN, `Prettier loads ${PLUGIN}`);
  return true;
}

function holdsJson(text: string): boolean {
  const errors: ParseError[] = [];
  parse(text, errors, { allowTrailingComma: true, disallowComments: true });
  return errors.length === 0;
}

function pluginsLine(name: string): string {
  if (name.endsWith(".toml")) return `plugins = ["${PLUGIN}"]`;
  return /\.ya?ml$|\.prettierrc$/.test(name) ? `plugins: ["${PLUGIN}"]` : `"plugins": ["${PLUGIN}"],`;
}

/** Prettier looks upwards, so a new config here would hide the one above. */
function prettierConfigAbove({ files }: Project): string | undefined {
  const isConfig = (file: string): boolean =>
    path.basename(file) === MANIFEST ? /"prettier"\s*:\s*\{/.test(files.read(file) ?? "") : files.has(file);
  const found = upwardsFrom(path.dirname(files.root))
    .flatMap((folder) => [MANIFEST, ...PRETTIER_CONFIGS].map((name) => path.join(folder, name)))
    .find(isConfig);
  return found && files.nameOf(found);
}

const prettier: Tool = {
  name: "Prettier",
  isUsed: (project) => usesProgram(project, "prettier", PRETTIER_CONFIGS) || "prettier" in project.manifest,
  setUp(project) {
    const usual = PRETTIER_CONFIGS.find((name) => project.files.has(name));
    const name = "prettier" in project.manifest ? MANIFEST : (usual ?? prettierConfigAbove(project));
    if (name === undefined)
      return setJson(project.files, ".prettierrc.json", ["plugins"], [PLUGIN], `Prettier loads ${PLUGIN}`);
    if (mentions(project, name, PLUGIN) || tryToEdit(project, name)) return;
    const place = name === MANIFEST ? "the config that package.json names" : name;
    project.advise("Prettier", `In ${place}, put the plugin after any other:`, [pluginsLine(name)]);
  },
};

/** It has a parser of its own, and no way to load ours. */
const readsTagsOnly = (name: string, packageName: string): Tool => ({
  name,
  isUsed: (project) => project.dependsOn(packageName),
  setUp: (project) =>
    project.note(name, "errchain has no plugin for it. In the files that it reads, use the JSDoc spelling:", [
      "/** @errorCategory() */",
    ]),
});

export const STYLE_TOOLS: readonly Tool[] = [
  eslint,
  prettier,
  readsTagsOnly("Oxlint", "oxlint"),
  readsTagsOnly("Biome", "@biomejs/biome"),
];
