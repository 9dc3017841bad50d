import type ts from "typescript";

export interface Job {
  readonly configPath: string;
  /** Reads sources and takes outputs. */
  readonly system: ts.System;
  readonly noEmit: boolean;
}

export interface Outcome {
  /** About the user's text. */
  readonly diagnostics: readonly ts.Diagnostic[];
  readonly emitSkipped: boolean;
  readonly inputs: readonly string[];
}

/** Checks and emits one project. */
export type Backend = (job: Job) => Outcome;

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
