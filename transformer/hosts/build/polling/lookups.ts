// The paths at which a change may alter what a project's imports resolve to.
import path from "node:path";
import type ts from "typescript";
import { entriesOf, upwardsFrom } from "../../../system/paths.js";

const UNRESOLVED = new Set(
  Object.values({
    cannotFindModule: 2307,
    cannotAugmentModule: 2664,
    noTypeDefinitions: 2688,
    cannotFindJson: 2732,
    wrongModuleResolution: 2792,
    noJsxRuntime: 2875,
    cannotFindSideEffectImport: 2882,
    fileNotFound: 6053,
    noDeclarationFile: 7016,
  }),
);

const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/]+/;
const DECLARATIONS = /\.d\.[cm]?ts$/;

const foldersAbove = (folders: readonly string[]): string[] => [
  ...new Set([...new Set(folders)].flatMap((folder) => upwardsFrom(folder))),
];

function specifierIn({ code, messageText }: ts.Diagnostic): string | undefined {
  const message = typeof messageText === "string" ? messageText : messageText.messageText;
  return UNRESOLVED.has(code) ? /'([^']+)'/.exec(message)?.[1] : undefined;
}

export interface Lookups {
  /** The folders in which a relative import found no file. */
  readonly folders: readonly string[];
  /** Each place of a package that gave no types, whether it is there or not. */
  readonly packages: readonly string[];
}

export function failedLookups(
  diagnostics: readonly ts.Diagnostic[],
  projectFolders: readonly string[],
): Lookups {
  const folders = new Set<string>();
  const packages = new Set<string>();
  for (const diagnostic of diagnostics) {
    const specifier = specifierIn(diagnostic);
    if (specifier === undefined) continue;
    const starts = diagnostic.file ? [path.resolve(diagnostic.file.fileName, "..")] : projectFolders;
    if (specifier.startsWith(".") || path.isAbsolute(specifier)) {
      for (const start of starts) folders.add(path.resolve(start, specifier, ".."));
      continue;
    }
    const [name] = PACKAGE_NAME.exec(specifier)!;
    const typesName = `@types/${name.replace(/^@(.*)\//, "$1__")}`;
    for (const folder of foldersAbove(starts))
      for (const each of [name, typesName]) packages.add(path.join(folder, "node_modules", each));
  }
  return { folders: [...folders], packages: [...packages] };
}

/** A package's folders, whose times change as files come and go, and its manifest. */
export function partsOfPackage(root: string): string[] {
  const foldersFrom = (folder: string): string[] => [
    folder,
    ...entriesOf(folder)
      .filter((entry) => entry.isDirectory() && entry.name !== "node_modules" && !entry.name.startsWith("."))
      .flatMap((entry) => foldersFrom(path.join(folder, entry.name))),
  ];
  return [...foldersFrom(root), path.join(root, "package.json")];
}

/** What led the compiler to these inputs, and where more declarations would show unasked. */
export function surroundingsOf(inputs: readonly string[], projectFolders: readonly string[]): string[] {
  const inputFolders = inputs.map((name) => path.dirname(name));
  return [
    ...inputs.filter((name) => DECLARATIONS.test(name)).map((name) => path.dirname(name)),
    ...foldersAbove([...inputFolders, ...projectFolders]).map((folder) => path.join(folder, "package.json")),
    ...foldersAbove(projectFolders).map((folder) => path.join(folder, "node_modules/@types")),
  ];
}
