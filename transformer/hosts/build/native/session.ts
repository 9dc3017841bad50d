// One project held open in TypeScript 7.1, so that a rebuild checks and emits only what an edit affects.
import type { InstalledTypeScript } from "../../../project/find-typescript.js";
import { slashed } from "../../../system/paths.js";
import { isContainer } from "../jobs.js";
import type { Mode, Outcome } from "../types.js";
import { ImportGraph } from "./affected.js";
import type { Api71, Project71, Snapshot, SnapshotParams } from "./api.js";
import { cannotOpen, check, emitKindOf, type OpenProject } from "./check.js";
import { overriddenConfig } from "./config-overrides.js";
import { NOTHING_EMITTED, declareFiles, emitAll, emitFiles, type Emitted } from "./emit.js";
import type { Sources } from "./sources.js";
import { workspaceLinks } from "./workspace-links.js";

/** Few enough that an edit does not wait for them. */
const FILES_AT_A_TIME = 25;

/** `undefined` stands for every file. */
type Backlog = ReadonlySet<string> | undefined;

const joined = (first: Backlog, second: Backlog): Backlog =>
  first && second && new Set([...first, ...second]);

const layerOf = (
  files: Iterable<readonly [string, string]>,
  links: ReadonlyMap<string, string> = new Map(),
): SnapshotParams["fileSystem"] => ({
  kind: "layer",
  files: Object.fromEntries(files),
  symlinks: Object.fromEntries([...links].map(([name, target]) => [name, { target }])),
});

export class Session {
  private readonly configPath: string;
  private snapshot: Snapshot;
  private inputs: readonly string[] = [];
  /** The files that the compiler reads from us. */
  private readonly layered = new Set<string>();
  private graph: ImportGraph;
  private unchecked: Backlog;
  private unemitted: Backlog;

  constructor(
    api: Api71,
    private readonly installed: InstalledTypeScript,
    readonly sources: Sources,
    private readonly mode: Mode,
  ) {
    this.configPath = slashed(sources.job.config.configPath);
    const { job } = sources;
    sources.roots = new Set([
      ...api.parseConfigFile(this.configPath).fileNames,
      ...(job.components?.roots ?? []),
    ]);
    const inMemory = isContainer(job) ? [] : sources.inMemory();
    for (const [name] of inMemory) this.layered.add(name);
    const files = [...inMemory, ...this.newExpansions([...sources.roots]), ...overriddenConfig(job, mode)];
    // A link on disk does not lead into the layer.
    const links = inMemory.length > 0 ? workspaceLinks(job) : undefined;
    this.snapshot = api.createSnapshot({
      openProjects: [this.configPath],
      fileSystem: layerOf(files, links),
    });
    this.expandImported();
    this.graph = new ImportGraph(this.inputs, this.sources.job.project);
  }

  /** Takes in new text for these files, which need not be the project's. */
  edit(fileNames: readonly string[]): void {
    const { snapshot, project: before, inputs } = this;
    for (const name of fileNames) this.sources.forget(name);
    const isInput = new Set(inputs);
    const edited = fileNames.filter((name) => isInput.has(name));
    const replaced = fileNames.filter((name) => this.layered.has(name) || isInput.has(name));
    for (const name of replaced) this.layered.add(name);
    this.snapshot = snapshot.update({
      ensurePrograms: true,
      fileNotifications: { changed: fileNames },
      fileSystem: layerOf(replaced.map((name) => [name, this.sources.compilerText(name) ?? ""])),
    });
    this.expandImported();

    const hasSameFiles =
      inputs.length === this.inputs.length && new Set([...inputs, ...this.inputs]).size === inputs.length;
    if (!hasSameFiles) this.graph = new ImportGraph(this.inputs, this.sources.job.project);
    const affected = hasSameFiles ? this.graph.affectedBy(edited, before, this.project) : undefined;
    this.unchecked = joined(this.unchecked, affected);
    this.unemitted = joined(this.unemitted, affected);
    snapshot.dispose();
  }

  build(): Outcome {
    const { installed, project, sources, inputs, mode } = this;
    const open = { installed, project, sources, inputs, mode };
    const { diagnostics, isComplete } = check(open, this.unchecked && [...this.unchecked]);
    if (isComplete) {
      // A file with errors is checked again each time, since they may point into other files.
      const faulty = diagnostics.map(({ file }) => file?.fileName ?? "");
      this.unchecked = faulty.every((name) => inputs.includes(name)) ? new Set(faulty) : undefined;
    }

    const emitted = this.emit(open, diagnostics);
    return { ...emitted, diagnostics: [...diagnostics, ...emitted.diagnostics], inputs };
  }

  close(): void {
    this.snapshot.dispose();
  }

  /** Does a little of what the next rebuild may need. Gives whether there may be more. */
  readAhead(): boolean {
    return this.graph.readMissing(this.project, FILES_AT_A_TIME);
  }

  private emit(open: OpenProject<Project71>, errors: Outcome["diagnostics"]): Emitted {
    const kind = emitKindOf(open, errors);
    if (kind === "none" || kind === "held back")
      return { ...NOTHING_EMITTED, emitSkipped: kind === "held back" };
    const files = this.unemitted && [...this.unemitted];
    const isInMemory = kind === "declarations in memory";
    const emitOnDisk = (): Emitted => (files ? emitFiles(open, files) : emitAll(open));
    const emitted = isInMemory ? declareFiles(open, files ?? this.inputs) : emitOnDisk();
    if (!emitted.emitSkipped && emitted.diagnostics.length === 0) this.unemitted = new Set();
    return { ...emitted, emitSkipped: emitted.emitSkipped && !isInMemory };
  }

  private get project(): Project71 {
    const project = this.snapshot.getConfiguredProject(this.configPath);
    if (!project) throw cannotOpen(this.installed, this.configPath);
    return project;
  }

  /** Those that the compiler has yet to be given, which it is taken to get next. */
  private newExpansions(fileNames: readonly string[]): Map<string, string> {
    const texts = new Map<string, string>();
    for (const name of fileNames) {
      const expansion = this.layered.has(name) ? undefined : this.sources.expansionOf(name);
      if (!expansion) continue;
      texts.set(name, expansion.text);
      this.layered.add(name);
    }
    return texts;
  }

  /** A file that no tsconfig lists shows only once the compiler has followed an import to it. */
  private expandImported(): void {
    this.inputs = this.project.program.getSourceFileNames();
    const missed = this.newExpansions(this.inputs);
    if (missed.size === 0) return;
    const { snapshot } = this;
    this.snapshot = snapshot.update({ ensurePrograms: true, fileSystem: layerOf(missed) });
    snapshot.dispose();
    this.expandImported();
  }
}
