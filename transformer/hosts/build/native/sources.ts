import { cachedExpansion } from "../../../expanded-file/cached.js";
import type { Expansion } from "../../../expander/index.js";
import { isExpandable, mayUseErrchain } from "../../../expander/text/file-kinds.js";
import type { Parser } from "../../../project/find-typescript.js";
import { expandOptionsOf } from "../../../project/project.js";
import { readText } from "../../../system/read-text.js";
import type { Job } from "../types.js";

interface Source {
  readonly text: string | undefined;
  readonly expansion: Expansion | undefined;
}

/** One project's files, each read and expanded once. Names are in the compiler's spelling. */
export class Sources {
  /** The files that the project's tsconfig lists. */
  roots: ReadonlySet<string> = new Set();
  /** Under --noEmit, the outputs that the projects which reference this one need. */
  readonly declarations = new Map<string, string>();
  private readonly known = new Map<string, Source>();

  constructor(
    readonly parser: Parser,
    readonly job: Job,
    readonly referenced: readonly Sources[],
  ) {}

  expansionOf = (fileName: string): Expansion | undefined =>
    isExpandable(fileName) ? this.read(fileName).expansion : undefined;

  userText = (fileName: string): string | undefined => this.read(fileName).text;

  compilerText = (fileName: string): string | undefined =>
    this.expansionOf(fileName)?.text ?? this.userText(fileName);

  /** The compiler's text of each file that is not on disk. */
  inMemory(): [name: string, text: string][] {
    const names = this.memories().flatMap((texts) => [...texts.keys()]);
    return names.map((name) => [name, this.compilerText(name)!]);
  }

  forget(fileName: string): void {
    this.known.delete(fileName);
  }

  private memories(): ReadonlyMap<string, string>[] {
    const declarations = this.referenced.map((other) => other.declarations);
    return this.job.components ? [this.job.components.texts, ...declarations] : declarations;
  }

  private expand(fileName: string, text: string): Expansion | undefined {
    if (!isExpandable(fileName) || !mayUseErrchain(text)) return undefined;
    return cachedExpansion(this.parser, text, fileName, expandOptionsOf(this.job.project, fileName));
  }

  private read(fileName: string): Source {
    let source = this.known.get(fileName);
    if (!source) {
      const memory = this.memories().find((texts) => texts.has(fileName));
      const text = memory ? memory.get(fileName) : readText(fileName);
      source = { text, expansion: text === undefined ? undefined : this.expand(fileName, text) };
      this.known.set(fileName, source);
    }
    return source;
  }
}

/** Makes the `Sources` of jobs, which must be asked for in their order. */
export function sourcesMaker(parser: Parser): (job: Job) => Sources {
  const made = new Map<string, Sources>();
  return (job) => {
    const referenced = job.references.flatMap(({ config }) => made.get(config.configPath) ?? []);
    const sources = new Sources(parser, job, referenced);
    made.set(job.config.configPath, sources);
    return sources;
  };
}
