import { isExpandable, type Expansion } from "../../../expander/index.js";
import { expandInProject } from "../../shared/expand-in-project.js";
import type { Parser } from "../../shared/find-typescript.js";
import { readText } from "../../shared/read-text.js";
import type { Job } from "../types.js";

interface Source {
  readonly text: string | undefined;
  readonly expansion: Expansion | undefined;
}

/** One project's files, each read and expanded once. Names are in the compiler's spelling. */
export class Sources {
  /** The files that the project's tsconfig lists. */
  roots: ReadonlySet<string> = new Set();
  private readonly known = new Map<string, Source>();

  constructor(
    readonly parser: Parser,
    readonly job: Job,
    /** Of the referenced projects, whose source files the API reads in place of their declarations. */
    readonly referenced: readonly Sources[],
  ) {}

  /** Whether the file's errors and outputs are this project's business. */
  owns = (fileName: string): boolean => this.ownerOf(fileName) === this;

  expansionOf = (fileName: string): Expansion | undefined =>
    isExpandable(fileName) ? this.read(fileName).expansion : undefined;

  userText = (fileName: string): string | undefined => this.read(fileName).text;

  compilerText = (fileName: string): string | undefined =>
    this.expansionOf(fileName)?.text ?? this.userText(fileName);

  forget(fileName: string): void {
    this.known.delete(fileName);
  }

  private ownerOf(fileName: string): Sources {
    return this.referenced.find(({ roots }) => roots.has(fileName)) ?? this;
  }

  private read(fileName: string): Source {
    const owner = this.ownerOf(fileName);
    let source = owner.known.get(fileName);
    if (!source) {
      const text = readText(fileName);
      const expansion =
        text === undefined ? undefined : expandInProject(this.parser, owner.job.project, fileName, text);
      source = { text, expansion };
      owner.known.set(fileName, source);
    }
    return source;
  }
}

/** Makes the `Sources` of a build's jobs, which must be asked for in their order. */
export function sourcesMaker(parser: Parser): (job: Job) => Sources {
  const made = new Map<Job, Sources>();
  return (job) => {
    const referenced = job.references.flatMap((reference) => made.get(reference) ?? []);
    made.set(job, new Sources(parser, job, referenced));
    return made.get(job)!;
  };
}
