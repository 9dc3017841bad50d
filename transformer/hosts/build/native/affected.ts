// Which files an edit can change the errors or the outputs of.
import type { PluginOptions } from "../../../project/plugin-options.js";
import { strictFactsIn } from "../../../strict/file-facts.js";
import { DEFAULT_LIBRARY, type NativeSourceFile, type Project71 } from "./api.js";

/** The compiler imports these unasked. */
const IMPLICIT_IMPORT = /jsx-(?:dev-)?runtime|tslib/;

/** Whether files that do not import this one can see what it declares. */
const reachesAll = (file: NativeSourceFile): boolean =>
  !file.externalModuleIndicator ||
  file.moduleAugmentations.length > 0 ||
  file.text.includes("as namespace") ||
  IMPLICIT_IMPORT.test(file.path);

/** What other files can see of this one, or `undefined` where its declarations do not tell. */
function outlineOf({ program }: Project71, fileName: string, { strict }: PluginOptions): string | undefined {
  if (program.getCompilerOptions().stripInternal) return undefined;
  const { outputFiles, diagnostics } = program.getDeclarationEmit([fileName]);
  const declarations = [...outputFiles].find(([name]) => !name.endsWith(".map"));
  if (diagnostics.length > 0 || !declarations) return undefined;
  return declarations[1].text + strictFactsIn(program.getSourceFile(fileName)!.text, strict);
}

interface Module {
  readonly path: string;
  readonly importedPaths: readonly string[];
  readonly reachesAll: boolean;
}

/** For one list of files. */
export class ImportGraph {
  private readonly modules = new Map<string, Module>();

  constructor(
    private readonly inputs: readonly string[],
    private readonly options: PluginOptions,
  ) {}

  /** `undefined` stands for every file. */
  affectedBy(edited: readonly string[], before: Project71, after: Project71): Set<string> | undefined {
    for (const name of edited) this.modules.delete(name);
    const reshaped = edited.filter((name) => {
      const outline = outlineOf(before, name, this.options);
      return outline === undefined || outline !== outlineOf(after, name, this.options);
    });
    if (reshaped.length === 0) return new Set(edited);
    const reachedAll = (name: string): boolean => reachesAll(before.program.getSourceFile(name)!);
    if (reshaped.some(reachedAll)) return this.forgetAll();

    const importers = this.importersIn(after);
    const affected = new Set(reshaped);
    for (const name of affected) {
      const module = this.modules.get(name);
      if (!module || module.reachesAll) return this.forgetAll();
      for (const importer of importers.get(module.path) ?? []) affected.add(importer);
    }
    return new Set([...edited, ...affected]);
  }

  /** A global file may declare the modules that imports lead to. */
  private forgetAll(): undefined {
    this.modules.clear();
  }

  private importersIn(project: Project71): Map<string, string[]> {
    this.readMissing(project);
    const importers = new Map<string, string[]>();
    for (const [name, { importedPaths }] of this.modules) {
      for (const imported of importedPaths) {
        if (!importers.has(imported)) importers.set(imported, []);
        importers.get(imported)!.push(name);
      }
    }
    return importers;
  }

  /** Reads the imports of files that are not known yet. Gives whether there were any. */
  readMissing({ program, checker }: Project71, most = Infinity): boolean {
    const isMissing = (name: string): boolean => !this.modules.has(name) && !DEFAULT_LIBRARY.test(name);
    const names = this.inputs.filter(isMissing).slice(0, most);
    const files = names.map((name) => program.getSourceFile(name)!);
    const specifiers = files.flatMap(({ imports }) => imports);
    const symbols = specifiers.length === 0 ? [] : checker.getSymbolAtLocation(specifiers);
    let next = 0;
    for (const [index, file] of files.entries()) {
      const imported = symbols.slice(next, (next += file.imports.length));
      const importedPaths = imported.flatMap((symbol) => symbol?.declarations ?? []).map(({ path }) => path);
      this.modules.set(names[index]!, { path: file.path, importedPaths, reachesAll: reachesAll(file) });
    }
    return names.length > 0;
  }
}
