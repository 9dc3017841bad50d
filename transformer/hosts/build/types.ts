import type ts from "typescript";
import type { Components } from "../../components/index.js";
import type { Project } from "../../expanded-file/expand-in-project.js";
import type { Config } from "../../project/config/summarize.js";

export interface Job {
  readonly config: Config;
  readonly project: Project;
  /** The projects that this one references, directly or not. Their jobs come first. */
  readonly references: readonly Job[];
  /** Whether a project with files of its own references this one. */
  readonly isConsumed: boolean;
  /** Its Vue and Svelte files, under `errchain check`. */
  readonly components: Components | undefined;
}

export interface Outcome {
  /** About the user's text. */
  readonly diagnostics: readonly ts.Diagnostic[];
  readonly emitSkipped: boolean;
  readonly inputs: readonly string[];
  /** The files that were emitted. */
  readonly outputs: readonly string[];
  /** Those of them that had the right text already. */
  readonly unchanged?: readonly string[];
}

export interface Mode {
  readonly noEmit: boolean;
  /** Runs the strict checks whatever the tsconfig says. */
  readonly forcesStrict: boolean;
  /** More builds will follow, so what they can use again is worth keeping. */
  readonly isWatching: boolean;
  /** Stands where `tsc -b` stood, whose exit codes differ from those of `tsc -p`. */
  readonly isSolutionBuild?: boolean;
  /** Builds projects that are up to date too. */
  readonly force?: boolean;
  /** Lets TypeScript 7.1 start a project's `contentMappers`. */
  readonly runExternalCode?: boolean;
}

/**
 * Checks and emits each project in turn. `edited` is given when nothing has happened since the last build
 * but changes to the text of those source files.
 */
export type Backend = (jobs: readonly Job[], edited?: readonly string[]) => Iterable<Outcome>;

/** As the compiler does, stops at the first stage that finds anything. */
export function firstFindings(
  ...stages: readonly (() => readonly ts.Diagnostic[])[]
): readonly ts.Diagnostic[] {
  for (const stage of stages) {
    const found = stage();
    if (found.length > 0) return found;
  }
  return [];
}
