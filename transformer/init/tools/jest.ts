import { classicCompiler } from "../../project/find-typescript.js";
import { JSON_WITH_COMMENTS, isObject, readJson, setJson } from "../json-file.js";
import { MANIFEST, type Project } from "../project.js";
import { TSCONFIG, optionsOf } from "../tsconfig-files.js";
import { codeFiles, configsOf, mentions, usesProgram, type Tool } from "./tool.js";

const ENTRY = "errchain/jest";
const PATTERN = "\\.[cm]?tsx?$";
/** Jest does not look for `x.ts` where an import says `x.js`. */
const NAME_MAPPER = { "^(\\.{1,2}/.*)\\.js$": "$1" };
const CONFIGS = [...codeFiles("jest.config"), "jest.config.json"];
/** Jest applies it to JavaScript too, but only while there is no `transform`. */
const BABEL_CONFIGS = [...codeFiles("babel.config"), "babel.config.json", ".babelrc", ".babelrc.json"];

const transformLine = (transformer: string): string =>
  `"transform": { ${JSON.stringify(PATTERN)}: ${transformer} },`;

/** Only where the config is JSON, and names no transformer to be displaced. */
function tryToEdit(project: Project, name: string): boolean {
  const { files } = project;
  if (!name.endsWith(".json") || BABEL_CONFIGS.some((babel) => files.has(babel))) return false;
  const isManifest = name === MANIFEST;
  const config = isManifest ? project.manifest.jest : readJson(files, name, JSON_WITH_COMMENTS);
  if (!isObject(config) || ["transform", "preset", "projects"].some((key) => key in config)) return false;
  const parent = isManifest ? ["jest"] : [];
  setJson(files, name, [...parent, "transform"], { [PATTERN]: ENTRY }, `Jest loads ${ENTRY}`);
  if (!("moduleNameMapper" in config))
    setJson(
      files,
      name,
      [...parent, "moduleNameMapper"],
      NAME_MAPPER,
      "Jest finds x.ts where an import says x.js",
    );
  return true;
}

/** With `isolatedModules` and one of Node's module kinds, ts-jest ignores its `compiler` option. */
function takesPatchedCompiler(project: Project): boolean {
  const { ModuleKind } = classicCompiler(project.files.root);
  const { isolatedModules, module = ModuleKind.None } = optionsOf(project, TSCONFIG).options;
  const isNodeKind = module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext;
  return project.hasTsPatch && !(isolatedModules && isNodeKind);
}

function setUpConfig(project: Project, name: string): void {
  const text = name === MANIFEST ? JSON.stringify(project.manifest.jest) : undefined;
  const has = (word: string): boolean => text?.includes(word) ?? mentions(project, name, word);
  if (has(ENTRY) || has("ts-patch/compiler") || tryToEdit(project, name)) return;
  const place = name === MANIFEST ? `"jest" of ${name}` : name;
  if (has("ts-jest") && takesPatchedCompiler(project)) {
    const patched = transformLine('["ts-jest", { "compiler": "ts-patch/compiler" }]');
    return project.advise(
      "ts-jest",
      `In ${place}, give it ts-patch's compiler, and keep your other options for it:`,
      [patched],
    );
  }
  const displaced = has("ts-jest") ? "ts-jest and its preset" : "any other transformer for TypeScript";
  const mapper = has("moduleNameMapper") ? [] : [`"moduleNameMapper": ${JSON.stringify(NAME_MAPPER)},`];
  project.advise("Jest", `In ${place}, put this in place of ${displaced}:`, [
    transformLine(`"${ENTRY}"`),
    ...mapper,
  ]);
}

export const jest: Tool = {
  name: "Jest",
  isUsed: (project) =>
    usesProgram(project, "jest", CONFIGS) || project.dependsOn("ts-jest") || "jest" in project.manifest,
  setUp(project) {
    const configs = [
      ...(isObject(project.manifest.jest) ? [MANIFEST] : []),
      ...configsOf(project, "jest", CONFIGS),
    ];
    for (const name of configs) setUpConfig(project, name);
    if (configs.length > 0) return;
    const config = { transform: { [PATTERN]: ENTRY }, moduleNameMapper: NAME_MAPPER };
    project.advise("Jest", "Create jest.config.json:", JSON.stringify(config, null, 2).split("\n"));
  },
};
